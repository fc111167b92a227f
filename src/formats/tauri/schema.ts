import { optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { innerPathField, localPath, oneOf, text } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';

export const DEFAULT_CONFIG = 'src-tauri/tauri.conf.json';

export const schema = section({
  feed: preset(innerPathField, 'latest.json', 'The path of the feed.'),
  config: optional(
    localPath,
    `The application's config, whose public key and version are checked. Default: \`${DEFAULT_CONFIG}\` or its JSON5 or TOML form, if it exists.`,
  ),
  'public-key': optional(
    text,
    "The key that installed applications trust, as `tauri signer generate` prints it. Default: the config's `pubkey`.",
  ),
  windows: optional(
    oneOf(['nsis', 'msi']),
    'Which installer gets the plain Windows key. Default: as in the feed so far, else `nsis`.',
  ),
  only: onlyKey,
});

export type TauriOptions = ValueOf<typeof schema>;

export const KEY_VARIABLE = 'TAURI_SIGNING_PRIVATE_KEY';
export const PASSWORD_VARIABLE = 'TAURI_SIGNING_PRIVATE_KEY_PASSWORD';
