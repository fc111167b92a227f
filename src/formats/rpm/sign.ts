import type { Content } from '../../io/content.js';
import { userError } from '../../io/findings.js';
import type { BuildInput } from '../contract.js';
import { readRpm } from '../shared/linux-packages/read/rpm.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { GpgHome } from '../shared/signing/gpg-home.js';
import { type GpgKey, gpgFault, importSecretKey, signWithGpg } from '../shared/signing/gpg.js';
import { keepOrSign } from '../shared/signing/keep-or-sign.js';
import type { Tag } from './header.js';
import type { RpmOptions } from './schema.js';

/** rpm keeps an RSA signature of the main header in one tag, and any other kind in a second. */
const [OTHER_SIGNATURE, RSA_SIGNATURE] = [267, 268];
const RSA_ALGORITHM = 1;

export interface PackageSigner {
  /** Returns the signature of a package's main header, or undefined if the key is missing. */
  signatureTag(assetName: string, header: Content): Promise<Tag | undefined>;
  close(): void;
}

interface Unsigned {
  readonly name: string;
  readonly header: Content;
}

/** Drops the lines around the base64 of an armoured signature, and its checksum line. */
const withoutArmour = (text: string) =>
  Buffer.from(text.match(/^[\w+/]+=*$|^=+$/gm)?.join('') ?? '', 'base64');

/** Reads the version and the key's algorithm from a signature packet of RFC 4880. */
function describePacket(packet: Buffer) {
  const [first = 0, length = 0] = packet;
  const lengthBytes = first & 0x40 ? (length < 192 ? 1 : length < 255 ? 2 : 5) : 2 ** (first & 3);
  return { version: packet[1 + lengthBytes], algorithm: packet[3 + lengthBytes] };
}

/** Returns the signature of a published package, if that package has this same header. */
async function publishedSignature(published: Content, header: Content) {
  // A package that cannot be read has no signature to keep, and becomes an ordinary conflict.
  const rpm = await readRpm(published).catch(() => undefined);
  if (!rpm?.header.bytes.equals(await header.bytes())) return undefined;
  return rpm.signatures.binary(RSA_SIGNATURE) ?? rpm.signatures.binary(OTHER_SIGNATURE);
}

export function openSigner(input: BuildInput<RpmOptions>): PackageSigner {
  const { options, keys, target, release, publishes, findings } = input;
  const { keyVariable, passwordVariable } = OPENPGP_VARIABLES;
  const place = options.at('sign');
  let home: GpgHome | undefined;
  let imported: Promise<GpgKey> | undefined;
  async function unlock() {
    const text = keys(keyVariable);
    if (text === undefined) return undefined;
    home ??= new GpgHome(place);
    return { home, key: await (imported ??= importSecretKey(home, text)) };
  }

  async function keep({ name, header }: Unsigned) {
    const published = await target.download(name);
    const signature = published && (await publishedSignature(published, header));
    const gpg = signature && (await unlock());
    // Without the key there is nothing to check against, and the published package stays as it is.
    if (!signature || !gpg) return signature;
    return (await gpgFault(gpg.home, header, signature, [gpg.key])) ? undefined : signature;
  }

  async function sign({ header }: Unsigned) {
    const gpg = await unlock();
    if (!gpg) return undefined;
    const signature = withoutArmour(
      await signWithGpg(
        gpg.home,
        header,
        gpg.key,
        keys(passwordVariable),
        release.time,
        'detached',
      ),
    );
    if (describePacket(signature).version === 4) return signature;
    const message = `rpm cannot read signatures of the key ${gpg.key.fingerprint}, which is no version 4 key.`;
    throw userError(message, 'Sign with an RSA key.', place);
  }

  const alternative = 'Or set sign: false.';
  const missing = () => ({ variable: keyVariable, place, publishes, alternative });
  return {
    async signatureTag(name, header) {
      const signatures = await keepOrSign<Unsigned, Buffer>(
        [{ name, header }],
        { keep, sign, missing },
        findings,
      );
      const [bytes] = signatures.values();
      if (!bytes) return undefined;
      const isRsa = describePacket(bytes).algorithm === RSA_ALGORITHM;
      return [isRsa ? RSA_SIGNATURE : OTHER_SIGNATURE, { bytes }];
    },
    close: () => home?.close(),
  };
}
