import { joinBytes } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import { measure } from '../io/digests.js';

/** The id that git gives these bytes, which tells whether a branch has them without a download. */
export async function gitBlobId(
  content: Content,
  algorithm: 'sha1' | 'sha256' = 'sha1',
): Promise<string> {
  const object = joinBytes([`blob ${content.size}\0`, content]);
  return (await measure(object.chunks(), [algorithm])).digests[algorithm] ?? '';
}
