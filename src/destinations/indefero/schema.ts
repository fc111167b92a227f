import { required, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { matching, url } from '../../documents/fields/scalars.js';
import { serverKeys } from '../shared/server-keys.js';

export const schema = section({
  url: required(url, "The server's address up to `/p/`, with `/index.php` if its pages have that."),
  project: required(
    matching(/^[\w-]+$/, "the project's short name, as in /p/NAME/"),
    "The project's short name.",
  ),
  ...serverKeys,
});

export type IndeferoOptions = ValueOf<typeof schema>;

/** Compares file names without letter case, as an InDefero server on MySQL does. */
export const nameKey = (name: string): string => name.toLowerCase();
