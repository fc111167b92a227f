import type { Content } from '../../io/content.js';
import { error, type Finding } from '../../io/findings.js';
import { GIB, MIB } from '../../io/limits.js';
import { formatSize, grouped } from '../../io/wording.js';
import type { NotesLimit } from '../../release/notes.js';
import type { Asset } from '../../release/release.js';

const ASSET_BYTES = 2 * GIB;
const ASSETS = 1000;
/** The size of the largest file that GitHub accepts in a git repository. */
const BLOB_BYTES = 100 * MIB;
export const NOTES: NotesLimit = { most: 125_000, unit: 'characters' };

/**
 * ASCII replacements for the letters that Unicode cannot split into a base letter and an accent.
 */
const LETTERS: Record<string, string> = {
  ð: 'd',
  đ: 'd',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  þ: 'th',
};

function plainLetter(letter: string): string {
  const plain = LETTERS[letter.toLowerCase()] ?? letter;
  return letter === letter.toLowerCase() ? plain : plain.toUpperCase();
}

/**
 * Returns the name to upload a file under. GitHub rewrites names by undocumented rules, so Waybill
 * first replaces every character that GitHub might change.
 */
export function storedName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\0-\x7f]/gu, plainLetter)
    .replace(/[^\w@+-]+/g, '.')
    .replace(/\.$/, '');
  return plain === '' || plain.startsWith('.') ? `default${plain}` : plain;
}

export function* checkLimits(
  assets: readonly Asset[],
  feedFiles: ReadonlyMap<string, Content>,
): Iterable<Finding> {
  for (const { name, content, place } of assets) {
    if (content.size === 0) {
      const message = `${name} is empty, and GitHub refuses empty assets.`;
      yield error(message, 'Check the build, or leave the file out.', place);
    } else if (content.size >= ASSET_BYTES) {
      const message = `${name} is ${formatSize(content.size)}, and GitHub takes only assets under 2 GiB.`;
      yield error(message, 'Split the file, or publish it elsewhere.', place);
    }
  }
  if (assets.length > ASSETS) {
    const message = `The release has ${grouped(assets.length)} assets, and GitHub takes ${grouped(ASSETS)}.`;
    yield error(message, 'Pack small files into an archive.', assets[ASSETS]?.place);
  }
  for (const [path, { size }] of feedFiles) {
    if (size <= BLOB_BYTES) continue;
    const message = `${path} is ${formatSize(size)}, and a branch on GitHub takes files up to 100 MiB.`;
    yield error(message, 'Publish this feed to a directory.');
  }
}
