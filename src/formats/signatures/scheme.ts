import type { Content } from '../../io/content.js';
import { KIB } from '../../io/limits.js';
import type { Keys } from '../../release/keys.js';

/**
 * A real signature is at most about 1 KiB. This limit guards against an unrelated asset that has a
 * signature's name.
 */
export const SIGNATURE_FILE_BYTES = 64 * KIB;

/**
 * Checks a signature. Returns undefined if the signature is good, or else a phrase to follow the
 * file's name.
 */
export type Check = (content: Content, signature: Buffer) => Promise<string | undefined>;

export interface Signer {
  sign(content: Content, name: string, time: Date): Promise<string>;
  /** Checks a signature against the public key that belongs to the signer's private key. */
  readonly check: Check;
}

/** One kind of signature, minisign or OpenPGP, together with the config's public key. */
export interface Scheme {
  readonly keyVariable: string;
  /**
   * Checks a signature against the config's public key. This is undefined if the config names no
   * public key.
   */
  readonly check: Check | undefined;
  /** Decrypts the private key. Throws if that key does not belong to the config's public key. */
  unlock(privateKey: string, keys: Keys): Promise<Signer>;
  close(): void;
}
