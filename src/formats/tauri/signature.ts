import { quote } from '../../io/wording.js';
import { compareWithBuild, parseSemVer, type SemVer } from '../../release/semver.js';
import { decodeBase64 } from '../shared/signing/ed25519.js';
import {
  type MinisignPublicKey,
  type MinisignSignature,
  parseMinisignPublicKey,
  parseMinisignSignature,
} from '../shared/signing/minisign.js';

// Tauri's keys and signatures are minisign files, encoded once more in base64.

export const parseUpdaterVersion = (text: string | undefined): SemVer | undefined =>
  parseSemVer(text?.replace(/^v+/, '') ?? '');

export function isSameVersion(a: string, b: string): boolean {
  const [first, second] = [a, b].map(parseUpdaterVersion);
  return first && second ? compareWithBuild(first, second) === 0 : a === b;
}

/** Parses a signature as strictly as the updater, which does not trim whitespace. */
export const parseSignature = (text: string): MinisignSignature | undefined =>
  parseMinisignSignature(decodeBase64(text)?.toString() ?? '');

/**
 * Parses a public key. The updater requires the whole key file in base64, and refuses minisign's
 * bare `RW...` line.
 */
export function parsePublicKey(text: string): MinisignPublicKey | undefined {
  const file = decodeBase64(text)?.toString();
  return file?.startsWith('untrusted comment:') ? parseMinisignPublicKey(file) : undefined;
}

/**
 * Checks the version in a signature's trusted comment. If the updater would refuse it, this returns
 * a phrase to follow the file's name.
 */
export function signedVersionFault(
  { trustedComment }: MinisignSignature,
  version: string,
  isRequired = false,
): string | undefined {
  const signed = /(?:^|\t)version:([^\t]*)/.exec(trustedComment)?.[1];
  if (signed === undefined)
    return isRequired ? 'is signed with no version, and the application requires one' : undefined;
  if (!parseUpdaterVersion(version) || isSameVersion(signed, version)) return undefined;
  return `is signed as version ${quote(signed)}, and the feed announces ${version}`;
}
