import type { Content } from '../../io/content.js';
import type { Os } from '../../release/platforms.js';

export const INDEX = 'packages.yml';
export const PACKED_INDEX = 'packages.yml.gz';
export const METADATA = 'metadata.yml';
/**
 * The specification's example tree uses this file name without an extension. A later draft corrects
 * it.
 */
export const BARE_METADATA = 'metadata';
export const SCRIPTS = ['install', 'uninstall'] as const;

export const VERSIONS_KEY = 'Metadata';
export const CURRENT_KEY = 'Current Version';

export const PLATFORM_OF: Partial<Record<Os, string>> = {
  windows: 'windows',
  macos: 'macosx',
  solaris: 'solaris',
  linux: 'linux',
};
export const PLATFORMS = Object.values(PLATFORM_OF);
/** The key in `Sources` of a package that is the same on every platform. */
export const ANY = 'any';

export const versionFolder = (id: string, version: string): string => `packages/${id}/${version}`;

/** Returns the path of a script or a source archive within its version's folder. */
export const onPlatform = (platform: string, name: string): string =>
  platform === ANY ? name : `${platform}/${name}`;

/** Lists every path that a version's folder can have, apart from its metadata.yml. */
export const versionFiles = (folder: string): string[] =>
  [
    BARE_METADATA,
    ...[ANY, ...PLATFORMS].flatMap((it) =>
      ['source', ...SCRIPTS].map((name) => onPlatform(it, name)),
    ),
  ].map((name) => `${folder}/${name}`);

/**
 * Whether content starts like a ZIP, either with a first member or with the end record of an empty
 * archive.
 */
export const startsAsZip = async (content: Content): Promise<boolean> =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(await content.head(4));

/**
 * The game, mod loaders and the player keep files in these folders, so no package may delete such a
 * folder.
 */
const GAME_FOLDERS = `. assets backups bin bin/natives config config/forge coremods crash-reports
  datapacks defaultconfigs lib libraries logs mods plugins resourcepacks resources saves screenshots
  server-resource-packs shaderpacks stats texturepacks texturepacks-mp-cache versions world`.split(
  /\s+/,
);

export const isGameFolder = (path: string): boolean =>
  GAME_FOLDERS.includes(path.toLowerCase()) || /^mods\/\d+(\.\d+)+$/i.test(path);

/** Common file systems allow this many bytes in a file name. */
const LONGEST_NAME_BYTES = 255;

/**
 * Says why a package ID or a version cannot serve as a folder name on every system and as part of a
 * URL. Returns undefined for a valid name.
 */
export function nameFault(name: string): string | undefined {
  if (name === '') return 'is empty';
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return 'holds a control character';
  const barred = /[/\\?#%*:"<>|]/.exec(name)?.[0];
  if (barred) return `holds ${barred}`;
  if (/^[.\s]|[.\s]$/.test(name)) return 'starts or ends with a dot or a space';
  return Buffer.byteLength(name) > LONGEST_NAME_BYTES ? 'is too long' : undefined;
}
