import { gpgKeys } from '../formats/signatures/keys.js';
import { conformance } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { aptWith, dnfWith, zypperWith } from '../support/linux-clients.js';
import { startRealGitea } from '../support/real-gitea.js';
import { startRealStore } from '../support/real-stores.js';
import { repositoryProject } from '../support/repositories.js';

const CLIENTS = { apt: aptWith, dnf: dnfWith, zypper: zypperWith };
const BRANCH = { 'feed-branch': 'feeds' };
const SLOW = 180_000;

const ours = (name, keys = {}) =>
  async function start() {
    const server = await startDestination(name);
    const publish = { [name]: { ...server.publish[name], ...keys } };
    return { publish, env: server.env, close: () => stopDestination(server) };
  };

const realGitea = (keys) =>
  async function start() {
    const gitea = await startRealGitea();
    const env = { ...(await gitea.jobIn('foo')), GITEA_TOKEN: gitea.token };
    return { publish: { gitea: keys }, env, close: gitea.close };
  };

async function realBucket() {
  const store = await startRealStore('minio');
  return { ...store, publish: store.publish('foo') };
}

/** Each home, with the programs that it needs and the clients that can read it. */
const HOMES = {
  'a folder': [ours('directory'), [], ['apt', 'dnf', 'zypper']],
  'a real bucket': [realBucket, ['minio'], ['apt', 'dnf', 'zypper']],
  "GitHub's assets": [ours('github'), [], ['apt']],
  "GitLab's assets": [ours('gitlab'), [], ['apt']],
  "a real Gitea's assets": [realGitea({}), ['gitea', 'python'], ['apt']],
  "a real Gitea's branch": [realGitea(BRANCH), ['gitea', 'python'], ['apt', 'dnf']],
};

/** Follows the install command that `info` prints, as far as the file that it saves. */
async function clientFor(project, name) {
  const { stdout } = await project.succeed('info --tag v1.0.0');
  const [, url] = new RegExp(
    `curl -fsSLo \\S+\\.${name === 'apt' ? 'sources' : 'repo'} (\\S+)`,
  ).exec(stdout);
  const answer = await fetch(url);
  expect(answer.status).toBe(200);
  return CLIENTS[name](await answer.text());
}

for (const [title, [start, needs, names]] of Object.entries(HOMES)) {
  conformance(`a repository in ${title}`, ['gpg', ...needs, ...names], () => {
    let home, project, clients;
    beforeAll(async () => {
      home = await start();
      const formats = {
        deb: null,
        apt: null,
        ...(names.includes('dnf') && { rpm: null, dnf: null }),
      };
      project = repositoryProject(home, gpgKeys({ algorithm: 'rsa2048' }), formats);
    }, SLOW);
    afterAll(() => home?.close());

    /** Returns the version that each client has after it has refreshed its lists and taken a step. */
    async function versionsAfter(step) {
      const versions = {};
      for (const [name, client] of Object.entries(clients)) {
        await client.refresh();
        await step(client);
        versions[name] = await client.version();
      }
      return versions;
    }
    const each = (version) => Object.fromEntries(names.map((it) => [it, version]));
    const anew = (client) => client.takeOffered();
    const withdraw = (flags) => project.write({ dist: null }).succeed(`withdraw ${flags}`);
    const isSettled = async (command) =>
      (await project.json(command)).destinations[0].status === 'unchanged';

    test(
      'installs, and upgrades to the next release',
      async () => {
        await project.release('1.0.0');
        clients = {};
        for (const name of names) clients[name] = await clientFor(project, name);
        expect(await versionsAfter((it) => it.install())).toEqual(each('1.0.0'));
        await project.release('1.1.0');
        expect(await isSettled('publish --tag v1.1.0')).toBe(true);
        expect(await versionsAfter((it) => it.upgrade())).toEqual(each('1.1.0'));
        await project.succeed('verify --tag v1.1.0');
      },
      SLOW,
    );

    test(
      'gives the earlier version after a withdrawal, and the withdrawn one after an undo',
      async () => {
        await withdraw('--tag v1.1.0');
        expect(await isSettled('withdraw --tag v1.1.0')).toBe(true);
        expect(await versionsAfter(anew)).toEqual(each('1.0.0'));
        await withdraw('--tag v1.1.0 --undo');
        expect(await isSettled('withdraw --tag v1.1.0 --undo')).toBe(true);
        expect(await versionsAfter((it) => it.upgrade())).toEqual(each('1.1.0'));
      },
      SLOW,
    );

    test(
      'gives the release that follows a withdrawal',
      async () => {
        await withdraw('--tag v1.1.0');
        expect(await versionsAfter(anew)).toEqual(each('1.0.0'));
        await project.release('1.1.1');
        expect(await versionsAfter((it) => it.upgrade())).toEqual(each('1.1.1'));
        await expect(clients.apt.install('foo=1.1.0')).rejects.toThrow('was not found');
      },
      SLOW,
    );

    // An attached repository goes with its last release.
    if (!names.includes('dnf')) return;
    test(
      'is empty and still valid once every release is withdrawn',
      async () => {
        for (const tag of ['v1.1.1', 'v1.0.0']) await withdraw(`--tag ${tag}`);
        for (const client of Object.values(clients)) await client.refresh();
        await expect(clients.apt.takeOffered()).rejects.toThrow('Unable to locate package foo');
      },
      SLOW,
    );
  });
}
