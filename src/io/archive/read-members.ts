import { pipeline, type Writable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import { toStream } from '../bytes.js';
import { Content } from '../content.js';
import { KIB, MANIFEST_BYTES } from '../limits.js';
import { tooLarge } from '../rules.js';
import {
  checkMemberCount,
  damagedArchive,
  memberPath,
  openZipFile,
  zipMemberChunks,
} from './read.js';

export type ArchiveKind = 'zip' | 'tar' | 'tar.gz';

export interface ArchiveMember {
  /** As the archive has it. */
  readonly name: string;
  /** With forward slashes, and no `./` before or slash after it. The root is `.`. */
  readonly path: string;
  /** A hard link is a `link` too. */
  readonly kind: 'file' | 'folder' | 'link' | 'other';
  readonly size: number;
  /** The permission bits. A ZIP that was made on Windows has none. */
  readonly mode: number | undefined;
  /**
   * At most `length` first bytes. Like `content`, it works only until the next member is asked for.
   */
  head(length: number): Promise<Buffer>;
  /** Refuses a member above the limit before unpacking it. */
  content(limit?: number): Promise<Content>;
}

interface Entry extends Pick<ArchiveMember, 'name' | 'kind' | 'size' | 'mode'> {
  readonly chunks: AsyncIterable<Buffer>;
}

/** No file system takes a longer path, and callers may keep every name in memory. */
const LONGEST_NAME = 4 * KIB;
const TAR_MARK_AT = 257;

/** By its first bytes. Any gzip file counts as a tar.gz. */
export async function archiveKind(content: Content): Promise<ArchiveKind | undefined> {
  const head = await content.head(TAR_MARK_AT + 5);
  if (head.slice(TAR_MARK_AT) === 'ustar') return 'tar';
  if (head.startsWith('\x1f\x8b')) return 'tar.gz';
  return head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06') ? 'zip' : undefined;
}

/**
 * The members of a ZIP, tar or tar.gz in their order, in one pass that ends when the caller stops.
 * Nothing is written to disk. `file` names the archive in messages.
 */
export async function* archiveMembers(
  file: string,
  content: Content,
): AsyncIterable<ArchiveMember> {
  let members = 0;
  try {
    const kind = await archiveKind(content);
    if (kind === undefined) throw new Error('it is no ZIP, tar or tar.gz');
    const entries = kind === 'zip' ? zipEntries(file, content) : tarEntries(content, kind);
    for await (const entry of entries) {
      checkMemberCount(file, ++members);
      if (entry.name.length > LONGEST_NAME) throw new Error("a member's name is too long");
      yield memberOf(file, entry);
    }
  } catch (thrown) {
    throw damagedArchive(file, thrown);
  }
}

/** The first file that is `wanted`, unpacked. */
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

function memberOf(file: string, { chunks, ...described }: Entry): ArchiveMember {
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
      // Only reading past the end checks a CRC.
      return Content.of(await read(described.size + 1));
    },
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
      const name = entry.fileNameRaw.toString();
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

const TAR_KINDS: Record<string, ArchiveMember['kind']> = {
  file: 'file',
  'contiguous-file': 'file',
  directory: 'folder',
  link: 'link',
  symlink: 'link',
};

async function* tarEntries(content: Content, kind: ArchiveKind): AsyncIterable<Entry> {
  const tar = extract();
  const unpacking = kind === 'tar.gz' ? [createGunzip({ chunkSize: 256 * KIB })] : [];
  // A failure at any stage reaches the loop below, as the last stream's error.
  pipeline([toStream(content), ...unpacking, tar as unknown as Writable], () => undefined);
  for await (const stream of tar) {
    const { name, type, size, mode } = stream.header;
    const rest = (stream as AsyncIterable<Buffer>)[Symbol.asyncIterator]();
    const chunks = { [Symbol.asyncIterator]: () => rest };
    yield { name, kind: TAR_KINDS[type] ?? 'other', size, mode: mode & 0o7777, chunks };
    // A folder's stream never ends if its header states a size.
    if (type !== 'directory') while (!(await rest.next()).done);
  }
}
