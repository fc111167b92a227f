import { error, type Finding, warning } from '../../io/findings.js';
import { GIB } from '../../io/limits.js';
import { formatSize } from '../../io/wording.js';
import type { NotesLimit } from '../../release/notes.js';
import type { Asset } from '../../release/release.js';

/** GitLab allows 128 characters in a release link's path, including the leading slash. */
const NAME_LENGTH = 127;
/**
 * The package registry's default limit on file size. A server's administrator can change the limit.
 */
const USUAL_FILE_BYTES = 5 * GIB;
export const NOTES: NotesLimit = { most: 1_000_000, unit: 'characters' };

export const SIZE_REMEDY =
  "Split the file, or have the server's size limit for generic packages raised.";

/**
 * Returns a file name that is valid both in the package registry and in a release link's path,
 * which is stricter.
 */
export function storedName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '_')
    .replace(/[_.-]+$/, '');
  return plain || 'file';
}

export function* checkLimits(assets: readonly Asset[]): Iterable<Finding> {
  const shown = new Set<string>();
  for (const { name, content, place, file } of assets) {
    const displayName = file?.displayName ?? name;
    if (file?.displayName !== undefined && shown.has(displayName)) {
      const message = `Two files would be shown as ${displayName}, and GitLab needs each link's name to differ.`;
      yield error(message, 'Give each its own display-name.', file.entry.at('display-name'));
    }
    shown.add(displayName);
    if (name.length > NAME_LENGTH) {
      const message = `${name} has ${name.length} characters, and a release link on GitLab takes ${NAME_LENGTH}.`;
      yield error(message, 'Give it a shorter name.', place);
    }
    if (content.size > USUAL_FILE_BYTES) {
      const message = `${name} is ${formatSize(content.size)}, and GitLab by default refuses files over 5 GiB.`;
      yield warning(message, SIZE_REMEDY, place);
    }
  }
}
