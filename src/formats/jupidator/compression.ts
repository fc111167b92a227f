/** The compressions that Waybill can write. */
export const WRITABLE = ['none', 'gz', 'gzip', 'zip', 'tar', 'tar.gz', 'tgz', 'tar.gzip'] as const;

/** Every value of `compress` that the client knows. */
export const COMPRESSIONS = [
  ...WRITABLE,
  ...(['bz', 'bz2', 'bzip2', 'tbz', 'tbz2', 'tar.bz', 'tar.bz2', 'tar.bzip2'] as const),
] as const;

export const isUncompressed = (compress: string): boolean => /^(none)?$/i.test(compress);

/**
 * Whether a compression is an archive. The client unpacks an archive of several files into
 * `destdir`, and uses its `name` only for the URL.
 */
export const isArchive = (compress: string): boolean => /^(zip$|t)/i.test(compress);

/**
 * Returns the extension that the client appends to a file's name in the URL. That is the `compress`
 * value as written, except that zip is always in lower case.
 */
export function extensionOf(compress: string): string {
  if (isUncompressed(compress)) return '';
  return compress.toLowerCase() === 'zip' ? '.zip' : `.${compress}`;
}

/**
 * Returns the compression that a file name's extension stands for. The longest matching extension
 * wins.
 */
export function compressionOfName(name: string): string | undefined {
  return COMPRESSIONS.filter((it) => it !== 'none' && name.toLowerCase().endsWith(`.${it}`)).sort(
    (a, b) => b.length - a.length,
  )[0];
}

/**
 * Guesses whether a listed archive may contain several files. A name with an extension is assumed
 * to be a single wrapped file.
 */
export const mayHoldSeveral = ({
  name = '',
  compress = '',
}: {
  name?: string;
  compress?: string;
}): boolean => isArchive(compress) && !/\.[a-z]/i.test(name);

/**
 * Waybill appends this to the name of each archive that it packs. The name then clashes with no
 * installed path, and later releases can recognise the archive.
 */
export const ARCHIVE_SUFFIX = '-files';

export const isOwnArchive = ({ name, compress }: { name: string; compress: string }): boolean =>
  isArchive(compress) && /-files(-\d+)?$/.test(name);
