import { badValue } from '../../../documents/fields/field.js';
import { decodeText } from '../../../documents/text.js';
import { Content } from '../../../io/content.js';
import { type Place, type UserError, userError } from '../../../io/findings.js';
import { MIB } from '../../../io/limits.js';
import { tooLarge } from '../../../io/rules.js';
import type { Workspace } from '../../../io/workspace.js';

/** An OpenPGP key with a photo and years of certifications stays far below this. */
const KEY_FILE_BYTES = 4 * MIB;

export interface PublicKeyFile {
  readonly label: string;
  readonly bytes: Buffer;
  /** The place in the config that names the key file. */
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

export async function openPublicKeyFile(
  given: string,
  place: Place,
  workspace: Workspace,
): Promise<PublicKeyFile> {
  const { path, content } = await workspace.require(given, place);
  const label = workspace.label(path);
  if (content.size > KEY_FILE_BYTES) throw tooLarge(label, KEY_FILE_BYTES);
  return { label, bytes: await content.bytes(), place };
}

/** A key that was exported without ASCII armour starts with one of these bytes. */
const PUBLIC_KEY_PACKET = [0x98, 0x99, 0xc6];
const SECRET_KEY_PACKET = [0x94, 0x95, 0xc5];

export const noOpenPgpKey = ({ label, place }: PublicKeyFile) =>
  badValue(
    place,
    `${label} is not an OpenPGP public key, or is damaged.`,
    'Save the output of gpg --armor --export there.',
  );

/**
 * Returns a public key file in a form that gpg can import. gpg refuses a file with a byte-order
 * mark.
 */
export function readOpenPgpKey(file: PublicKeyFile): Content {
  const [first = 0] = file.bytes;
  if (PUBLIC_KEY_PACKET.includes(first)) return Content.of(file.bytes);
  if (SECRET_KEY_PACKET.includes(first)) throw secretKeyInConfig(file);
  const { plain } = decodeText(file.label, file.bytes);
  if (plain.includes('-----BEGIN PGP PRIVATE KEY BLOCK-----')) throw secretKeyInConfig(file);
  if (plain.includes('-----BEGIN PGP PUBLIC KEY BLOCK-----')) return Content.of(plain);
  throw noOpenPgpKey(file);
}
