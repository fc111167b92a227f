import type { Content } from '../../io/content.js';
import type { Place } from '../../io/findings.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { GpgHome } from '../shared/signing/gpg-home.js';
import { gpgFault, importPublicKeys, importSecretKey, signWithGpg } from '../shared/signing/gpg.js';
import {
  noOpenPgpKey,
  otherKey,
  type PublicKeyFile,
  readOpenPgpKey,
} from '../shared/signing/public-key.js';
import type { Scheme } from './scheme.js';

export function gpgScheme(file: PublicKeyFile | undefined, place: Place): Scheme {
  const content = file && readOpenPgpKey(file);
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
    if (keys.length === 0) throw noOpenPgpKey(from);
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
