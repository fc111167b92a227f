import { ReadableStream } from 'node:stream/web';
import * as xz from 'xz-decompress';
import { cutOff, UnsupportedCompression } from '../chunk-reader.js';

/** Node finds no named export in this CommonJS module, and the bundler finds no default export. */
const library = (Reflect.get(xz, 'default') as typeof xz | undefined) ?? xz;

/** The library reports the numbers of XZ Embedded's `enum xz_ret`. */
function explained(thrown: unknown): unknown {
  const [, code] = /error code (\d+)$/.exec(String(thrown)) ?? [];
  if (code === undefined) return thrown;
  if (code === '8') return cutOff();
  if (code === '4')
    return new UnsupportedCompression(
      'its xz dictionary is larger than 64 MiB. Compress it with xz -9 or lower',
    );
  if (code === '6')
    return new UnsupportedCompression(
      'it uses an xz filter such as --x86, or --check=sha256. Compress it without these options',
    );
  return new Error('its xz data is damaged');
}

export async function* unxz(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const source = ReadableStream.from(chunks);
  const reader = new library.XzReadableStream(source).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      yield Buffer.from(next.value.buffer, next.value.byteOffset, next.value.length);
  } catch (thrown) {
    throw explained(thrown);
  } finally {
    // Cancelling releases the library's lock. It throws if the stream has already failed or ended.
    await reader.cancel().catch(() => undefined);
    await chunks[Symbol.asyncIterator]().return?.();
  }
}
