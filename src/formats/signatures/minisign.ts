import { badValue } from '../../documents/fields/field.js';
import { decodeText } from '../../documents/text.js';
import type { Place } from '../../io/findings.js';
import {
  isSameMinisignKey,
  minisignFault,
  type MinisignPublicKey,
  parseMinisignPublicKey,
  parseMinisignSignature,
  signWithMinisign,
  unlockMinisignKey,
} from '../shared/signing/minisign.js';
import { otherKey, type PublicKeyFile, secretKeyInConfig } from '../shared/signing/public-key.js';
import { MINISIGN_VARIABLES } from './schema.js';
import { type Check, type Scheme } from './scheme.js';

const checkWith =
  (key: MinisignPublicKey): Check =>
  async (content, bytes) => {
    const signature = parseMinisignSignature(bytes.toString());
    return signature
      ? minisignFault(content, signature, key)
      : 'has a signature that minisign cannot read';
  };

function readPublicKey(file: PublicKeyFile): MinisignPublicKey {
  const { text } = decodeText(file.label, file.bytes);
  const key = parseMinisignPublicKey(text);
  if (key) return key;
  if (/^untrusted comment:.* secret key\s+\S{212}/.test(text)) throw secretKeyInConfig(file);
  throw badValue(
    file.place,
    `${file.label} is not a minisign public key.`,
    text.includes('BEGIN PGP') ? 'Add with: gpg.' : 'Name the .pub file that minisign -G wrote.',
  );
}

export function minisignScheme(file: PublicKeyFile | undefined, place: Place): Scheme {
  const publicKey = file && readPublicKey(file);
  return {
    keyVariable: MINISIGN_VARIABLES.keyVariable,
    check: publicKey && checkWith(publicKey),
    async unlock(text, keys) {
      const password = keys(MINISIGN_VARIABLES.passwordVariable);
      const key = await unlockMinisignKey(text, password, { ...MINISIGN_VARIABLES, place });
      if (publicKey && !isSameMinisignKey(publicKey, key.publicKey))
        throw otherKey(MINISIGN_VARIABLES.keyVariable, key.publicKey.id, file);
      return {
        check: checkWith(key.publicKey),
        sign(content, name, time) {
          const seconds = Math.floor(time.getTime() / 1000);
          return signWithMinisign(content, key, `timestamp:${seconds}\tfile:${name}\thashed`);
        },
      };
    },
    close: () => undefined,
  };
}
