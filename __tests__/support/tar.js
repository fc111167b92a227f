import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';

/**
 * Returns a tar of `{ name: text or bytes }`. An object in their place gives header fields, and
 * `content`.
 */
export function tarOf(files) {
  const tar = pack();
  for (const [name, given] of Object.entries(files)) {
    const raw = typeof given === 'string' || ArrayBuffer.isView(given);
    const { content = '', ...header } = raw ? { content: given } : given;
    tar.entry({ name, mtime: new Date(0), ...header }, content);
  }
  tar.finalize();
  return buffer(tar);
}

export const tarGzOf = async (files) => gzipSync(await tarOf(files));
