/**
 * The environment variables that hold the OpenPGP key. Every format that signs with it lists them
 * as its secrets.
 */
export const OPENPGP_VARIABLES = {
  keyVariable: 'GPG_PRIVATE_KEY',
  passwordVariable: 'GPG_PASSPHRASE',
} as const;
