import { built, projectAt } from '../formats/electron/fixtures.js';
import { conformance } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { githubProvider, runClients } from '../support/electron-updater.js';
import { helmIn } from '../support/helm.js';
import { chartFile, serverProject } from '../support/packages.js';
import { startRealStore } from '../support/real-stores.js';
import { BUCKET } from '../support/servers/s3/api.js';
import { errorsOf } from '../support/taps.js';

// These tests ask real clients what they take before and after a withdrawal.

const withdraw = (project, version, ...flags) =>
  project.write({ dist: null }).succeed(['withdraw', '--tag', `v${version}`, ...flags]);

/** Checks the version that `taken` gives through a withdrawal, its undo, and the next release. */
async function expectToFollow(project, publish, taken) {
  await publish('1.0.0');
  await publish('1.1.0');
  expect(await taken()).toBe('1.1.0');
  await withdraw(project, '1.1.0');
  expect(await taken()).toBe('1.0.0');
  await withdraw(project, '1.1.0', '--undo');
  expect(await taken()).toBe('1.1.0');
  await withdraw(project, '1.1.0');
  await publish('1.1.1');
  expect(await taken()).toBe('1.1.1');
}

// A bucket's URLs must escape the space and the plus sign.
const publishApp = (project, version) =>
  project
    .write(built(['.exe', '-mac.zip', '.deb'].map((end) => `My C++ App ${version}${end}`)))
    .succeed(`publish --tag v${version}`);

/** What each machine downloads: a version, or else why it gets none. */
async function versionsFor(machines) {
  const results = await runClients(machines.map((it) => ({ kind: 'exe', arch: 'x64', ...it })));
  return results.map(({ got }) => got.replace(/^My C\+\+ App (.*?)(\.exe|-mac\.zip|\.deb)$/, '$1'));
}

/** The version that Windows, macOS and Linux download. If they differ, it gives each one. */
async function versionForAll(provider) {
  const versions = await versionsFor(['exe', 'zip', 'deb'].map((kind) => ({ kind, provider })));
  return [...new Set(versions)].join();
}

conformance('From a real MinIO,', ['minio', 'helm3', 'helm4'], () => {
  let store;
  beforeAll(async () => (store = await startRealStore('minio')));
  afterAll(() => store?.close());
  const folder = (prefix) => ({
    publish: store.publish(prefix),
    env: store.env,
    url: `${store.url}/${BUCKET}/${prefix}`,
  });

  test('electron-updater takes the earlier version, and then the next one', async () => {
    const bucket = folder('app');
    const project = projectAt(bucket);
    const provider = { provider: 'generic', url: bucket.url };
    await expectToFollow(
      project,
      (version) => publishApp(project, version),
      () => versionForAll(provider),
    );
  });

  test('electron-updater never goes back, and its beta channel gets the previous beta', async () => {
    const bucket = folder('beta');
    const project = projectAt(bucket);
    const stable = { provider: 'generic', url: bucket.url };
    const provider = { ...stable, channel: 'beta' };
    for (const version of ['1.0.0', '1.1.0-beta.1', '1.1.0']) await publishApp(project, version);
    await withdraw(project, '1.1.0');
    expect(
      await versionsFor([
        { provider: stable },
        { provider },
        { provider: stable, version: '1.1.0' },
      ]),
    ).toEqual(['1.0.0', '1.1.0-beta.1', 'no update']);
  });

  test.each(['helm3', 'helm4'])(
    '%s takes the earlier version, and then the next one',
    async (program) => {
      const bucket = folder(program);
      const project = serverProject(bucket, 'helm', null, {});
      const helm = helmIn(program, project);
      const publish = async (version) =>
        project
          .write({ dist: null, ...(await chartFile('foo', version)) })
          .succeed(`publish --tag v${version}`);
      await expectToFollow(project, publish, async () => {
        await helm('repo', 'add', '--force-update', 'ours', bucket.url);
        // Helm reads these fields from the archive, which it downloads.
        return /^version: (.*)/m.exec(await helm('show', 'chart', 'ours/foo'))[1];
      });
      const listed = JSON.parse(await helm('search', 'repo', 'ours', '--versions', '-o', 'json'));
      expect(listed.map(({ version }) => version)).toEqual(['1.1.1', '1.0.0']);
    },
  );
});

describe('electron-updater, through the GitHub provider,', () => {
  let server, client, project, tags;
  beforeEach(async () => {
    tags = [];
    server = await startDestination('github');
    client = await githubProvider(server, tags);
    project = projectAt(server);
  });
  afterEach(async () => {
    await client.close();
    await stopDestination(server);
  });
  function publish(version) {
    tags.unshift(`v${version}`);
    return publishApp(project, version);
  }

  test('takes the earlier version, and then the next one', async () => {
    await expectToFollow(project, publish, () => versionForAll(client.provider));
  });

  test('still finds the version if it allows prereleases, until the warning is followed', async () => {
    const { provider } = client;
    // An application whose own version is a prerelease allows them without being told to.
    const machines = [
      { provider, allowPrerelease: true },
      { provider, version: '0.1.0-beta.1' },
    ];
    for (const version of ['1.0.0', '1.1.0']) await publish(version);
    const report = await project.write({ dist: null }).json('withdraw --tag v1.1.0');
    expect(errorsOf(report, 'warning')).toContainEqual(
      expect.stringMatching(/may still find 1\.1\.0.*delete the \.yml files/),
    );
    expect(await versionsFor(machines)).toEqual(['1.1.0', '1.1.0']);

    const bad = server.state.releases.find(({ tag }) => tag === 'v1.1.0');
    bad.assets = bad.assets.filter(({ name }) => !name.endsWith('.yml'));
    const notFound = 'ERR_UPDATER_CHANNEL_FILE_NOT_FOUND';
    expect(await versionsFor([...machines, { provider }])).toEqual([notFound, notFound, '1.0.0']);

    await publish('1.1.1');
    expect(await versionsFor(machines)).toEqual(['1.1.1', '1.1.1']);
  });
});
