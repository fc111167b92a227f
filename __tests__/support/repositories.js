import { gzipSync } from 'node:zlib';
import { programFor } from './packages.js';
import { makeProject } from './project.js';
import { tarGzOf } from './tar.js';

const PLATFORM = `linux-${process.arch === 'arm64' ? 'arm64' : 'x86_64'}`;

/**
 * Returns a project whose formats build packages for this machine, and list them in repositories.
 */
export function repositoryProject({ publish, env }, key, formats, config = {}) {
  const about = {
    description: 'Prints tide tables',
    license: 'MIT',
    maintainer: 'Åse <dev@example.org>',
  };
  const project = makeProject({}, { ...env, ...(key && { GPG_PRIVATE_KEY: key.secret }) });
  project.configure = (now, more = config) =>
    project.write({
      'waybill.yml': { name: 'foo', ...about, files: ['dist/*'], formats: now, publish, ...more },
    });
  project.built = (version, mark = version) =>
    project.write({ dist: null, 'dist/foo': programFor(PLATFORM, mark) });
  project.release = (version, flags = '') =>
    project.built(version).succeed(`publish --tag v${version} ${flags}`.trim());
  return project.configure(formats);
}

export function arOf(members) {
  const parts = Object.entries(members).flatMap(([name, given]) => {
    const bytes = Buffer.from(given);
    const header = `${name.padEnd(16)}${'0'.padEnd(12)}0     0     100644  ${String(bytes.length).padEnd(10)}\`\n`;
    return [header, bytes, '\n'.repeat(bytes.length % 2)];
  });
  return Buffer.concat(['!<arch>\n', ...parts].map((it) => Buffer.from(it)));
}

export const controlOf = (version, more = '', name = 'foo') =>
  `Package: ${name}\nVersion: ${version}\nArchitecture: all\nMaintainer: x <x@example.org>\n${more}Description: Tides\n More.\n`;

/** Returns a .deb without files, made with no help from Waybill. */
export const debOf = async (control, members = {}) =>
  arOf({
    'debian-binary': '2.0\n',
    'control.tar.gz': await tarGzOf({ './control': control }),
    'data.tar.gz': gzipSync(Buffer.alloc(1024)),
    ...members,
  });
