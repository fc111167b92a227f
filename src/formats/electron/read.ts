import { readYaml } from '../../documents/yaml/read.js';
import type { Finding } from '../../io/findings.js';
import { HEAD_LENGTH } from '../../io/limits.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { resolveFeedUrl } from '../shared/urls.js';
import { entriesOf, packagesOf } from './document.js';
import { digestOf, lintUpdateFile, wholeNumberAt } from './lint.js';

export { rules } from './rules.js';

const USUAL_NAME = /^(latest|beta|alpha)(-mac|-linux(-[a-z\d]+)?)?\.yml$/i;

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text') return false;
  const head = manifest.source.text.slice(0, HEAD_LENGTH);
  const has = (key: string) => new RegExp(`^${key}:`, 'm').test(head);
  if (USUAL_NAME.test(manifest.name)) return has('(version|files|path)');
  return has('version') && has('(files|path)') && /^[ -]*sha512:/m.test(head);
}

export const lint = (manifest: Manifest): Iterable<Finding> =>
  manifest.kind === 'text' ? lintUpdateFile(manifest.source, manifest.name) : [];

export function* references({ source, label }: TextManifest): Iterable<FileReference> {
  const root = readYaml(source);

  for (const entry of [...entriesOf(root), ...packagesOf(root).map(([, it]) => it)]) {
    const { node, url = '' } = entry;
    const sha512 = digestOf(entry);
    yield {
      target: resolveFeedUrl(url, label),
      size: wholeNumberAt(node, 'size'),
      digests: sha512 === undefined ? {} : { sha512 },
      place: source.place(node.start),
      unreachable: sha512 === undefined ? 'its entry has no valid sha512' : undefined,
    };
  }
}
