import { readText } from '../../documents/text.js';
import type { Content } from '../../io/content.js';
import { startOf, userError, warning } from '../../io/findings.js';
import type { BuildInput } from '../contract.js';
import { decodeBase64 } from '../shared/signing/ed25519.js';
import { keepOrSign, type SigningSteps } from '../shared/signing/keep-or-sign.js';
import {
  isSameMinisignKey,
  minisignFault,
  type MinisignPublicKey,
  type MinisignSecretKey,
  signWithMinisign,
  unlockMinisignKey,
} from '../shared/signing/minisign.js';
import type { Application, ApplicationOn } from './application.js';
import type { UpdateFile } from './arrange.js';
import { SIGNATURE, SYSTEM_OF } from './bundles.js';
import { KEY_VARIABLE, PASSWORD_VARIABLE, type TauriOptions } from './schema.js';
import { parseSignature, signedVersionFault } from './signature.js';

type Input = BuildInput<TauriOptions>;

/**
 * Returns the signature for each update file. If the private key is not set, a file may be missing
 * from the result.
 */
export async function signaturesOf(
  files: readonly UpdateFile[],
  inFeed: (file: UpdateFile) => string | undefined,
  applicationOn: ApplicationOn,
  input: Input,
): Promise<Map<UpdateFile, string>> {
  const { options, publishes, findings } = input;
  const applicationOf = ({ tauri }: UpdateFile) => applicationOn(SYSTEM_OF[tauri.installer]);
  const lacksKey = files.some((it) => !applicationOf(it).publicKey);
  // Errors in the private key are ignored here, and reported only if a file really needs signing.
  const ownKey = lacksKey ? await findings.fork().attempt(() => secretKey(input)) : undefined;
  const keyFor = (file: UpdateFile) => applicationOf(file).publicKey ?? ownKey?.publicKey;
  const steps: SigningSteps<UpdateFile, string> = {
    keep: async (file) =>
      (await published(
        file,
        inFeed(file),
        { ...applicationOf(file), publicKey: keyFor(file) },
        input,
      )) ?? (await beside(file, keyFor(file), input)),
    sign: (file) => sign(file, keyFor(file), input),
    missing: () => ({
      variable: KEY_VARIABLE,
      place: options.at(),
      publishes,
      alternative:
        'Or put each .sig from the build beside its file, or leave the file out with only.',
    }),
  };
  const signatures = await keepOrSign(files, steps, findings);
  if (lacksKey && signatures.size > 0) {
    const message = "The signatures are not checked against the application's public key.";
    const remedy = 'Set config to its tauri.conf.json, or set public-key.';
    findings.add(warning(message, remedy, options.at()));
  }
  return signatures;
}

const textOf = async (label: string, content: Content) =>
  (await readText(label, content)).text.trim();

/**
 * Returns the published signature if it is still valid, so that a rerun needs no key and changes
 * nothing.
 */
async function published(
  file: UpdateFile,
  inFeed: string | undefined,
  { publicKey: key, requiresSignedVersion }: Application,
  { target, release }: Input,
): Promise<string | undefined> {
  const name = target.storedName(file.name);
  const asset = target.isKept(name) ? await target.download(name + SIGNATURE) : undefined;
  for (const text of [inFeed, asset && (await textOf(name + SIGNATURE, asset))]) {
    const signature = parseSignature(text ?? '');
    if (!signature || signedVersionFault(signature, release.version, requiresSignedVersion))
      continue;
    // Without a public key, the signature is kept if the file equals the published file.
    const holds = key
      ? (await minisignFault(file.content, signature, key)) === undefined
      : target.isKept(name) ||
        (!file.tauri.signature && (await (await target.download(name))?.equals(file.content)));
    if (holds) return text;
  }
  return undefined;
}

async function beside(
  { name, path, content, tauri }: UpdateFile,
  key: MinisignPublicKey | undefined,
  { target, workspace }: Input,
): Promise<string | undefined> {
  if (!tauri.signature || target.isKept(target.storedName(name))) return undefined;
  const label = workspace.label(tauri.signature.path);
  const text = await textOf(label, tauri.signature.content);
  const signature = parseSignature(text);
  const remedy = `Sign the finished file with the application's key, or remove the .sig and set ${KEY_VARIABLE}.`;
  if (!signature) throw userError('This is not a signature from Tauri.', remedy, startOf(label));
  const fault = key && (await minisignFault(content, signature, key));
  if (fault) throw userError(`${workspace.label(path)} ${fault}.`, remedy, startOf(label));
  return text;
}

async function sign(
  { name, content }: UpdateFile,
  publicKey: MinisignPublicKey | undefined,
  input: Input,
): Promise<string | undefined> {
  const { options, release } = input;
  const key = await secretKey(input);
  if (!key) return undefined;
  if (publicKey && !isSameMinisignKey(publicKey, key.publicKey)) {
    throw userError(
      `${KEY_VARIABLE} is the key ${key.publicKey.id}, and the application trusts ${publicKey.id}.`,
      'Set it to the private key of that one. While you change keys, set public-key to the old one.',
      options.at(),
    );
  }
  const seconds = Math.floor(release.time.getTime() / 1000);
  const comment = `timestamp:${seconds}\tfile:${name}\tversion:${release.version}`;
  const signature = await signWithMinisign(
    content,
    key,
    comment,
    'signature from tauri secret key',
  );
  return Buffer.from(signature).toString('base64');
}

async function secretKey({
  keys,
  options,
  workspace,
}: Input): Promise<MinisignSecretKey | undefined> {
  const value = keys(KEY_VARIABLE)?.trim();
  if (!value) return undefined;
  // As with `tauri build`, the variable holds the key or the key's path. Messages never show a
  // path, since it could be a damaged key.
  const isKey = /^(dW50cnVzdGVk|untrusted comment|RW)/.test(value);
  const file = isKey
    ? undefined
    : await workspace.file(workspace.resolve(value)).catch(() => undefined);
  const text = file ? await textOf(KEY_VARIABLE, file.content) : value;
  const source = {
    keyVariable: KEY_VARIABLE,
    passwordVariable: PASSWORD_VARIABLE,
    place: options.at(),
  };
  const decoded = decodeBase64(text.replace(/\s/g, ''))?.toString();
  return unlockMinisignKey(
    decoded?.startsWith('untrusted') ? decoded : text,
    keys(PASSWORD_VARIABLE),
    source,
  );
}
