// Writes the archives that formats generate, such as a Sugar bundle or Tuleap's import archive.
// pack-archives.ts writes the archives of the `pack` key. The two give different bytes, and users
// have published both, so neither can replace the other.
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip, gzipSync } from 'node:zlib';
import type { Archiver } from 'archiver';
import { toStream, watchBytes } from '../bytes.js';
import type { Content } from '../content.js';
import { type Place, userError } from '../findings.js';
import { KIB, MIB } from '../limits.js';
import type { Log, Progress } from '../log.js';
import { cacheKey, type Scratch } from '../scratch.js';
import { quote } from '../wording.js';

export interface Member {
  readonly name: string;
  readonly content: Content;
  /** The place in the config that asks for this member. */
  readonly place?: Place | undefined;
}

export interface Packing {
  readonly scratch: Scratch;
  /** The modification time that every member gets. */
  readonly time: Date;
  readonly log: Log;
}

/** Every member gets this mode, since the files' own modes depend on the umask. */
const MODE = 0o644;
/** A ZIP can store only times in this range. */
const EARLIEST = Date.UTC(1980, 0, 1);
const LATEST = Date.UTC(2043, 11, 31);
const SAMPLE_BYTES = 64 * KIB;
const LEVEL = 6;

/**
 * Tests a sample of the content. Deflating data that is already compressed takes ten times as long
 * as storing it, and gains nothing.
 */
async function isCompressible(content: Content): Promise<boolean> {
  for await (const chunk of content.chunks()) {
    const sample = chunk.subarray(-SAMPLE_BYTES);
    return gzipSync(sample, { level: 1 }).length < sample.length * 0.95;
  }
  return false;
}

interface Run {
  readonly archive: Archiver;
  readonly zip: boolean;
  readonly time: Date;
  readonly progress: Progress;
}

async function append(member: Member, { archive, zip, time, progress }: Run) {
  const { name, content, place } = member;
  if (/\\|^\w+:|^\/|\/\/|\/$|(^|\/)\.\.?(\/|$)/.test(name)) {
    const message = `An archive cannot hold the name ${quote(name)}: readers take it for a drive or another folder.`;
    throw userError(message, 'Give the file another name.', place);
  }
  const entry = {
    name,
    mode: MODE,
    date: new Date(Math.min(LATEST, Math.max(EARLIEST, time.getTime()))),
    // Small members are always deflated, because Java's ZipInputStream refuses an uncompressed
    // member whose size comes after its data.
    store: zip && content.size > MIB && !(await isCompressible(content)),
    stats: { size: content.size, mode: MODE, mtime: time } as never,
  };
  const source = toStream(watchBytes(content, progress));
  await new Promise((resolve, reject) => {
    const fail = (failure: Error) => reject(failure);
    source.once('error', fail);
    archive.once('error', fail).once('entry', () => resolve(archive.off('error', fail)));
    archive.append(source, entry);
  });
}

async function pack(kind: 'zip' | 'tar', members: readonly Member[], packing: Packing) {
  const parts = [];
  for (const { name, content } of members) parts.push(name, await cacheKey(content));
  return packing.scratch.once([kind, packing.time, parts], async () => {
    // archiver is slow to load, and most releases do not need it.
    const { TarArchive, ZipArchive } = await import('archiver');
    const archive = kind === 'zip' ? new ZipArchive({ zlib: { level: LEVEL } }) : new TarArchive();
    const total = members.reduce((sum, { content }) => sum + content.size, 0);
    const progress = packing.log.progress('Packing', total);
    const run = {
      archive,
      zip: kind === 'zip',
      time: packing.time,
      progress,
    };
    const fill = async () => {
      for (const member of members) await append(member, run);
      await archive.finalize();
    };
    // Iterating over a byte stream would copy its chunks to join them.
    const chunks = archive.pipe(new PassThrough({ objectMode: true, highWaterMark: 2 }));
    const saved = packing.scratch.save(chunks);
    return (await Promise.all([saved, fill()]).finally(() => progress.end()))[0];
  });
}

/**
 * Writes a reproducible ZIP with the members in the given order. ZIP64 is used only where it is
 * needed.
 */
export const writeZip = (members: readonly Member[], packing: Packing): Promise<Content> =>
  pack('zip', members, packing);

export const writeTar = (members: readonly Member[], packing: Packing): Promise<Content> =>
  pack('tar', members, packing);

/**
 * This byte of a gzip header names the operating system, and zlib sets it differently on each
 * system.
 */
const OS_BYTE = 9;
const UNIX = 3;

/** Compresses a small document as `gzip -9n` does, which Debian's policy asks for. */
export function gzipSmallest(bytes: Buffer): Buffer {
  const packed = gzipSync(bytes, { level: 9 });
  packed[OS_BYTE] = UNIX;
  return packed;
}

/** Compresses content to a reproducible gzip stream, without a file name or a timestamp. */
export async function writeGzip(content: Content, { scratch }: Packing): Promise<Content> {
  async function* sameEverywhere(chunks: AsyncIterable<Buffer>) {
    let offset = 0;
    for await (const chunk of chunks) {
      if (offset <= OS_BYTE && OS_BYTE < offset + chunk.length) chunk[OS_BYTE - offset] = UNIX;
      offset += chunk.length;
      yield chunk;
    }
  }
  return scratch.once(['gzip', await cacheKey(content)], () =>
    pipeline(
      toStream(content),
      createGzip({ level: LEVEL, chunkSize: content.size > MIB ? 256 * KIB : 16 * KIB }),
      (packed: AsyncIterable<Buffer>) => scratch.save(sameEverywhere(packed)),
    ),
  );
}
