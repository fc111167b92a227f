import * as fs from 'node:fs';
import { join } from 'node:path';
import { makeProject, readTree } from './project.js';
import { startFolderServer } from './folder-server.js';

/**
 * This table says what differs between destinations. A test asks for an ability, and never for a
 * name.
 */
export const DESTINATIONS = {
  github: { hidesUntilWhole: true, drafts: true, feeds: true, branches: true, pages: true },
  gitlab: { hidesUntilWhole: true, feeds: true, branches: true, pages: true },
  gitea: { hidesUntilWhole: true, drafts: true, feeds: true, branches: true, pages: true },
  tuleap: {},
  indefero: {},
  directory: { hidesUntilWhole: true, feeds: true },
  s3: { feeds: true },
};

export const namesWith = (ability) =>
  Object.keys(DESTINATIONS).filter((name) => DESTINATIONS[name][ability]);

/**
 * Starts a web server for a published folder. It has the same methods as the other test servers.
 */
async function startDirectory() {
  const { root, write } = makeProject();
  const web = await startFolderServer(root);
  const stamps = () =>
    [...readTree(root).keys()].map((it) => `${it} ${fs.statSync(join(root, it)).ctimeMs}`);
  return {
    ...web,
    root,
    write,
    env: {},
    publish: { directory: { path: root, url: web.url } },
    publicFiles: (tag) => (fs.existsSync(join(root, tag)) ? readTree(join(root, tag)) : undefined),
    snapshot: () =>
      Object.fromEntries(
        [...readTree(root)].map(([path, bytes]) => [path, bytes.toString('base64')]),
      ),
    reset: () =>
      fs.readdirSync(root).forEach((it) => fs.rmSync(join(root, it), { recursive: true })),
    feed: (path) => readTree(root).get(path),
    writes: stamps,
  };
}

/** Starts a destination. `writes()` gives something that changes with every write. */
export async function startDestination(name, options) {
  if (name === 'directory') return startDirectory();
  const module = await import(`./servers/${name}/index.js`);
  const server = await module[`start${name[0].toUpperCase()}${name.slice(1)}`](options);
  server.writes = () =>
    server.requests.filter((it) => it.write).map((it) => `${it.method} ${it.path}`);
  return server;
}

/**
 * Closes a server, and fails the test if it saw a request that breaks its contract or its own code.
 */
export async function stopDestination(server) {
  await server.close();
  expect([
    ...(server.errors ?? []),
    ...(server.violations ?? []),
    ...(server.leakedAuthorization ?? []),
  ]).toEqual([]);
}

/** Returns what the build of a version leaves in the project. */
export const builtFiles = (version, flavour = '') => ({
  dist: null,
  [`dist/foo-${version}.zip`]: `archive of ${version}${flavour}`,
  [`dist/foo-${version}.txt`]: `manual of ${version}`,
  'app/foo.jar': `program ${version}${flavour}`,
  'app/lib/bar.jar': 'library',
});

/**
 * Returns a project with two files and, where the destination takes them, checksums and a Jupidator
 * list.
 */
export function projectFor(server, { keys = {}, config = {} } = {}) {
  const [[name, given]] = Object.entries(server.publish);
  const formats = { checksums: null, jupidator: { clients: ['0.8.9'], install: ['app'] } };
  return makeProject(
    {
      'NOTES.md': 'Fixes & features.\n',
      'waybill.yml': {
        name: 'foo',
        notes: 'NOTES.md',
        files: ['dist/*'],
        ...(DESTINATIONS[name].feeds && { formats }),
        publish: { [name]: { ...given, ...keys } },
        ...config,
      },
    },
    server.env,
  );
}

export function release(project, version, more = '', options = undefined) {
  return project
    .write(builtFiles(version))
    .succeed(`publish --tag v${version} ${more}`.trim(), options);
}

export const texts = (files) =>
  files && Object.fromEntries([...files].map(([name, bytes]) => [name, String(bytes)]));
