import { describePlatform, type Platform } from './platforms.js';

export const KINDS = ['source', 'archive', 'installer', 'package', 'executable', 'docs'] as const;
export type Kind = (typeof KINDS)[number];

/** The first pattern that matches a file's name determines the file's kind. */
const BY_NAME: readonly (readonly [RegExp, Kind])[] = [
  [/\.src\.rpm$|[-_.](src|sources?|orig)\.(zip|jar|tgz|tar(\.\w+)?)$/i, 'source'],
  [/-javadoc\.jar$|\.(pdf|html?|txt|md|rst|rtf|docx?|odt|epub|chm|ps)$/i, 'docs'],
  [/\.(msi|msix|dmg|pkg|run)$|(setup|install).*\.(exe|jar|sh)$/i, 'installer'],
  [/\.(deb|rpm|apk|snap|flatpak|whl|gem|nupkg|crate|vsix|war|xo|xoj|pkg\.tar\.\w+)$/i, 'package'],
  [/\.(exe|jar|appimage|sh|bat|cmd|bin)$/i, 'executable'],
  [/\.(zip|7z|rar|tar|tgz|tbz2?|txz|gz|bz2|xz|zst|lz)$/i, 'archive'],
];

export const kindOfName = (name: string): Kind | undefined =>
  BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

const NOUNS: Record<Kind, string> = {
  source: 'Source code',
  archive: 'Archive',
  installer: 'Installer',
  package: 'Package',
  executable: 'Executable',
  docs: 'Documentation',
};

/** Builds a default summary such as "Installer for Windows (x86_64)". */
export function deriveSummary(kind: Kind | undefined, platform: Platform): string {
  const noun = kind ? NOUNS[kind] : 'File';
  const target = describePlatform(platform);
  return target ? `${noun} for ${target}` : noun;
}
