import { createHash, type KeyObject, scrypt, sign, verify } from 'node:crypto';
import { blake2b } from '@noble/hashes/blake2.js';
import type { Content } from '../../../io/content.js';
import { type Place, userError } from '../../../io/findings.js';
import { GIB, MIB } from '../../../io/limits.js';
import { formatSize } from '../../../io/wording.js';
import {
  decodeBase64,
  privateKeyOfSeed,
  publicBytesOf,
  publicKeyObject,
  SIGNATURE_BYTES,
} from './ed25519.js';
import { OTHER_BYTES, signedByAnother } from './faults.js';
import { verifyStreamed } from './streamed-ed25519.js';

export interface MinisignPublicKey {
  /** The key's id in upper-case hex, as minisign shows it. */
  readonly id: string;
  readonly bytes: Buffer;
}

export interface MinisignSecretKey {
  readonly publicKey: MinisignPublicKey;
  readonly privateKey: KeyObject;
}

export interface MinisignSignature {
  readonly keyId: string;
  /** False for a legacy signature, which signs the whole file instead of the file's digest. */
  readonly prehashed: boolean;
  readonly ofFile: Buffer;
  readonly trustedComment: string;
  readonly ofComment: Buffer;
}

/**
 * Names the variables that hold a secret key, so that messages can refer to the key without quoting
 * it.
 */
export interface SecretKeySource {
  readonly keyVariable: string;
  readonly passwordVariable: string;
  readonly place?: Place | undefined;
}

const UNTRUSTED = 'untrusted comment: ';
const TRUSTED = 'trusted comment: ';
const PUBLIC_KEY_BYTES = 42;
const SECRET_KEY_BYTES = 158;
const SIGNATURE_LINE_BYTES = 74;
/** These are minisign's own scrypt limits. No known tool writes higher ones. */
const MOST_OPERATIONS = 2 ** 25;
const MOST_MEMORY = GIB;

const idText = (bytes: Buffer) => Buffer.from(bytes).reverse().toString('hex').toUpperCase();
const idBytes = (id: string) => Buffer.from(id, 'hex').reverse();

/**
 * Decodes the key in a key file. The key is the last word, whether it is on its own line or follows
 * the comment after a space.
 */
const keyBytes = (text: string) => decodeBase64(text.trim().split(/\s/).at(-1) ?? '');

/** Parses a public key file, or the file's second line alone. */
export function parseMinisignPublicKey(text: string): MinisignPublicKey | undefined {
  const bytes = keyBytes(text);
  if (bytes?.length !== PUBLIC_KEY_BYTES || bytes.toString('latin1', 0, 2) !== 'Ed')
    return undefined;
  return { id: idText(bytes.subarray(2, 10)), bytes: bytes.subarray(10) };
}

export const isSameMinisignKey = (a: MinisignPublicKey, b: MinisignPublicKey): boolean =>
  a.id === b.id && a.bytes.equals(b.bytes);

export function parseMinisignSignature(text: string): MinisignSignature | undefined {
  const [untrusted, second = '', trusted, fourth = ''] = text.split(/\r?\n/, 4);
  const [line, ofComment] = [decodeBase64(second), decodeBase64(fourth)];
  if (!untrusted?.startsWith(UNTRUSTED) || !trusted?.startsWith(TRUSTED)) return undefined;
  if (line?.length !== SIGNATURE_LINE_BYTES || ofComment?.length !== SIGNATURE_BYTES)
    return undefined;
  const algorithm = line.toString('latin1', 0, 2);
  if (algorithm !== 'ED' && algorithm !== 'Ed') return undefined;
  return {
    keyId: idText(line.subarray(2, 10)),
    prehashed: algorithm === 'ED',
    ofFile: line.subarray(10),
    trustedComment: trusted.slice(TRUSTED.length),
    ofComment,
  };
}

const unlocked = new Map<string, Promise<MinisignSecretKey>>();

/**
 * Decrypts a secret key. The result is cached, since decrypting takes seconds and up to 1 GiB of
 * memory. A missing password counts as empty.
 */
export function unlockMinisignKey(
  text: string,
  password: string | undefined,
  source: SecretKeySource,
): Promise<MinisignSecretKey> {
  const recipe = JSON.stringify([text, password, source]);
  const name = createHash('sha256').update(recipe).digest('hex');
  const key = unlocked.get(name) ?? unlock(text, password ?? '', source);
  unlocked.set(name, key);
  return key;
}

async function unlock(
  text: string,
  password: string,
  { keyVariable, passwordVariable, place }: SecretKeySource,
): Promise<MinisignSecretKey> {
  const damaged = (cause: string) =>
    userError(
      `${keyVariable} ${cause}.`,
      'Set it to the whole content of the secret key file.',
      place,
    );
  if (parseMinisignPublicKey(text)) throw damaged('holds a public key, not the secret one');
  const bytes = keyBytes(text);
  const header = bytes?.toString('latin1', 0, 6);
  if (bytes?.length !== SECRET_KEY_BYTES || (header !== 'EdScB2' && header !== 'Ed\0\0B2'))
    throw damaged('is not a secret key, or is damaged');
  const secret = bytes.subarray(54);
  if (header !== 'EdScB2') {
    const key = keyOf(secret);
    if (key) return key;
    throw damaged('is damaged: its parts do not belong together');
  }

  const operations = Number(bytes.readBigUInt64LE(38));
  const memory = Number(bytes.readBigUInt64LE(46));
  if (memory > MOST_MEMORY || operations > MOST_OPERATIONS)
    throw damaged('is damaged: it asks for more time or memory to decrypt than any key needs');
  const cost = scryptCost(operations, memory);
  // minisign reads the password as a line, so a line end is never part of it.
  const line = password.replace(/[\r\n]+$/, '');
  const mask = await derive(line, bytes.subarray(6, 38), secret.length, cost).catch(() => {
    throw userError(
      `${keyVariable} could not be decrypted, which takes ${formatSize(memory)} of memory.`,
      'Use a runner with more memory, or a key without a password.',
      place,
    );
  });
  const key = keyOf(Buffer.from(secret.map((byte, index) => byte ^ mask.readUInt8(index))));
  if (key) return key;
  throw userError(
    line === ''
      ? `${keyVariable} needs a password, and ${passwordVariable} is not set.`
      : `${passwordVariable} is not the password of ${keyVariable}, or that key is damaged.`,
    `Set ${passwordVariable} to the password that the key was made with.`,
    place,
  );
}

/**
 * Builds the key pair from decrypted bytes. Returns undefined if the seed does not match the stored
 * public key, as happens with a wrong password.
 */
function keyOf(secret: Buffer): MinisignSecretKey | undefined {
  const privateKey = privateKeyOfSeed(secret.subarray(8, 40));
  const bytes = publicBytesOf(privateKey);
  if (!bytes.equals(secret.subarray(40, 72))) return undefined;
  // The checksum is verified because nothing else protects the key's id. minisign leaves the
  // checksum empty in a key without a password.
  const checksum = secret.subarray(72);
  if (checksum.some(Boolean)) {
    const covered = Buffer.concat([Buffer.from('Ed'), secret.subarray(0, 72)]);
    if (!checksum.equals(blake2b(covered, { dkLen: checksum.length }))) return undefined;
  }
  return { privateKey, publicKey: { id: idText(secret.subarray(0, 8)), bytes } };
}

interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** Derives scrypt's parameters from the two limits in a key file, in the same way as libsodium. */
function scryptCost(operationLimit: number, memory: number): ScryptCost {
  const r = 8;
  const operations = Math.max(operationLimit, 32768);
  const boundByTime = operations < memory / 32;
  const most = boundByTime ? operations / (4 * r) : memory / (128 * r);
  const N = 2 ** Math.max(1, Math.floor(Math.log2(most)));
  return { N, r, p: boundByTime ? 1 : Math.floor(operations / (4 * N * r)) };
}

function derive(password: string, salt: Buffer, length: number, cost: ScryptCost): Promise<Buffer> {
  const maxmem = 128 * cost.r * (cost.N + cost.p) + MIB;
  return new Promise((resolve, reject) => {
    scrypt(password, salt, length, { ...cost, maxmem }, (thrown, mask) =>
      thrown ? reject(thrown) : resolve(mask),
    );
  });
}

const prehashes = new WeakMap<Content, Buffer>();

async function prehash(content: Content): Promise<Buffer> {
  const known = prehashes.get(content);
  if (known) return known;
  const hash = createHash('blake2b512');
  for await (const chunk of content.chunks()) hash.update(chunk);
  const digest = hash.digest();
  prehashes.set(content, digest);
  return digest;
}

/**
 * Returns the text of a minisign signature file. The same key, content and comments always give the
 * same text.
 */
export async function signWithMinisign(
  content: Content,
  { privateKey, publicKey }: MinisignSecretKey,
  trustedComment: string,
  untrustedComment = 'signature from minisign secret key',
): Promise<string> {
  const comment = trustedComment.replace(/[\r\n]/g, ' ');
  const ofFile = sign(null, await prehash(content), privateKey);
  const ofComment = sign(null, Buffer.concat([ofFile, Buffer.from(comment)]), privateKey);
  const line = Buffer.concat([Buffer.from('ED'), idBytes(publicKey.id), ofFile]);
  return [
    UNTRUSTED + untrustedComment,
    line.toString('base64'),
    TRUSTED + comment,
    ofComment.toString('base64'),
    '',
  ].join('\n');
}

/**
 * Checks a signature's key and trusted comment, which does not need the signed file. Returns a
 * phrase to follow the file's name if the check fails.
 */
export function minisignKeyFault(
  { keyId, ofFile, trustedComment, ofComment }: MinisignSignature,
  key: MinisignPublicKey,
): string | undefined {
  if (keyId !== key.id) return signedByAnother(keyId, key.id);
  const signed = Buffer.concat([ofFile, Buffer.from(trustedComment)]);
  if (verify(null, signed, publicKeyObject(key.bytes), ofComment)) return undefined;
  return 'has a signature that is damaged, or whose trusted comment was changed';
}

/**
 * Checks a signature. Returns undefined if the signature is good, or else a phrase to follow the
 * file's name.
 */
export async function minisignFault(
  content: Content,
  signature: MinisignSignature,
  key: MinisignPublicKey,
): Promise<string | undefined> {
  const fault = minisignKeyFault(signature, key);
  if (fault) return fault;
  const isGood = signature.prehashed
    ? verify(null, await prehash(content), publicKeyObject(key.bytes), signature.ofFile)
    : await verifyStreamed(content, signature.ofFile, key.bytes);
  return isGood ? undefined : OTHER_BYTES;
}
