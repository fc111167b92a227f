import { Content } from '../../io/content.js';
import { userError, warning } from '../../io/findings.js';
import { OTHER_BYTES } from '../shared/signing/faults.js';
import { listOf } from '../../io/wording.js';
import { missingKey } from '../../release/keys.js';
import type { Asset } from '../../release/release.js';
import type { BuildInput, Built } from '../contract.js';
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
  return assets.filter(({ name, role, file }) => {
    if (role === 'checksums') return true;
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

  const signatures: Asset[] = [];
  const unsigned: string[] = [];
  let unchecked = false;
  for (const { name, content } of assetsToSign(input)) {
    const own = target.storedName(name + EXTENSIONS[options.with]);
    const add = (signature: Content) =>
      signatures.push({ name: own, content: signature, role: 'signature', place });

    const published = await target.download(own);
    const check = published && (scheme.check ?? (await unlock())?.check);
    const fault =
      check && published.size <= SIGNATURE_FILE_BYTES
        ? await check(content, await published.bytes())
        : 'has a signature that cannot be read';
    if (published && fault === undefined) {
      add(published);
      continue;
    }

    const signer = await unlock();
    if (!signer) {
      unsigned.push(name);
      unchecked ||= published !== undefined && !check;
      continue;
    }
    const signature = Buffer.from(await signer.sign(content, name, release.time));
    const rejected = await scheme.check?.(content, signature);
    if (rejected) {
      const remedy = 'Export the public key again, with its current subkeys and dates.';
      throw userError(`${name} ${rejected}.`, remedy, options.at('public-key'));
    }
    // A signature that follows a changed file needs no remark.
    if (published && fault !== OTHER_BYTES) {
      const message = `The published ${name} ${fault ?? ''}, so ${own} is replaced.`;
      findings.add(
        warning(message, 'Make sure that your users have the current public key.', place),
      );
    }
    add(Content.of(signature));
  }
  if (unsigned.length > 0) {
    const subject = `${unsigned.length > 1 ? 'Each of ' : ''}${listOf(unsigned)}`;
    findings.add(missingKey(scheme.keyVariable, { subject, place, publishes, unchecked }));
  }
  return signatures;
}
