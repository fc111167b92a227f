import { isUtf8 } from 'node:buffer';
import { ChunkReader, UnsupportedCompression } from '../../../../io/archive/chunk-reader.js';
import { compressionOfName, decompress } from '../../../../io/archive/decompress/index.js';
import { tarEntries } from '../../../../io/archive/read-tar.js';
import { collect } from '../../../../io/bytes.js';
import { Content } from '../../../../io/content.js';
import { MIB } from '../../../../io/limits.js';
import { formatSize, quote } from '../../../../io/wording.js';
import { type ArMember, readAr } from './ar.js';
import { type Paragraph, readControl } from './control.js';

/** Both limits are far above what any package of Debian has. The archive also holds md5sums. */
export const CONTROL_BYTES = MIB;
export const CONTROL_ARCHIVE_BYTES = 64 * MIB;

/** The fields that identify a package, with the values that dpkg accepts. */
export const IDENTITY_FIELDS = {
  Package: /^[a-z\d][\w+.-]*$/i,
  Version: /^(\d+:)?\d[a-z\d.+~:-]*$/i,
  Architecture: /^[a-z\d][a-z\d-]*$/i,
} as const;

export interface Deb {
  /** The control file, with LF line ends. The offsets in `control` refer to it. */
  readonly text: string;
  readonly control: Paragraph;
  readonly data: ArMember;
}

const unpack = ({ name, content }: ArMember) =>
  decompress(content.chunks(), compressionOfName(name));

const overLimit = (what: string, limit: number) => () =>
  new Error(`its ${what} is over the limit of ${formatSize(limit)}`);

async function controlText(member: ArMember): Promise<string> {
  const tooLarge = overLimit('control archive', CONTROL_ARCHIVE_BYTES);
  const tar = Content.of(await collect(unpack(member), CONTROL_ARCHIVE_BYTES, tooLarge));
  let bytes;
  for await (const { name, kind, chunks } of tarEntries(tar.chunks(), false)) {
    if (kind === 'file' && /^(\.\/)?control$/.test(name))
      bytes = await collect(chunks, CONTROL_BYTES, overLimit('control file', CONTROL_BYTES));
  }
  if (!bytes) throw new Error(`${member.name} has no control file`);
  // Old packages spell their maintainers' names in Latin-1.
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').replaceAll('\r\n', '\n');
}

/** Reads a .deb's structure and control file. Damaged data throws a plain error. */
export async function readDeb(content: Content): Promise<Deb> {
  // dpkg skips the members whose names start with an underscore.
  const [version, control, data] = (await readAr(content)).filter(({ name }) => name[0] !== '_');
  if (version?.name !== 'debian-binary' || (await version.content.head(2)) !== '2.')
    throw new Error('it is no Debian package of format 2');
  if (!control || !/^control\.tar(\.(gz|xz|zst))?$/.test(control.name))
    throw new Error('it has no control.tar, so it is damaged or was cut off');
  if (!data || !/^data\.tar(\.(gz|xz|zst|bz2|lzma))?$/.test(data.name))
    throw new Error('it has no data.tar, so it is damaged or was cut off');
  const text = await controlText(control);
  const { paragraphs, fault } = readControl(text);
  if (fault) {
    const line = text.slice(0, fault.offset).split('\n').length;
    throw new Error(`line ${line} of its control file ${fault.cause}`);
  }
  const [paragraph] = paragraphs;
  if (!paragraph || paragraphs.length > 1)
    throw new Error('its control file is empty, or has an empty line between its fields');
  for (const [name, pattern] of Object.entries(IDENTITY_FIELDS)) {
    const value = paragraph.get(name);
    if (!value) throw new Error(`its control file has no ${name}`);
    if (!pattern.test(value)) throw new Error(`dpkg refuses its ${name} ${quote(value)}`);
  }
  return { text, control: paragraph, data };
}

/**
 * Decompresses a package's files, which checks the compression's own checksum. Data that only dpkg
 * can decompress passes unchecked.
 */
export async function checkDebData({ data }: Deb): Promise<void> {
  try {
    await new ChunkReader(unpack(data)).drain();
  } catch (thrown) {
    if (!(thrown instanceof UnsupportedCompression)) throw thrown;
  }
}
