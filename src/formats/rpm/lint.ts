import type { Content } from '../../io/content.js';
import { type Finding, type Place, startOf } from '../../io/findings.js';
import { defineRules, errorRule } from '../../io/rules.js';
import type { Manifest } from '../contract.js';
import { misspelledArchitecture, unreadablePackage } from '../shared/linux-packages/lint.js';
import {
  checkRpmPayload,
  readRpm,
  type Rpm,
  rpmSignatures,
} from '../shared/linux-packages/read/rpm.js';
import { naming } from './names.js';
import type { RpmOptions } from './schema.js';
import { TAGS } from './tags.js';

export const rules = defineRules('rpm', {
  archive: errorRule(
    'The package is cut off or damaged, or does not match its own digests.',
    'Build or download it again.',
  ),
  'missing-field': errorRule(
    'The header lacks the name, version, release, system or processor, so rpm refuses the package.',
    'Build the package again with that field.',
  ),
  architecture: errorRule(
    'The processor has a name that RPM distributions do not use, so dnf does not offer the package.',
    "Use rpm's name.",
  ),
  unsigned: errorRule(
    'The config sets `sign`, and the package has no signature.',
    'Publish it again with GPG_PRIVATE_KEY set.',
  ),
});

function* lintHeader({ header }: Rpm, place: Place): Iterable<Finding> {
  for (const field of ['name', 'version', 'release', 'os', 'arch'] as const) {
    if (!header.text(TAGS[field]))
      yield rules.finding('missing-field', place, `The header has no ${field}.`);
  }
  yield* misspelledArchitecture(header.text(TAGS.arch) ?? '', naming, rules, place);
}

/** Checks a package's headers, and with `wholly` also the digest of its files. */
export async function lintRpm(
  content: Content,
  place: Place,
  { wholly = false, mustBeSigned = false } = {},
): Promise<Finding[]> {
  try {
    const rpm = await readRpm(content);
    if (wholly) await checkRpmPayload(rpm);
    const findings = [...lintHeader(rpm, place)];
    if (mustBeSigned && rpmSignatures(rpm).length === 0)
      findings.push(rules.finding('unsigned', place, 'This package is not signed.'));
    return findings;
  } catch (thrown) {
    return [unreadablePackage(thrown, rules, place)];
  }
}

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'binary' && /\.rpm$/i.test(manifest.name);

export function lint(manifest: Manifest, options?: RpmOptions) {
  if (manifest.kind !== 'binary') return [];
  const checks = { wholly: true, mustBeSigned: options?.sign ?? false };
  return lintRpm(manifest.content, startOf(manifest.label), checks);
}
