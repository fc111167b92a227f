import { joinBytes } from '../../io/bytes.js';
import type { Content } from '../../io/content.js';
import { measure } from '../../io/digests.js';

/**
 * Computes git's object id for these bytes. Comparing ids shows whether a branch has a file without
 * downloading it.
 */
export async function gitBlobId(
  content: Content,
  algorithm: 'sha1' | 'sha256' = 'sha1',
): Promise<string> {
  const object = joinBytes([`blob ${content.size}\0`, content]);
  return (await measure(object.chunks(), [algorithm])).digests[algorithm] ?? '';
}

/**
 * Whether git gives these bytes the object id `id`. The id's length tells the repository's hash.
 */
export const hasBlobId = async (content: Content, id: string): Promise<boolean> =>
  id === (await gitBlobId(content, id.length === 64 ? 'sha256' : 'sha1'));
