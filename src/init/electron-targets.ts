import JSON5 from 'json5';
import {
  childrenOf,
  listAt,
  openIfReadable,
  openToml,
  parseYamlOrUndefined,
  textAt,
  valueAt,
} from './manifests.js';
import type { ProjectFolder } from './build.js';

export const BUILDER_SETTINGS =
  'electron-builder{,.config}.{yml,yaml,json,json5,toml,js,cjs,mjs,ts}';

/** Each system's key in electron-builder's settings, and what it builds if that names no target. */
const SYSTEMS = {
  linux: { key: 'linux', usual: ['AppImage'] },
  macos: { key: 'mac', usual: ['dmg', 'zip'] },
  windows: { key: 'win', usual: ['nsis'] },
} as const;

const OWN_EXTENSION =
  'msi appx msix dmg pkg zip 7z tar.gz tar.xz tar.bz2 tar.lz AppImage deb rpm snap flatpak pacman apk freebsd p5p';
/** The files that each target leaves in the output folder, by its name in lower case. */
const GLOBS = new Map([
  ['nsis', ['*.exe']],
  ['portable', ['*.exe']],
  ...OWN_EXTENSION.split(' ').map((it): [string, string[]] => [it.toLowerCase(), [`*.${it}`]]),
  ['nsis-web', ['nsis-web/*.exe', 'nsis-web/*.7z']],
  ['squirrel', ['squirrel-windows*/*']],
  ['mas', ['mas*/*.pkg']],
]);

/** The globs of all installers and archives that lie at the top of the output folder. */
export const ALL_INSTALLERS = [...new Set([...GLOBS.values()].flat())].filter(
  (it) => !it.includes('/'),
);

/** Reads electron-builder's settings. Returns undefined for a script, which init does not run. */
async function readSettings(project: ProjectFolder, manifest: unknown): Promise<unknown> {
  const [path] = await project.find(BUILDER_SETTINGS);
  const inline = valueAt(manifest, 'build');
  if (inline !== undefined || path === undefined) return inline;
  if (path.endsWith('.toml')) return openToml(project, path);
  const text = (await openIfReadable(project, path))?.plain ?? '';
  if (/\.ya?ml$/.test(path)) return parseYamlOrUndefined(text);
  try {
    return JSON5.parse(text);
  } catch {
    return undefined;
  }
}

/** Lists the globs of each system that the settings have a section for. */
export async function configuredTargets(project: ProjectFolder, manifest: unknown) {
  const settings = childrenOf(await readSettings(project, manifest));
  return Object.entries(SYSTEMS).flatMap(([system, { key, usual }]) => {
    if (!(key in settings)) return [];
    const named = listAt(settings, `${key}.target`).map((it) => textAt(it, 'target') ?? String(it));
    // A target may carry its processor, as in `nsis:ia32`.
    const targets = (named.length > 0 ? named : ['default'])
      .map((it) => it.replace(/:.*/, ''))
      .flatMap((it) => (it === 'default' ? usual : it))
      .filter((it) => it !== 'dir');
    const globs = targets.flatMap((it) => GLOBS.get(it.toLowerCase()) ?? []);
    const unknown = targets.filter((it) => !GLOBS.has(it.toLowerCase()));
    return { system, globs, unknown };
  });
}
