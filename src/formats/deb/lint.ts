import { type Finding, startOf } from '../../io/findings.js';
import { defineRules, errorRule } from '../../io/rules.js';
import type { Manifest } from '../contract.js';

export const rules = defineRules('deb', {
  archive: errorRule('The file is not a .deb, so dpkg refuses it.', 'Build or download it again.'),
});

const MAGIC = '!<arch>\ndebian-binary';

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'binary' && /\.deb$/i.test(manifest.name);

export async function lint(manifest: Manifest): Promise<Finding[]> {
  if (manifest.kind !== 'binary' || (await manifest.content.head(MAGIC.length)) === MAGIC)
    return [];
  return [
    rules.finding('archive', startOf(manifest.label), 'This file does not start like a .deb.'),
  ];
}
