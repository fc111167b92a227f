import { readdirSync } from 'node:fs';
import { programFor } from '../support/packages.js';
import { makeProject } from '../support/project.js';

/** The names of the files in cases/: one for each format, and `pack`. */
export const CASE_NAMES = readdirSync(new URL('cases', import.meta.url)).map((file) =>
  file.replace(/\.js$/, ''),
);

const CHANGELOG = `# Changelog

## 1.2.0

- Shows the moon.

## 1.1.0

- Reads <tides> & "currents" for Køge.

## 1.0.0

The first release.
`;

/**
 * Makes the project of a case, which publishes to its folder `public`. A case exports `config`,
 * `files(version)` for what a build leaves, and `env` if it needs a key.
 */
export async function openCase(name) {
  const { config, files, env } = await import(`./cases/${name}.js`);
  const publish = { directory: { path: 'public', url: 'https://example.org/tides' } };
  const project = makeProject(
    {
      'CHANGELOG.md': CHANGELOG,
      'waybill.yml': { name: 'tides', notes: 'CHANGELOG.md', ...config, publish },
    },
    env,
  );
  project.checkOut = (version) => project.write({ dist: null, ...files(version) });
  return project;
}

/** Returns `dist/PLATFORM/tides` for each platform, with a real program's header. */
export const programsFor = (version, platforms) =>
  Object.fromEntries(
    platforms.map((platform) => [
      `dist/${platform}/tides${platform.startsWith('windows') ? '.exe' : ''}`,
      programFor(platform, version),
    ]),
  );
