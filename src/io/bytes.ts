import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { type Bytes, Content } from './content.js';
import { MANIFEST_BYTES } from './limits.js';
import type { Progress } from './log.js';
import { tooLarge } from './rules.js';

/**
 * Concatenates streams and strings, for example to build a multipart or JSON body around a file.
 */
export function joinBytes(parts: readonly (Bytes | string)[]): Bytes {
  const all = parts.map((part) => (typeof part === 'string' ? Content.of(part) : part));
  return {
    size: all.reduce((sum, part) => sum + part.size, 0),
    async *chunks() {
      for (const part of all) yield* part.chunks();
    },
  };
}

export function toBase64(bytes: Bytes): Bytes {
  return {
    size: Math.ceil(bytes.size / 3) * 4,
    async *chunks() {
      let rest = Buffer.alloc(0);
      for await (const chunk of bytes.chunks()) {
        const pending = Buffer.concat([rest, chunk]);
        const whole = pending.length - (pending.length % 3);
        rest = pending.subarray(whole);
        yield Buffer.from(pending.toString('base64', 0, whole), 'latin1');
      }
      yield Buffer.from(rest.toString('base64'), 'latin1');
    },
  };
}

/** Returns the same bytes, and reports them to `progress` as they are read. */
export function watchBytes(bytes: Bytes, progress: Progress): Bytes {
  return {
    size: bytes.size,
    async *chunks() {
      for await (const chunk of bytes.chunks()) {
        yield chunk;
        progress.advance(chunk.length);
      }
    },
  };
}

/** Streams `bytes` to a library. Each chunk is copied, because `chunks()` reuses its buffers. */
export function toStream(bytes: Bytes): Readable {
  async function* copies() {
    for await (const chunk of bytes.chunks()) yield Buffer.from(chunk);
  }
  return Readable.from(copies(), { objectMode: false });
}

/**
 * Reads a stream of unknown length into memory. Throws `tooLarge()` as soon as the stream exceeds
 * `limit`.
 */
export async function collect(
  chunks: AsyncIterable<Buffer>,
  limit: number,
  tooLarge: () => Error,
): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** Reads an untrusted document into memory, up to the size limit for manifests. */
export async function collectManifest(name: string, chunks: AsyncIterable<Buffer>) {
  return Content.of(await collect(chunks, MANIFEST_BYTES, () => tooLarge(name, MANIFEST_BYTES)));
}

/**
 * Reads a file's first bytes. An unreadable file gives an empty buffer, and the error is reported
 * later, when the whole file is read.
 */
export async function readHead(path: string, length: number): Promise<Buffer> {
  let file;
  try {
    file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } catch {
    return Buffer.alloc(0);
  } finally {
    await file?.close();
  }
}
