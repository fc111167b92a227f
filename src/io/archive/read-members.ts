import { Content } from '../content.js';
import { KIB, MANIFEST_BYTES } from '../limits.js';
import { tooLarge } from '../rules.js';
import { ChunkReader } from './chunk-reader.js';
import { type Compression, compressionOfHead, decompress } from './decompress/index.js';
import type { Entry } from './entry.js';
import { tarEntries } from './read-tar.js';
import {
  checkMemberCount,
  damagedArchive,
  memberPath,
  openZipFile,
  zipMemberChunks,
  zipMemberName,
} from './read.js';
import { isTarHeader, TAR_BLOCK } from './tar-header.js';

export type ArchiveKind = 'zip' | 'tar' | `tar.${Compression}`;

/** Matches the names of the archives that `archiveMembers` reads. */
export const READABLE_ARCHIVE = /\.(zip|tar(\.(gz|xz|zst|bz2))?|tgz|txz|tzst|tbz2?)$/i;

/** The methods of a member work only until the next member is requested. */
export interface ArchiveMember extends Omit<Entry, 'chunks' | 'target'> {
  /**
   * The member's path with forward slashes, and without a leading `./` or a trailing slash. The
   * root is `.`.
   */
  readonly path: string;
  /** Returns the member's first bytes, at most `length` of them. */
  head(length: number): Promise<Buffer>;
  /**
   * Reads the member into memory. A member that is larger than `limit` is refused before it is
   * unpacked.
   */
  content(limit?: number): Promise<Content>;
  /** Streams a member of any size. This works once, also after `head`. */
  chunks(): AsyncIterable<Buffer>;
  linkTarget(): Promise<string>;
}

/** No file system takes a longer path, and callers may keep every name in memory. */
const LONGEST_NAME = 4 * KIB;

const startsTar = (head: Buffer) =>
  head.toString('latin1', 257, 262) === 'ustar' || isTarHeader(head);

async function firstBlock(content: Content, compression?: Compression): Promise<Buffer> {
  const reader = new ChunkReader(decompress(content.chunks(), compression));
  return reader.readUpTo(TAR_BLOCK).finally(() => reader.close());
}

/** Recognises an archive by its first bytes. Any gzip file counts as a tar.gz. */
export async function archiveKind(content: Content): Promise<ArchiveKind | undefined> {
  const head = await firstBlock(content);
  if (startsTar(head)) return 'tar';
  if (/^504b(0304|0506)/.test(head.toString('hex', 0, 4))) return 'zip';
  const compression = compressionOfHead(head);
  if (compression === undefined) return undefined;
  // A disk image can start with bzip2 or xz data too. Damaged data counts as a tar, so that reading
  // it reports the damage.
  const holdsTar =
    compression === 'gz' || (await firstBlock(content, compression).then(startsTar, () => true));
  return holdsTar ? `tar.${compression}` : undefined;
}

function entriesOf(file: string, content: Content, kind: ArchiveKind): AsyncIterable<Entry> {
  if (kind === 'zip') return zipEntries(file, content);
  const compression = kind.split('.')[1] as Compression | undefined;
  // Some programs write no end block. That is accepted where a decompressor proves that nothing is
  // missing.
  return tarEntries(decompress(content.chunks(), compression), compression === undefined);
}

/**
 * Streams the members of a ZIP or of a plain or compressed tar, in one pass that ends when the
 * caller stops. Nothing is written to disk. `file` names the archive in messages.
 */
export async function* archiveMembers(
  file: string,
  content: Content,
): AsyncIterable<ArchiveMember> {
  let members = 0;
  try {
    const kind = await archiveKind(content);
    if (kind === undefined)
      throw new Error('it is no ZIP, tar, tar.gz, tar.xz, tar.zst or tar.bz2');
    for await (const entry of entriesOf(file, content, kind)) {
      checkMemberCount(file, ++members);
      if (entry.name.length > LONGEST_NAME) throw new Error("a member's name is too long");
      yield memberOf(file, entry);
    }
  } catch (thrown) {
    throw damagedArchive(file, thrown);
  }
}

/** Finds the first file that `wanted` accepts, and returns it unpacked. */
export async function readMember(
  file: string,
  content: Content,
  wanted: (member: ArchiveMember) => boolean,
  limit = MANIFEST_BYTES,
): Promise<{ path: string; content: Content } | undefined> {
  for await (const member of archiveMembers(file, content)) {
    if (member.kind === 'file' && wanted(member))
      return { path: member.path, content: await member.content(limit) };
  }
  return undefined;
}

function memberOf(file: string, { chunks, target, ...described }: Entry): ArchiveMember {
  const unread = chunks[Symbol.asyncIterator]();
  const parts: Buffer[] = [];
  let filled = 0;
  async function read(length: number): Promise<Buffer> {
    try {
      while (filled < length) {
        const next = await unread.next();
        if (next.done) break;
        parts.push(next.value);
        filled += next.value.length;
      }
    } catch (thrown) {
      throw damagedArchive(file, thrown);
    }
    return Buffer.concat(parts, Math.min(length, filled));
  }
  return {
    ...described,
    path: memberPath(file, described.name),
    head: read,
    async content(limit = MANIFEST_BYTES) {
      if (described.size > limit) throw tooLarge(`${file}!/${described.name}`, limit);
      // A CRC is checked only if the member is read to its end.
      return Content.of(await read(described.size + 1));
    },
    async *chunks() {
      yield* parts;
      try {
        yield* { [Symbol.asyncIterator]: () => unread };
      } catch (thrown) {
        throw damagedArchive(file, thrown);
      }
    },
    linkTarget: async () => target ?? String(await read(LONGEST_NAME)),
  };
}

/** The systems whose ZIP programs store a mode: Unix and macOS. */
const SYSTEMS_WITH_MODES = [3, 19];
const [TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];

async function* zipEntries(file: string, content: Content): AsyncIterable<Entry> {
  const zip = await openZipFile(content);
  try {
    checkMemberCount(file, zip.entryCount);
    for await (const entry of zip.eachEntry()) {
      const name = zipMemberName(entry);
      const hasMode = SYSTEMS_WITH_MODES.includes(entry.versionMadeBy >> 8);
      const bits = hasMode ? entry.externalFileAttributes >>> 16 : 0;
      const isLink = (bits & TYPE_BITS) === SYMBOLIC_LINK;
      const chunks = zipMemberChunks(`${file}!/${name}`, zip, entry);
      try {
        yield {
          name,
          kind: /[/\\]$/.test(name) ? 'folder' : isLink ? 'link' : 'file',
          size: entry.uncompressedSize,
          mode: bits === 0 ? undefined : bits & 0o7777,
          isHardLink: false,
          target: undefined,
          chunks,
        };
      } finally {
        await chunks[Symbol.asyncIterator]().return?.();
      }
    }
  } finally {
    zip.close();
  }
}
