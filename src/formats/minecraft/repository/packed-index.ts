import { readText, type TextFile } from '../../../documents/text.js';
import { readGzip } from '../../../io/archive/read.js';
import { UserError } from '../../../io/findings.js';
import type { Folder } from '../../../io/folder.js';
import { PACKED_INDEX } from '../layout.js';

export async function openPackedIndex(folder: Folder): Promise<TextFile | undefined> {
  const label = folder.label(PACKED_INDEX);
  const content = await folder.open(PACKED_INDEX);
  return content && readText(label, await readGzip(label, content));
}

/**
 * Whether packages.yml.gz has the same text as the index. The compressed bytes are not compared,
 * since zlib versions differ. A damaged .gz counts as outdated.
 */
export async function isGzipCurrent(folder: Folder, index: TextFile): Promise<boolean> {
  const content = await folder.open(PACKED_INDEX);
  try {
    return (
      content !== undefined && sameText(await readText('', await readGzip('', content)), index)
    );
  } catch (thrown) {
    if (thrown instanceof UserError) return false;
    throw thrown;
  }
}

/**
 * Compares two texts while ignoring line endings, which git may change in a text file but not
 * inside a .gz.
 */
export const sameText = (a: TextFile, b: TextFile): boolean =>
  a.text === b.text || a.plain.trimEnd() === b.plain.trimEnd();
