import { list, optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { innerPathField, matching } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';

const channel = matching(/^[A-Za-z\d-]+$/, 'a word of letters, digits and -, such as beta');

export const schema = section({
  feed: preset(innerPathField, '.', 'The folder of `latest.yml` and the other update files.'),
  channels: optional(
    list(channel),
    'The channels that a stable version updates beside `latest`. Default: `beta` and `alpha`, and `rc` once it exists.',
  ),
  'prerelease-channel': optional(
    channel,
    "The channel of a prerelease. Default: the word after the version's `-`.",
  ),
  only: onlyKey,
});

export type ElectronOptions = ValueOf<typeof schema>;
