import { joinBytes } from '../../../io/bytes.js';
import { Content } from '../../../io/content.js';
import { userError } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import { OTHER_BYTES, signedByAnother } from './faults.js';
import type { GpgHome, GpgResult } from './gpg-home.js';

/** These are libgpg-error codes. A status line has the code in the low 16 bits of its number. */
const BAD_PASSPHRASE = 11;
const NO_PASSPHRASE = 177;
const UNKNOWN_KEY = '9';

export interface GpgKey {
  readonly fingerprint: string;
  /** The ids of the key and of its subkeys. */
  readonly ids: readonly string[];
  /** Set if the key cannot sign today. The phrase follows "The key" in a message. */
  readonly unusable: string | undefined;
  /**
   * The Unix time at which the newest of the key, its subkeys and their self-signatures was
   * created.
   */
  readonly changed: number;
}

/** Parses the keys in the output of `gpg --with-colons`. */
function keysIn(listing: string): GpgKey[] {
  const blocks = listing.split(/^(?=(?:pub|sec):)/m).filter((it) => /^(pub|sec):/.test(it));
  return blocks.map((block) => {
    const records = block.split(/\r?\n/).map((line) => line.split(':'));
    const parts = records.filter(([type = '']) => /^(pub|sub|sec|ssb)$/.test(type));
    const [, validity, , , id, , , , , , , abilities = ''] = parts[0] ?? [];
    const selfSignatures = records.filter((it) => it[0] === 'sig' && it[4] === id);
    let unusable;
    if (validity === 'e') unusable = 'has expired';
    else if (validity === 'r') unusable = 'has been revoked';
    else if (!abilities.includes('S')) unusable = 'has no subkey that may sign today';
    return {
      fingerprint: records.find(([type]) => type === 'fpr')?.[9] ?? '',
      ids: parts.map((it) => it[4] ?? ''),
      unusable,
      changed: Math.max(...[...parts, ...selfSignatures].map((it) => Number(it[5]) || 0)),
    };
  });
}

/** Imports public keys into a home folder, and returns all keys that the folder then has. */
export async function importPublicKeys(home: GpgHome, file: Content): Promise<GpgKey[]> {
  await home.run(['--import'], file);
  return keysIn((await home.run(['--with-colons', '--list-keys'])).output);
}

/**
 * Imports the key in GPG_PRIVATE_KEY. If the variable holds several keys, the one that `wanted`
 * lists is used. gpg's own messages are not shown, because they quote the lines of a damaged key.
 */
export async function importSecretKey(
  home: GpgHome,
  text: string,
  wanted: readonly GpgKey[] = [],
): Promise<GpgKey> {
  const refuse = (message: string, remedy: string) => userError(message, remedy, home.place);
  // The key may also be given in base64, for CI systems whose variables cannot hold several lines.
  const key = text.includes('-----BEGIN')
    ? `${text.trim().replace(/^[ \t]+/gm, '')}\n`
    : Buffer.from(text, 'base64');
  const imported = await home.runWithAgent(['--import'], Content.of(key));
  const listing = await home.runWithAgent(['--with-colons', '--with-sig-list', '-K']);
  const keys = keysIn(listing.output);
  if (keys.length === 0) {
    if (!listing.ok)
      throw refuse(
        `gpg cannot list keys: ${listing.complaint}.`,
        'Check that gpg-agent is installed.',
      );
    throw refuse(
      imported.status('IMPORT_OK') && !text.includes('PRIVATE KEY')
        ? 'GPG_PRIVATE_KEY holds a public key, not the private one.'
        : 'GPG_PRIVATE_KEY is not an OpenPGP private key, or is damaged.',
      'Set it to the whole output of gpg --armor --export-secret-keys, line ends included.',
    );
  }
  const named = keys.filter((it) => wanted.some((other) => other.fingerprint === it.fingerprint));
  const candidates = named.length > 0 ? named : keys;
  const [chosen, ...others] = candidates.filter((it) => !it.unusable);
  if (!chosen) {
    throw refuse(
      `The key ${candidates[0]?.fingerprint ?? ''} in GPG_PRIVATE_KEY ${candidates[0]?.unusable ?? ''}.`,
      'Extend it or make a new one, and export it again.',
    );
  }
  if (others.length === 0) return chosen;
  const all = listOf([chosen, ...others].map((it) => it.fingerprint));
  throw refuse(`GPG_PRIVATE_KEY holds several keys: ${all}.`, 'Export only the one to sign with.');
}

/**
 * Returns an armoured signature, either detached or wrapped around the signed text. The same key,
 * content and time give the same result.
 */
export async function signWithGpg(
  home: GpgHome,
  content: Content,
  key: GpgKey,
  passphrase: string | undefined,
  time: Date,
  form: 'detached' | 'clearsigned',
): Promise<string> {
  // Readers refuse a signature that is older than its key.
  const seconds = Math.max(Math.floor(time.getTime() / 1000), key.changed);
  const line = passphrase?.replace(/[\r\n][^]*/, '') ?? '';
  const signed = await home.runWithAgent(
    [
      ...['--pinentry-mode', 'loopback', '--passphrase-fd', '0'],
      ...['--faked-system-time', `${seconds}!`, '--digest-algo', 'SHA512'],
      ...[
        '--local-user',
        key.fingerprint,
        '--armor',
        form === 'detached' ? '--detach-sign' : '--clearsign',
      ],
    ],
    // gpg takes the first line as the passphrase, and signs the rest.
    joinBytes([`${line}\n`, content]),
  );
  if (signed.ok) return signed.output.replaceAll('\r\n', '\n');
  const code = Number(signed.status('FAILURE')?.[1]) & 0xffff;
  if (code !== BAD_PASSPHRASE && code !== NO_PASSPHRASE) {
    throw userError(
      `gpg could not sign with the key ${key.fingerprint}: ${signed.complaint}.`,
      'Check that GPG_PRIVATE_KEY holds the secret part of a key that may sign.',
      home.place,
    );
  }
  throw userError(
    line === ''
      ? 'GPG_PRIVATE_KEY needs a passphrase, and GPG_PASSPHRASE is not set.'
      : 'GPG_PASSPHRASE is not the passphrase of GPG_PRIVATE_KEY, or that key is damaged.',
    'Set GPG_PASSPHRASE to the passphrase that protects the key.',
    home.place,
  );
}

/**
 * Checks a detached signature against the keys in the home folder. Returns undefined if the
 * signature is good, or else a phrase to follow the file's name.
 */
export async function gpgFault(
  home: GpgHome,
  content: Content,
  signature: Buffer,
  keys: readonly GpgKey[],
): Promise<string | undefined> {
  const args = ['--trust-model', 'always', '--verify', home.save(signature), '-'];
  const result = await home.run(args, content);
  return signatureFault(result, keys);
}

/**
 * Like `gpgFault`, for a clearsigned document. A good signature over any text but `content` is a
 * fault too.
 */
export async function clearsignedFault(
  home: GpgHome,
  content: Content,
  document: Buffer,
  keys: readonly GpgKey[],
): Promise<string | undefined> {
  const args = ['--trust-model', 'always', '--output', '-', '--verify', home.save(document)];
  const result = await home.run(args);
  const fault = signatureFault(result, keys);
  if (fault) return fault;
  // A clearsigned document covers neither the whitespace at the end of a line nor the final line
  // break.
  const signedPart = (text: string) =>
    text.replace(/\n$/, '').split('\n').map(trimLineEnd).join('\n');
  const expected = (await content.bytes()).toString();
  return signedPart(result.output) === signedPart(expected) ? undefined : OTHER_BYTES;
}

const trimLineEnd = (line: string) => line.replace(/(?<![ \t\r])[ \t\r]+$/, '');

function signatureFault(result: GpgResult, keys: readonly GpgKey[]): string | undefined {
  if (result.status('BADSIG')) return OTHER_BYTES;
  if (result.status('REVKEYSIG')) return 'is signed with a key that has been revoked';
  if (result.status('EXPKEYSIG')) return 'is signed with a key that has expired';
  if (result.status('EXPSIG')) return 'has a signature that has expired';
  if (result.ok && result.status('GOODSIG')) return undefined;
  const [id = '', , , , , reason] = result.status('ERRSIG') ?? [];
  if (reason !== UNKNOWN_KEY) return 'has a signature that gpg cannot read';
  const known = keys.flatMap(({ ids }) => ids);
  return signedByAnother(id, listOf(known, 'or'));
}
