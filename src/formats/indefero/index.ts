import { MIB } from '../../io/limits.js';
import { list, optional, preset, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { fileName, integer, text } from '../../io/schema/scalars.js';
import { onlyKey } from '../../release/file-entry.js';
import type { Identity } from '../../release/release.js';
import type { Format } from '../contract.js';

/** PHP's default `upload_max_filesize`, the lowest of the limits that an upload meets. */
export const DEFAULT_UPLOAD_BYTES = 2 * MIB;

const schema = section({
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

export const indefero: Format<IndeferoOptions> = {
  key: 'indefero',
  description: 'An InDefero upload archive: the files with a manifest.xml.',
  schema,
  assetNames: (options, release) => [archiveName(options, release)],
  review: async (options, files) => (await import('./manifest.js')).review(options, files),
  writer: () => import('./write.js'),
  reader: () => import('./read.js'),
};
