import { createHash } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { type Content, fileChanged } from '../../../io/content.js';
import { KEY_BYTES, SIGNATURE_BYTES } from './ed25519.js';

// This file implements Ed25519 (RFC 8032, section 5.1) for files of any size. node:crypto needs the
// whole file in memory, stops at 2 GiB, and cannot use an expanded key without its seed.

const { Point } = ed25519;
const ORDER = Point.Fn.ORDER;

/**
 * An expanded Ed25519 key: the two halves of the seed's hash, and the public key that follows from
 * the first half.
 */
export interface ExpandedKey {
  readonly scalar: bigint;
  readonly prefix: Buffer;
  readonly publicKey: Buffer;
}

const scalarOf = (bytes: Uint8Array) => bytesToNumberLE(bytes) % ORDER;
const hashOf = (...start: Uint8Array[]) => createHash('sha512').update(Buffer.concat(start));

/** Builds an expanded key from the 64 bytes of a seed's SHA-512 hash. */
export function expandedKey(bytes: Buffer): ExpandedKey {
  const clamped =
    (bytesToNumberLE(bytes.subarray(0, KEY_BYTES)) & (2n ** 254n - 8n)) | (2n ** 254n);
  const scalar = clamped % ORDER;
  const publicKey = Buffer.from(Point.BASE.multiply(scalar).toBytes());
  return { scalar, prefix: bytes.subarray(KEY_BYTES), publicKey };
}

export const expandSeed = (seed: Buffer): ExpandedKey => expandedKey(hashOf(seed).digest());

/**
 * Signs content, which takes two passes over its bytes. `name` appears in the error if the content
 * changes between the passes.
 */
export async function signStreamed(
  name: string,
  content: Content,
  { scalar, prefix, publicKey }: ExpandedKey,
): Promise<Buffer> {
  const first = hashOf(prefix);
  for await (const chunk of content.chunks()) first.update(chunk);
  const nonce = scalarOf(first.digest());
  const commitment = Point.BASE.multiply(nonce).toBytes();

  const [challenge, second] = [hashOf(commitment, publicKey), hashOf(prefix)];
  for await (const chunk of content.chunks()) {
    challenge.update(chunk);
    second.update(chunk);
  }
  // Signing two different contents with the same nonce would reveal the private key, so a file that
  // has changed is refused.
  if (scalarOf(second.digest()) !== nonce) throw fileChanged(name);
  const proof = (nonce + scalarOf(challenge.digest()) * scalar) % ORDER;
  return Buffer.concat([commitment, numberToBytesLE(proof, KEY_BYTES)]);
}

export async function verifyStreamed(
  content: Content,
  signature: Buffer,
  publicKey: Buffer,
): Promise<boolean> {
  if (signature.length !== SIGNATURE_BYTES || !ed25519.utils.isValidPublicKey(publicKey, false))
    return false;
  const commitment = signature.subarray(0, KEY_BYTES);
  const proof = bytesToNumberLE(signature.subarray(KEY_BYTES));
  if (proof >= ORDER) return false;
  const challenge = hashOf(commitment, publicKey);
  for await (const chunk of content.chunks()) challenge.update(chunk);
  const claimed = Point.fromBytes(publicKey).multiplyUnsafe(scalarOf(challenge.digest()));
  return commitment.equals(Point.BASE.multiplyUnsafe(proof).subtract(claimed).toBytes());
}
