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
  // Not only OpenPGP calls its signatures so.
  [/\.sig$/i, BYTES],
];

/** The `content-type` that a file's entry gives, else that of its extension. */
export function contentTypeOf(file: FileDescription | string): string {
  const [name, given] = typeof file === 'string' ? [file] : [file.name, file.contentType];
  const known = given ?? BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (known !== undefined) return known;
  // The library takes a name with no dot for an extension.
  if (!name.includes('.')) return BYTES;
  return mime.getType(name) ?? BYTES;
}
