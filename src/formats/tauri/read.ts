import { textAt } from '../../documents/data/document.js';
import { readJson } from '../../documents/json/read.js';
import type { Content } from '../../io/content.js';
import { type Finding, Findings } from '../../io/findings.js';
import { NO_PUBLIC_KEY } from '../shared/signing/faults.js';
import { minisignFault } from '../shared/signing/minisign.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import { type ApplicationOn, readApplication } from './application.js';
import { entriesOf, versionKey } from './document.js';
import { lintFeed } from './lint.js';
import type { TauriOptions } from './schema.js';
import { parseSignature, signedVersionFault } from './signature.js';

export { rules } from './rules.js';

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text' || !/^\s*(```\w*\s*)?\{/.test(manifest.source.text)) return false;
  const has = (pattern: RegExp) => pattern.test(manifest.source.text);
  if (has(/"signature"\s*:\s*"dW50cnVzdGVk/)) return true;
  if (!has(/"platforms"\s*:\s*\{/)) return has(/"pub_date"\s*:/) && has(/"signature"\s*:/);
  return manifest.name === 'latest.json' || has(/"(pub_date|signature)"\s*:/);
}

const applicationOf = (options?: TauriOptions, config?: ConfigContext): Promise<ApplicationOn> =>
  options && config ? readApplication(options, config.workspace) : Promise.resolve(() => ({}));

export async function lint(
  manifest: Manifest,
  options?: TauriOptions,
  config?: ConfigContext,
): Promise<Finding[]> {
  if (manifest.kind !== 'text') return [];
  const findings = new Findings();
  const application = await findings.attempt(() => applicationOf(options, config));
  return [...findings.all, ...lintFeed(manifest.source, application ?? (() => ({})))];
}

export async function references(
  { source }: TextManifest,
  options?: TauriOptions,
  config?: ConfigContext,
): Promise<FileReference[]> {
  const applicationOn = await applicationOf(options, config);
  const root = readJson(source);
  const version = textAt(root, [versionKey(root)]) ?? '';
  return entriesOf(root).map(({ key, url, start, signature: text }) => ({
    target: { url },
    digests: {},
    place: source.place(start),
    async checkSignature(content: Content) {
      const { publicKey, requiresSignedVersion } = applicationOn(key);
      const signature = parseSignature(text);
      if (!signature) return 'has no signature that the updater can read';
      return (
        signedVersionFault(signature, version, requiresSignedVersion) ??
        (publicKey ? minisignFault(content, signature, publicKey) : NO_PUBLIC_KEY)
      );
    },
  }));
}
