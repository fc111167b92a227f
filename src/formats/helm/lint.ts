import type { Finding } from '../../io/findings.js';
import { HEAD_LENGTH } from '../../io/limits.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { resolveFeedUrl } from '../shared/urls.js';
import { readIndex } from './read.js';

export { rules } from './rules.js';

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text' || !/\.(ya?ml|json)$/i.test(manifest.name)) return false;
  const head = manifest.source.text.slice(0, HEAD_LENGTH);
  const hasKey = (key: string) => new RegExp(`^${key}:|"${key}" ?:`, 'im').test(head);
  return hasKey('entries') && (hasKey('apiVersion') || manifest.name === 'index.yaml');
}

export const lint = (manifest: Manifest): Iterable<Finding> =>
  manifest.kind === 'text' ? readIndex(manifest.source).findings : [];

export function* references({ source, label }: TextManifest): Iterable<FileReference> {
  for (const { entries } of readIndex(source).charts.values()) {
    for (const { url, digest, place } of entries) {
      if (url === undefined || url.startsWith('oci:')) continue;
      const target = resolveFeedUrl(url, label);
      yield { target, digests: digest === undefined ? {} : { sha256: digest }, place };
    }
  }
}
