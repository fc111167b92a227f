import { posix } from 'node:path';
import pMap from 'p-map';
import {
  type Member,
  type Packing,
  writeGzip,
  writeTar,
  writeZip,
} from '../../../io/archive/format-archives.js';
import type { Content } from '../../../io/content.js';
import { userError } from '../../../io/findings.js';
import { listOf, quote } from '../../../io/wording.js';
import { FILES_AT_ONCE, isGlob } from '../../../io/workspace.js';
import {
  ARCHIVE_SUFFIX,
  compressionOfName,
  extensionOf,
  isArchive,
  isUncompressed,
  WRITABLE,
} from '../compression.js';
import { APPHOME, type InstallEntry } from '../schema.js';
import { plainPath } from '../updatelist/list.js';
import type { BuiltFile, BuiltFolder } from './application.js';

/** One download for the client: a single file, or an archive of several files. */
export interface Item {
  readonly entry: InstallEntry;
  /**
   * The installed path, which is destdir/name. For an archive, this path only identifies the
   * archive.
   */
  readonly path: string;
  readonly compress: string;
  /** The bytes that the client downloads. */
  readonly payload: Content;
  /** The bytes that the client installs, if the item is a single file whose content is known. */
  readonly installed?: Content | undefined;
  /** The path of the built file, if that file is published without compression. */
  readonly localPath?: string | undefined;
  /** The installed paths of an archive that Waybill packs. */
  readonly members?: readonly string[];
  readonly executables: readonly string[];
}

/** The client installs a tar member in the wrong place if its path is longer than this. */
const TAR_PATH_BYTES = 100;

export const platformLabel = ({ architect, os, arch }: InstallEntry): string =>
  [architect, os, arch].filter(Boolean).join('-');

const isPacked = ({ packed, compress = 'none' }: InstallEntry) =>
  packed || !WRITABLE.some((it) => it === compress);

/** The client installs an archive of one file under the archive's name, like any single file. */
const isOneArchive = ({ entry, files }: BuiltFolder) => entry.archive && files.length > 1;

const pathOf = ({ to }: InstallEntry, { relative }: BuiltFile) => plainPath(`${to}/${relative}`);

/**
 * Packs the built files into downloads. On a rerun, `published` gives the compression with which
 * each path is already listed.
 */
export async function packItems(
  folders: readonly BuiltFolder[],
  given: Packing,
  published: ReadonlyMap<string, string>,
): Promise<Item[]> {
  // Payloads get a fixed timestamp. With the release's timestamp, an unchanged file would never
  // equal the previous release's payload.
  const packing = { ...given, time: new Date(0) };
  const archives = new Set<string>();
  const items: Item[][] = [];
  const singles = new Set(
    folders
      .filter((it) => !isOneArchive(it) && !isPacked(it.entry))
      .flatMap(({ entry, files }) => files.map((file) => pathOf(entry, file))),
  );
  const compressionFor = (path: string, size: number, wanted: string) => {
    // An empty file is always compressed, because GitHub refuses empty assets.
    const usual = size === 0 && isUncompressed(wanted) ? 'gz' : wanted;
    if (isUncompressed(usual) || published.get(path) === usual) return usual;
    // Another compression is chosen if the client would use the same temporary file twice, as for a
    // gzipped a.js beside a.js.gz.
    return [usual, 'gz', 'gzip'].find((it) => !singles.has(path + extensionOf(it))) ?? 'none';
  };
  for (const folder of folders) {
    const { entry, files } = folder;
    const packed = isPacked(entry);
    const compress = entry.compress ?? (entry.archive ? 'zip' : 'none');
    if (entry.archive && (packed || !isArchive(compress))) {
      throw userError(
        'An archive is packed by Waybill, as zip, tar or tar.gz.',
        'Change compress, or remove archive or packed.',
        entry.at('archive'),
      );
    }
    if (isOneArchive(folder)) items.push([await archiveItem(folder, compress, archives, packing)]);
    else {
      const item = (file: BuiltFile) =>
        packed
          ? packedItem(entry, file)
          : fileItem(
              entry,
              file,
              compressionFor(pathOf(entry, file), file.local.content.size, compress),
              packing,
            );
      items.push(await pMap(files, item, { concurrency: FILES_AT_ONCE }));
    }
  }
  return items.flat();
}

async function writeArchive(members: readonly Member[], compress: string, packing: Packing) {
  if (compress === 'zip') return writeZip(members, packing);
  const tar = await writeTar(members, packing);
  return compress === 'tar' ? tar : writeGzip(tar, packing);
}

async function fileItem(
  entry: InstallEntry,
  file: BuiltFile,
  compress: string,
  packing: Packing,
): Promise<Item> {
  const { content } = file.local;
  const path = pathOf(entry, file);
  const item = { entry, path, installed: content, executables: file.executable ? [path] : [] };
  if (isUncompressed(compress))
    return { ...item, compress, payload: content, localPath: file.local.path };
  if (!isArchive(compress))
    return { ...item, compress, payload: await writeGzip(content, packing) };
  // The client ignores the name of an archive's only member, but that name must still be one that
  // it can parse.
  const name = posix
    .basename(path)
    .replace(/[^\w.-]/g, '_')
    .slice(-TAR_PATH_BYTES);
  return { ...item, compress, payload: await writeArchive([{ name, content }], compress, packing) };
}

async function archiveItem(
  { entry, files }: BuiltFolder,
  compress: string,
  taken: Set<string>,
  packing: Packing,
): Promise<Item> {
  const unfit = files.filter(
    ({ relative }) => relative.length > TAR_PATH_BYTES || /[^ -~]/.test(relative),
  );
  if (compress !== 'zip' && unfit.length > 0) {
    const names = listOf(
      unfit.map(({ relative }) => quote(relative)),
      'and',
      3,
    );
    const message = `From a tar the client misplaces paths over ${TAR_PATH_BYTES} bytes and garbles accents, as in ${names}.`;
    throw userError(message, 'Use compress: zip.', entry.at('compress'));
  }
  const folder = plainPath(entry.to);
  const stem = [folder === APPHOME ? 'app' : posix.basename(folder), platformLabel(entry)]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w-]+/g, '');
  let path = `${folder}/${stem}${ARCHIVE_SUFFIX}`;
  for (let n = 2; taken.has(path); n++) path = `${folder}/${stem}${n}${ARCHIVE_SUFFIX}`;
  taken.add(path);
  const members = files.map(({ relative, local }) => ({
    name: relative,
    content: local.content,
    place: entry.at('from'),
  }));
  const installedPath = ({ relative }: BuiltFile) => `${folder}/${relative}`;
  return {
    entry,
    path,
    compress,
    payload: await writeArchive(members, compress, packing),
    members: files.map(installedPath),
    executables: files.filter((file) => file.executable).map(installedPath),
  };
}

/** Whether a file's first bytes fit the given compression. */
function looksLike(compress: string, head: string): boolean {
  if (compress === 'zip') return head.startsWith('PK');
  if (compress === 'tar') return /^[0-7 \0]{8}$/.test(head.slice(148, 156));
  return head.startsWith(compress.includes('gz') ? '\x1f\x8b' : 'BZh');
}

async function packedItem(
  entry: InstallEntry,
  { local, relative, executable }: BuiltFile,
): Promise<Item> {
  const ending = compressionOfName(local.path);
  const compress = entry.compress ?? ending;
  if (compress === undefined || isUncompressed(compress)) {
    throw userError(
      `${quote(relative)} does not end in a compression that the client knows.`,
      'Set compress, or remove packed.',
      entry.at('from'),
    );
  }
  if (!looksLike(compress, await local.content.head(512))) {
    const remedy = entry.packed
      ? 'Correct compress.'
      : 'Waybill does not write bzip2: pack the file first, or use gz.';
    throw userError(
      `${quote(relative)} is not packed as ${compress}.`,
      remedy,
      entry.at('compress'),
    );
  }
  if (ending !== undefined && isArchive(ending) && !isArchive(compress)) {
    throw userError(
      `With compress: ${compress} the client would leave ${quote(relative)} as a tar.`,
      `Use ${ending}.`,
      entry.at('compress'),
    );
  }
  const name =
    entry.name === undefined && ending ? relative.slice(0, -ending.length - 1) : relative;
  const path = plainPath(`${entry.to}/${name}`);
  const named = entry.executable
    .filter((it) => !isGlob(it))
    .map((it) => plainPath(`${entry.to}/${it}`));
  if (isArchive(compress) && named.length < entry.executable.length) {
    throw userError(
      'Waybill does not look into a packed archive, so a glob matches nothing.',
      'Name each executable.',
      entry.at('executable'),
    );
  }
  const executables = isArchive(compress)
    ? named
    : executable || named.includes(path)
      ? [path]
      : [];
  return { entry, path, compress, payload: local.content, localPath: local.path, executables };
}
