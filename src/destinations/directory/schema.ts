import { optional, required, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { localPath, url } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';

export const schema = section(
  {
    path: required(localPath, 'The folder. Assets go to `PATH/TAG/`, and feeds to `PATH/`.'),
    url: optional(url, 'Where the folder is served. Feeds name it.'),
    only: onlyKey,
  },
  'path',
);

export type DirectoryOptions = ValueOf<typeof schema>;
