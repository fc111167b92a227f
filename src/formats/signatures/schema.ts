import { list, optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { flag, localPath, oneOf, text } from '../../documents/fields/scalars.js';

export const schema = section(
  {
    with: preset(
      oneOf(['minisign', 'gpg'], { pgp: 'gpg', openpgp: 'gpg', gnupg: 'gpg' }),
      'minisign',
      'The kind of signature. `gpg` runs the installed program in a temporary home.',
    ),
    'public-key': optional(
      localPath,
      "The public key's file; for minisign also the key itself. `publish` and `verify` check every signature against it.",
    ),
    all: preset(flag, false, 'Sign every asset, and not only the checksum file.'),
    only: optional(list(text), 'With `all`: the ids of the files to sign. Default: every asset.'),
  },
  'with',
);

export type SignatureOptions = ValueOf<typeof schema>;

export const EXTENSIONS = { minisign: '.minisig', gpg: '.asc' } as const;

export const MINISIGN_VARIABLES = {
  keyVariable: 'MINISIGN_SECRET_KEY',
  passwordVariable: 'MINISIGN_PASSWORD',
} as const;

export const SIGNATURE_NAME = /\.(minisig|asc|sig)$/i;

/** A file that is itself a signature is never signed. */
export const isSignatureName = (name: string): boolean => SIGNATURE_NAME.test(name);
