/** The variables that hold signing keys and their passwords. */
export const KEY_VARIABLES = [
  'SPARKLE_PRIVATE_KEY',
  'TAURI_SIGNING_PRIVATE_KEY',
  'TAURI_SIGNING_PRIVATE_KEY_PASSWORD',
  'MINISIGN_SECRET_KEY',
  'MINISIGN_PASSWORD',
  'GPG_PRIVATE_KEY',
  'GPG_PASSPHRASE',
] as const;

/** Gives nothing on a pull request. */
export type Keys = (name: (typeof KEY_VARIABLES)[number]) => string | undefined;
