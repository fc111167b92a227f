import { createHash } from 'node:crypto';
import { elf, machO, pe } from './programs.js';
import { makeProject } from './project.js';
import { tarGzOf } from './tar.js';
import { zipOf } from './zip.js';

export const digestOf = (bytes, algorithm = 'sha256') =>
  createHash(algorithm).update(bytes).digest('hex');

/**
 * Returns a program for a platform such as `linux-arm64`. `mark` makes its bytes unlike any
 * other's.
 */
export function programFor(platform, mark = '') {
  const [os, arch] = platform.split('-');
  const header = { macos: machO, linux: elf, windows: pe }[os](arch.replace('armv7', 'arm'));
  return Buffer.concat([header, Buffer.from(mark)]);
}

/**
 * Returns `dist/foo-VERSION-PLATFORM.tar.gz` for each platform, or a .zip for Windows. Each has a
 * top folder of that name.
 */
export async function archivesFor(version, platforms, mark = version) {
  const files = { dist: null };
  for (const platform of platforms) {
    const top = `foo-${version}-${platform}`;
    const isWindows = platform.startsWith('windows');
    const members = {
      [`${top}/foo${isWindows ? '.exe' : ''}`]: programFor(platform, mark),
      [`${top}/README.md`]: 'Read me.\n',
    };
    files[`dist/${top}.${isWindows ? 'zip' : 'tar.gz'}`] = await (isWindows ? zipOf : tarGzOf)(
      members,
    );
  }
  return files;
}

/** Returns a chart archive as `helm package` lays it out. `more` is added to its Chart.yaml. */
export async function chartFile(name, version, more = '', members = {}) {
  const text = `apiVersion: v2\nname: ${name}\nversion: ${version}\n${more}`;
  return {
    [`dist/${name}-${version}.tgz`]: await tarGzOf({ ...members, [`${name}/Chart.yaml`]: text }),
  };
}

export const BASE = 'https://example.org/foo';

/** Returns a project that publishes `dist/*` with one format to the folder `public`. */
export function folderProject(format, options = null, files = {}, config = {}) {
  const publish = { directory: { path: 'public', url: BASE } };
  return makeProject({
    'waybill.yml': {
      name: 'foo',
      files: ['dist/*'],
      formats: { [format]: options },
      publish,
      ...config,
    },
    ...files,
  });
}

/**
 * Returns a project that publishes `dist/*` with one format to a test server. A forge gets a feed
 * branch, unless `keys` say otherwise.
 */
export function serverProject(server, format, options = null, keys = { 'feed-branch': 'feeds' }) {
  const [[name, given]] = Object.entries(server.publish);
  const publish = { [name]: name === 'directory' ? given : { ...given, ...keys } };
  const project = folderProject(format, options, {}, { publish });
  Object.assign(project.env, server.env);
  project.feed = (path) => String(server.feed?.(path) ?? server.branchFiles?.('feeds')?.get(path));
  project.seed = (files) => server.write?.(files) ?? server.commit('feeds', files);
  return project;
}
