import type { Content } from '../../io/content.js';
import { type Place, type UserError, userError } from '../../io/findings.js';
import { KIB } from '../../io/limits.js';
import type { Keys } from '../../release/keys.js';

/** A signature takes about 1 KiB at most, and an asset of its name may be anything. */
export const SIGNATURE_FILE_BYTES = 64 * KIB;

/** Undefined for a good signature. Else what is wrong, worded to follow the file's name. */
export type Check = (content: Content, signature: Buffer) => Promise<string | undefined>;

export interface Signer {
  sign(content: Content, name: string, time: Date): Promise<string>;
  /** Against the public half of the private key. */
  readonly check: Check;
}

/** One kind of signature, with the config's public key. */
export interface Scheme {
  readonly keyVariable: string;
  /** Undefined without a public key. */
  readonly check: Check | undefined;
  /** Refuses a private key that does not belong to the public one. */
  unlock(privateKey: string, keys: Keys): Promise<Signer>;
  close(): void;
}

export interface PublicKeyFile {
  readonly label: string;
  readonly bytes: Buffer;
  /** Where the config names it. */
  readonly place: Place;
}

export const otherKey = (variable: string, id: string, file: PublicKeyFile): UserError =>
  userError(
    `${variable} holds the key ${id}, which is not the one in ${file.label}.`,
    'Set the private key that your users know, or give them the new public key and name it here.',
    file.place,
  );

export const secretKeyInConfig = ({ label, place }: PublicKeyFile): UserError =>
  userError(
    `${label} holds a secret key.`,
    'Name the public key here. If the secret one was committed, replace the pair.',
    place,
  );
