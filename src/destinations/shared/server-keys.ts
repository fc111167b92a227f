import { preset } from '../../documents/fields/collections.js';
import { flag } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';

/** The config keys of every destination that signs in to a server. */
export const serverKeys = {
  only: onlyKey,
  'allow-http': preset(flag, false, 'Whether credentials may travel over plain http.'),
};
