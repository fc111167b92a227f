import { optional, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { onlyKey } from '../../release/file-entry.js';
import { feedEndingIn, packageKeys } from '../shared/package-manager/keys.js';

export const schema = section({
  feed: optional(
    feedEndingIn('.json'),
    "The manifest's path in the bucket. Default: `bucket/{name}.json`.",
  ),
  ...packageKeys,
  only: onlyKey,
});

export type ScoopOptions = ValueOf<typeof schema>;
