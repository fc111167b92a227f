import mime from 'mime';
import type { FileDescription } from './files.js';

const BYTES = 'application/octet-stream';

/** These types take precedence over the mime library, which lacks some and has outdated ones. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/\.t?gz$/i, 'application/gzip'],
  [/\.txz$/i, 'application/x-xz'],
  [/\.zst$/i, 'application/zstd'],
  [/\.rpm$/i, 'application/x-rpm'],
  [/\.deb$/i, 'application/vnd.debian.binary-package'],
  [/\.dmg$/i, 'application/x-apple-diskimage'],
  [/\.(zip|whl|nupkg|vsix)$/i, 'application/zip'],
  [/^(md5|sha\d+)sums$|\.(md5|sha\d+|minisig)$/i, 'text/plain'],
  // The extension .sig is used by other tools besides OpenPGP, so it gets the generic type.
  [/\.sig$/i, BYTES],
];

/**
 * Returns the `content-type` of the file's entry in the config, or else the usual type for its
 * extension.
 */
export function contentTypeOf(file: FileDescription | string): string {
  const [name, given] = typeof file === 'string' ? [file] : [file.name, file.contentType];
  const known = given ?? BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (known !== undefined) return known;
  // The mime library would treat a name without a dot as an extension.
  if (!name.includes('.')) return BYTES;
  return mime.getType(name) ?? BYTES;
}
