import { optional, required, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { matching, text, url } from '../../documents/fields/scalars.js';
import { serverKeys } from '../shared/server-keys.js';

export const schema = section({
  url: required(url, "The server's address, without `/api`."),
  project: required(
    matching(/^[\w.-]+$/, "the project's short name, as in /projects/NAME"),
    "The project's short name.",
  ),
  package: optional(text, 'The package that gets the release. Default: `name`.'),
  ...serverKeys,
});

export type TuleapOptions = ValueOf<typeof schema>;
