import { Content } from '../../io/content.js';
import { userError, warning } from '../../io/findings.js';
import type { Asset } from '../../release/release.js';
import type { BuildInput, Built } from '../contract.js';
import { OTHER_BYTES } from '../shared/signing/faults.js';
import { keepOrSign } from '../shared/signing/keep-or-sign.js';
import { EXTENSIONS, isSignatureName, type SignatureOptions } from './schema.js';
import { type Scheme, SIGNATURE_FILE_BYTES, type Signer } from './scheme.js';
import { openScheme } from './schemes.js';

type Input = BuildInput<SignatureOptions>;

export async function build(input: Input): Promise<Built> {
  const scheme = await openScheme(input.options, input.workspace);
  try {
    return { assets: await signAll(input, scheme) };
  } finally {
    scheme.close();
  }
}

function assetsToSign({ options, assets, release }: Input): Asset[] {
  const chosen = new Set(release.files);
  return assets.filter(({ name, checksumAlgorithm, file }) => {
    if (checksumAlgorithm !== undefined) return true;
    if (!options.all || isSignatureName(name)) return false;
    return !options.only || (file !== undefined && chosen.has(file));
  });
}

async function signAll(input: Input, scheme: Scheme): Promise<Asset[]> {
  const { options, release, target, keys, findings, publishes } = input;
  const place = options.at();
  const privateKey = keys(scheme.keyVariable);
  let unlocked: Promise<Signer> | undefined;
  const unlock = async () =>
    privateKey === undefined ? undefined : (unlocked ??= scheme.unlock(privateKey, keys));

  const nameFor = ({ name }: Asset) => target.storedName(name + EXTENSIONS[options.with]);
  /** What is wrong with each published signature that cannot be kept. */
  const faults = new Map<Asset, string>();
  let unchecked = false;

  async function keep(asset: Asset): Promise<Content | undefined> {
    const published = await target.download(nameFor(asset));
    if (!published) return undefined;
    const check = scheme.check ?? (await unlock())?.check;
    unchecked ||= !check;
    const fault =
      check && published.size <= SIGNATURE_FILE_BYTES
        ? await check(asset.content, await published.bytes())
        : 'has a signature that cannot be read';
    if (fault === undefined) return published;
    faults.set(asset, fault);
    return undefined;
  }

  async function sign(asset: Asset): Promise<Content | undefined> {
    const { name, content } = asset;
    const signer = await unlock();
    if (!signer) return undefined;
    const signature = Buffer.from(await signer.sign(content, name, release.time));
    const rejected = await scheme.check?.(content, signature);
    if (rejected) {
      const remedy = 'Export the public key again, with its current subkeys and dates.';
      throw userError(`${name} ${rejected}.`, remedy, options.at('public-key'));
    }
    // Replacing the signature of a file that has changed is expected, and needs no warning.
    const fault = faults.get(asset) ?? OTHER_BYTES;
    if (fault !== OTHER_BYTES) {
      const message = `The published ${name} ${fault}, so ${nameFor(asset)} is replaced.`;
      findings.add(
        warning(message, 'Make sure that your users have the current public key.', place),
      );
    }
    return Content.of(signature);
  }

  const missing = () => ({ variable: scheme.keyVariable, place, publishes, unchecked });
  const signatures = await keepOrSign(assetsToSign(input), { keep, sign, missing }, findings);
  return Array.from(signatures, ([asset, content]) => ({
    name: nameFor(asset),
    content,
    role: 'signature',
    place,
  }));
}
