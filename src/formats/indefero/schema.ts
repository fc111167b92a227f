import { list, optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { fileName, integer, text } from '../../documents/fields/scalars.js';
import { MIB } from '../../io/limits.js';
import { onlyKey } from '../../release/file-entry.js';
import type { Identity } from '../../release/release.js';

/**
 * This is PHP's default `upload_max_filesize`, which is the lowest default limit that applies to an
 * upload.
 */
export const DEFAULT_UPLOAD_BYTES = 2 * MIB;

export const schema = section({
  name: optional(fileName, "The archive's name. Default: `{name}-{version}-indefero.zip`."),
  only: onlyKey,
  'extra-extensions': preset(
    list(text),
    [],
    'What the server allows beyond its defaults (`idf_extra_upload_ext`).',
  ),
  'exclusive-classes': preset(
    list(text),
    ['Type'],
    'The label classes of which a file may have one (`labels_download_one_max`).',
  ),
  'max-size': preset(
    integer(1),
    DEFAULT_UPLOAD_BYTES,
    'The largest archive that the server takes, in bytes.',
  ),
});

export type IndeferoOptions = ValueOf<typeof schema>;

export const archiveName = (options: IndeferoOptions, { name, version }: Identity): string =>
  options.name ?? `${name.replace(/[/\\]/g, '-')}-${version}-indefero.zip`;
