import { watchBytes } from '../bytes.js';
import type { Content } from '../content.js';
import type { Place } from '../findings.js';
import { KIB } from '../limits.js';
import type { Packing } from './format-archives.js';
import { gzipChunks } from './gzip.js';
import { tarBytes } from './pack-tar.js';
import { xzChunks } from './pack-xz.js';
import { zipChunks } from './pack-zip.js';
import { sizeOf, type TreeMember } from './tree.js';

// Writes the archives of the `pack` key. Unlike format-archives.ts, this writer keeps file modes
// and links, and compresses on all cores.

const WRITE_BYTES = 64 * KIB;

/** Joins small chunks into larger ones. Otherwise each small file would cost three write calls. */
async function* inLargeChunks(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const pending = Buffer.allocUnsafe(WRITE_BYTES);
  let filled = 0;
  for await (const chunk of chunks) {
    if (filled + chunk.length > WRITE_BYTES) {
      yield pending.subarray(0, filled);
      filled = 0;
    }
    if (chunk.length > WRITE_BYTES) yield chunk;
    else filled += chunk.copy(pending, filled);
  }
  yield pending.subarray(0, filled);
}

/** Writes a reproducible archive with the members in the given order. */
export async function packTree(
  name: string,
  format: 'zip' | 'tar.gz' | 'tar.xz',
  members: readonly TreeMember[],
  { scratch, time, log }: Packing,
  place?: Place,
): Promise<Content> {
  const progress = log.progress(
    `Packing ${name}`,
    members.reduce((sum, it) => sum + sizeOf(it), 0),
  );
  const watched = members.map((it) =>
    it.kind === 'file' ? { ...it, content: watchBytes(it.content, progress) } : it,
  );
  const chunks =
    format === 'zip'
      ? zipChunks(watched, time)
      : format === 'tar.gz'
        ? gzipChunks(tarBytes(watched, time))
        : xzChunks(tarBytes(watched, time), await scratch.folder(), place);
  return scratch.save(inLargeChunks(chunks)).finally(() => progress.end());
}
