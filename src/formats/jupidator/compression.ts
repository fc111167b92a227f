/** What Waybill can pack itself. */
export const WRITABLE = ['none', 'gz', 'gzip', 'zip', 'tar', 'tar.gz', 'tgz', 'tar.gzip'] as const;

/** Every value of `compress` that the client knows. */
export const COMPRESSIONS = [
  ...WRITABLE,
  ...(['bz', 'bz2', 'bzip2', 'tbz', 'tbz2', 'tar.bz', 'tar.bz2', 'tar.bzip2'] as const),
] as const;

export const isUncompressed = (compress: string): boolean => /^(none)?$/i.test(compress);

/** With two files or more, such a payload is merged into destdir, and its name only locates it. */
export const isArchive = (compress: string): boolean => /^(zip$|t)/i.test(compress);

/** What the client adds to the name in the URL: the value as it is written, but for zip. */
export function extensionOf(compress: string): string {
  if (isUncompressed(compress)) return '';
  return compress.toLowerCase() === 'zip' ? '.zip' : `.${compress}`;
}

/** The compression that a file's name ends in, the longest first. */
export function compressionOfName(name: string): string | undefined {
  return COMPRESSIONS.filter((it) => it !== 'none' && name.toLowerCase().endsWith(`.${it}`)).sort(
    (a, b) => b.length - a.length,
  )[0];
}

/** A name with an extension is taken for one file in an archive's wrapping. */
export const mayHoldSeveral = ({
  name = '',
  compress = '',
}: {
  name?: string;
  compress?: string;
}): boolean => isArchive(compress) && !/\.[a-z]/i.test(name);

/** Ends the name of an archive that Waybill packs, so that it is no installed path and is known again. */
export const ARCHIVE_SUFFIX = '-files';

export const isOwnArchive = ({ name, compress }: { name: string; compress: string }): boolean =>
  isArchive(compress) && /-files(-\d+)?$/.test(name);
