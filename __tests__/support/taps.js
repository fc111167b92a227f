import { projectFor } from './destinations.js';
import { TAP } from './servers/core/tap.js';
import { tarGzOf } from './tar.js';
import { zipOf } from './zip.js';

export const FORMULA = 'Formula/foo.rb';
export const MANIFEST = 'bucket/foo.json';
const ABOUT = { description: 'Does foo', license: 'MIT' };
export const PACKAGES = {
  homebrew: { ...ABOUT, binaries: ['foo'] },
  scoop: { ...ABOUT, binaries: ['foo.exe'] },
};

/** Returns an entry of `feeds` for the test server's second repository. */
export const inTap = (formats, keys) => ({
  formats,
  repository: TAP,
  'token-env': 'TAP_TOKEN',
  ...keys,
});

/** Returns a project with these entries of `feeds` and, by default, the formats that they name. */
export function tapProject(server, feeds, { keys, formats } = {}) {
  const named = feeds.flatMap((it) => it.formats).map((key) => [key, PACKAGES[key]]);
  const config = { formats: { ...Object.fromEntries(named), ...formats } };
  const project = projectFor(server, { keys: { feeds, ...keys }, config });
  if (server.tap) project.env.TAP_TOKEN = server.tap.token;
  return project;
}

const archives = new Map();

/** Leaves a version's build in the project. Each version's bytes are made once. */
export async function buildPrograms(project, version) {
  if (!archives.has(version))
    archives.set(version, {
      [`dist/foo-${version}-linux-x64.tar.gz`]: await tarGzOf({
        foo: { content: `#!/bin/sh\necho ${version}\n`, mode: 0o755 },
      }),
      [`dist/foo-${version}-windows-x64.zip`]: await zipOf({ 'foo.exe': version }),
    });
  return project.write({ dist: null, 'app/foo.jar': version, ...archives.get(version) });
}

/** Builds and publishes a version, and returns the --json report. */
export const publishPrograms = async (project, version, flags = '', options = undefined) =>
  (await buildPrograms(project, version)).json(
    `publish --tag v${version} ${flags}`.trim(),
    options,
  );

export const errorsOf = ({ findings }, severity = 'error') =>
  findings.filter((it) => it.severity === severity).map((it) => `${it.message} ${it.remedy}`);
