import { optional, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { flag } from '../../documents/fields/scalars.js';
import { linuxPackageKeys } from '../shared/linux-packages/write/keys.js';
import type { RelationSyntax } from '../shared/linux-packages/write/relations.js';

/** A name may also be a file's path, or a capability such as `libssl.so.3()(64bit)`. */
const SYNTAX: RelationSyntax = {
  manager: 'rpm',
  name: /^[\w/][\w./+:@-]*(\([\w./+:@-]*\))*$/,
  version: /^(\d+:)?[\w.+~^]+(-[\w.+~^]+)?$/,
};

export const schema = section({
  ...linuxPackageKeys(SYNTAX, 'foo-1.2.0-1.x86_64.rpm'),
  sign: optional(
    flag,
    'Whether to sign the packages with `GPG_PRIVATE_KEY`. Default: `true` if `dnf` is on.',
  ),
});

export type RpmOptions = ValueOf<typeof schema>;
