import type { Finding } from '../../io/findings.js';
import { KIB } from '../../io/limits.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { decoded } from '../shared/urls.js';
import { readIndex } from './read.js';

export { rules } from './rules.js';

const HEAD_LENGTH = 64 * KIB;

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text' || !/\.(ya?ml|json)$/i.test(manifest.name)) return false;
  const head = manifest.source.text.slice(0, HEAD_LENGTH);
  const hasKey = (key: string) => new RegExp(`^${key}:|"${key}" ?:`, 'im').test(head);
  return hasKey('entries') && (hasKey('apiVersion') || manifest.name === 'index.yaml');
}

export const lint = (manifest: Manifest): Iterable<Finding> =>
  manifest.kind === 'text' ? readIndex(manifest.source).findings : [];

export function* references({ source, label }: TextManifest): Iterable<FileReference> {
  const base = /^https?:\/\//.test(label) ? label : undefined;
  for (const { entries } of readIndex(source).charts.values()) {
    for (const { url, digest, place } of entries) {
      if (url === undefined || url.startsWith('oci:')) continue;
      const target = URL.canParse(url, base)
        ? { url: new URL(url, base).href }
        : { path: decoded(url) };
      yield { target, digests: digest === undefined ? {} : { sha256: digest }, place };
    }
  }
}
