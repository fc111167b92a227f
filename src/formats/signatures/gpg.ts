import { badValue } from '../../documents/fields/field.js';
import { decodeText } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import type { Place } from '../../io/findings.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { GpgHome } from '../shared/signing/gpg-home.js';
import { gpgFault, importPublicKeys, importSecretKey, signWithGpg } from '../shared/signing/gpg.js';
import { otherKey, type PublicKeyFile, type Scheme, secretKeyInConfig } from './scheme.js';

/** A key that was exported without ASCII armour starts with one of these bytes. */
const PUBLIC_KEY_PACKET = [0x98, 0x99, 0xc6];
const SECRET_KEY_PACKET = [0x94, 0x95, 0xc5];

const noPublicKey = ({ label, place }: PublicKeyFile) =>
  badValue(
    place,
    `${label} is not an OpenPGP public key, or is damaged.`,
    'Save the output of gpg --armor --export there.',
  );

/**
 * Returns a public key file in a form that gpg can import. gpg refuses a file with a byte-order
 * mark.
 */
function readPublicKey(file: PublicKeyFile): Content {
  const [first = 0] = file.bytes;
  if (PUBLIC_KEY_PACKET.includes(first)) return Content.of(file.bytes);
  if (SECRET_KEY_PACKET.includes(first)) throw secretKeyInConfig(file);
  const { plain } = decodeText(file.label, file.bytes);
  if (plain.includes('-----BEGIN PGP PRIVATE KEY BLOCK-----')) throw secretKeyInConfig(file);
  if (plain.includes('-----BEGIN PGP PUBLIC KEY BLOCK-----')) return Content.of(plain);
  throw noPublicKey(file);
}

export function gpgScheme(file: PublicKeyFile | undefined, place: Place): Scheme {
  const content = file && readPublicKey(file);
  const homes: GpgHome[] = [];
  const newHome = () => {
    const home = new GpgHome(place);
    homes.push(home);
    return home;
  };

  // The public key gets its own home folder. In the private key's folder it would gain that key's
  // subkeys, and accept signatures that users cannot check.
  async function importPublic(from: PublicKeyFile, bytes: Content) {
    const home = newHome();
    const keys = await importPublicKeys(home, bytes);
    if (keys.length === 0) throw noPublicKey(from);
    return { home, keys };
  }
  let imported: ReturnType<typeof importPublic> | undefined;
  const publicKeys = content && (() => (imported ??= importPublic(file, content)));

  return {
    keyVariable: OPENPGP_VARIABLES.keyVariable,
    check:
      publicKeys &&
      (async (signed, signature) => {
        const { home, keys } = await publicKeys();
        return gpgFault(home, signed, signature, keys);
      }),
    async unlock(text, keys) {
      const known = (await publicKeys?.())?.keys;
      const home = newHome();
      const key = await importSecretKey(home, text, known);
      if (file && !known?.some(({ fingerprint }) => fingerprint === key.fingerprint))
        throw otherKey(OPENPGP_VARIABLES.keyVariable, key.fingerprint, file);
      return {
        check: (signed, signature) => gpgFault(home, signed, signature, [key]),
        sign: (signed, _, time) =>
          signWithGpg(
            home,
            signed,
            key,
            keys(OPENPGP_VARIABLES.passwordVariable),
            time,
            'detached',
          ),
      };
    },
    close() {
      for (const home of homes.splice(0)) home.close();
    },
  };
}
