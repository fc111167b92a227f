import type { Content } from '../../../io/content.js';

/** A first member, or the end of an empty archive. */
const SIGNATURES = ['504b0304', '504b0506'];

export async function startsAsZip(content: Content): Promise<boolean> {
  for await (const chunk of content.chunks())
    return SIGNATURES.includes(chunk.toString('hex', 0, 4));
  return false;
}
