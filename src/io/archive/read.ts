import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { crc32, gunzip } from 'node:zlib';
import yauzl from 'yauzl';
import { Content } from '../content.js';
import { startOf, UserError } from '../findings.js';
import { type Folder, memoryFolder } from '../folder.js';
import { ARCHIVE_MEMBERS, MANIFEST_BYTES } from '../limits.js';
import { codeOf, innerPath } from '../paths.js';
import { fileRules, tooLarge } from '../rules.js';
import { grouped, quote } from '../wording.js';

export interface Zip extends Folder {
  /**
   * The members' names, spelled and ordered as in the archive. Folders and repeated names are
   * included.
   */
  readonly names: readonly string[];
  /** The size of the ZIP file itself. */
  readonly size: number;
  close(): void;
}

export function damagedArchive(file: string, thrown: unknown): UserError {
  if (thrown instanceof UserError) return thrown;
  const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
  const message = `The archive cannot be read: ${cause}.`;
  return new UserError(fileRules.finding('archive', startOf(file), message));
}

export function checkMemberCount(file: string, members: number): void {
  if (members <= ARCHIVE_MEMBERS) return;
  const message = `The archive has more than ${grouped(ARCHIVE_MEMBERS)} members.`;
  throw new UserError(fileRules.finding('limit', startOf(file), message));
}

/** Normalises a member's name. Throws if the name leads outside the archive's folder. */
export function memberPath(file: string, name: string): string {
  const path = innerPath(name);
  if (path !== undefined) return path;
  const message = `The member ${quote(name)} leads outside the archive's folder.`;
  throw new UserError(fileRules.finding('outside', startOf(file), message));
}

export async function openZipFile(content: Content): Promise<yauzl.ZipFile> {
  // Names are decoded by Waybill, because yauzl would turn backslashes into slashes, which real ZIP
  // readers do not.
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const path = await content.localPath();
  return path
    ? yauzl.openPromise(path, options)
    : yauzl.fromBufferPromise(await content.bytes(), options);
}

const UTF8_NAME = 0x800;

/**
 * Decodes a member's name. Many programs write UTF-8 without setting the flag for it, so only a
 * name that is not valid UTF-8 is read as code page 437. Info-ZIP's Unicode field overrides both.
 */
export const zipMemberName = ({ fileNameRaw, extraFields }: yauzl.Entry): string =>
  yauzl.getFileNameLowLevel(isUtf8(fileNameRaw) ? UTF8_NAME : 0, fileNameRaw, extraFields, true);

/**
 * Reads a ZIP's central directory. A member is unpacked only when it is read, and never to disk.
 */
export async function readZip(file: string, content: Content): Promise<Zip> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await openZipFile(content);
    return await listMembers(file, zip);
  } catch (thrown) {
    zip?.close();
    throw damagedArchive(file, thrown);
  }
}

async function listMembers(file: string, zip: yauzl.ZipFile): Promise<Zip> {
  checkMemberCount(file, zip.entryCount);
  const label = (name: string) => `${file}!/${name}`;
  const names: string[] = [];
  const files = new Map<string, Content>();
  for await (const entry of zip.eachEntry()) {
    const name = zipMemberName(entry);
    memberPath(file, name);
    names.push(name);
    const unpack = () => zipMemberChunks(label(name), zip, entry);
    if (!name.endsWith('/')) files.set(name, new Content(entry.uncompressedSize, unpack));
  }
  return { ...memoryFolder(files, label), names, size: zip.fileSize, close: () => zip.close() };
}

export async function* zipMemberChunks(
  file: string,
  zip: yauzl.ZipFile,
  entry: yauzl.Entry,
): AsyncIterable<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('the member does not match its CRC');
  } catch (thrown) {
    throw damagedArchive(file, thrown);
  }
}

/** Unpacks a gzipped document, up to the limit for a manifest. */
export async function readGzip(file: string, content: Content): Promise<Content> {
  if (content.size > MANIFEST_BYTES) throw tooLarge(file, MANIFEST_BYTES);
  try {
    const options = { maxOutputLength: MANIFEST_BYTES };
    return Content.of(await promisify(gunzip)(await content.bytes(), options));
  } catch (thrown) {
    if (codeOf(thrown) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(file, MANIFEST_BYTES);
    throw damagedArchive(file, thrown);
  }
}
