import { decodeBase64 } from '../../io/signing/ed25519.js';
import {
  type MinisignPublicKey,
  type MinisignSignature,
  parseMinisignPublicKey,
  parseMinisignSignature,
} from '../../io/signing/minisign.js';
import { compareSemVer, parseSemVer, type SemVer } from '../../release/semver.js';

// Tauri's keys and signatures are minisign's files, in base64 once more.

export const parseUpdaterVersion = (text: string | undefined): SemVer | undefined =>
  parseSemVer(text?.replace(/^v+/, '') ?? '');

export function isSameVersion(a: string, b: string): boolean {
  const [first, second] = [a, b].map(parseUpdaterVersion);
  return first && second ? compareSemVer(first, second) === 0 : a === b;
}

/** As strict as the updater, which trims nothing. */
export const parseSignature = (text: string): MinisignSignature | undefined =>
  parseMinisignSignature(decodeBase64(text)?.toString() ?? '');

/** The updater refuses minisign's bare `RW...` line. */
export function parsePublicKey(text: string): MinisignPublicKey | undefined {
  const file = decodeBase64(text)?.toString();
  return file?.startsWith('untrusted comment:') ? parseMinisignPublicKey(file) : undefined;
}

export const signedVersion = ({ trustedComment }: MinisignSignature): string | undefined =>
  /(?:^|\t)version:([^\t]*)/.exec(trustedComment)?.[1];
