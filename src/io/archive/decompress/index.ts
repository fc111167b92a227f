import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { KIB } from '../../limits.js';

/** A compression, named by its usual extension. */
export type Compression = 'gz' | 'xz' | 'zst' | 'bz2';

/** This many bytes at the start of a file identify its compression. */
export const MAGIC_BYTES = 6;

const MAGIC_NUMBERS: readonly (readonly [hex: RegExp, Compression])[] = [
  [/^1f8b/, 'gz'],
  [/^fd377a585a00/, 'xz'],
  // The second number starts a skippable frame, which pzstd writes first.
  [/^(28b52ffd|5.2a4d18)/, 'zst'],
  [/^425a683[1-9]/, 'bz2'],
];

const EXTENSIONS: readonly (readonly [RegExp, Compression])[] = [
  [/\.t?gz$/i, 'gz'],
  [/\.t?xz$/i, 'xz'],
  [/\.t?zst$/i, 'zst'],
  [/\.(bz2|tbz2?)$/i, 'bz2'],
];

export const compressionOfHead = (head: Buffer): Compression | undefined =>
  MAGIC_NUMBERS.find(([hex]) => hex.test(head.toString('hex', 0, MAGIC_BYTES)))?.[1];

export const compressionOfName = (name: string): Compression | undefined =>
  EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1];

type Decoder = (chunks: AsyncIterable<Buffer>) => AsyncIterable<Buffer>;

// A failure at either stage of the pipeline reaches the reader, as the last stream's error.
const gunzip: Decoder = (chunks) =>
  pipeline(Readable.from(chunks), createGunzip({ chunkSize: 256 * KIB }), () => undefined);

/** The libraries are loaded on first use, since most runs need none of them. */
const DECODERS: Record<Compression, () => Promise<Decoder>> = {
  gz: () => Promise.resolve(gunzip),
  xz: async () => (await import(/* webpackChunkName: "on-demand" */ './xz.js')).unxz,
  zst: async () => (await import(/* webpackChunkName: "on-demand" */ './zstd.js')).unzstd,
  bz2: async () => (await import(/* webpackChunkName: "on-demand" */ './bzip2.js')).bunzip2,
};

/**
 * Decompresses a stream as it is read, or passes it through if `compression` is undefined. The
 * source may reuse its buffers, and the result never does. Damaged data throws a plain error, for
 * `damagedArchive`. Only one xz stream is open at a time, so finish one before starting the next.
 */
export async function* decompress(
  chunks: AsyncIterable<Buffer>,
  compression: Compression | undefined,
): AsyncIterable<Buffer> {
  async function* copies() {
    for await (const chunk of chunks) yield Buffer.from(chunk);
  }
  yield* compression ? (await DECODERS[compression]())(copies()) : copies();
}
