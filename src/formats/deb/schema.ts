import { preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { matching } from '../../documents/fields/scalars.js';
import { linuxPackageKeys } from '../shared/linux-packages/write/keys.js';
import type { RelationSyntax } from '../shared/linux-packages/write/relations.js';

/** A version may start with an epoch and end in a revision, as in `1:2.30-1`. */
const SYNTAX: RelationSyntax = {
  manager: 'dpkg',
  name: /^[a-z\d][a-z\d+.-]+(:[a-z\d-]+)?$/,
  version: /^(\d+:)?\d[a-zA-Z\d.+~-]*(?<!-)$/,
};

export const schema = section({
  ...linuxPackageKeys(SYNTAX, 'foo_1.2.0_amd64.deb'),
  section: preset(
    matching(/^[a-z][a-z\d/-]*$/, "one of Debian's sections, such as utils, net or devel"),
    'utils',
    'The section in which package managers list it.',
  ),
});

export type DebOptions = ValueOf<typeof schema>;
