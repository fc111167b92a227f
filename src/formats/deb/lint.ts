import type { Content } from '../../io/content.js';
import { type Finding, type Place, startOf } from '../../io/findings.js';
import { defineRules, errorRule, warningRule } from '../../io/rules.js';
import { quote } from '../../io/wording.js';
import type { Manifest } from '../contract.js';
import type { Paragraph } from '../shared/linux-packages/read/control.js';
import { checkDebData, IDENTITY_FIELDS, readDeb } from '../shared/linux-packages/read/deb.js';
import { misspelledArchitecture, unreadablePackage } from '../shared/linux-packages/lint.js';
import { parseRelation } from '../shared/linux-packages/write/relations.js';
import { naming } from './names.js';

export const rules = defineRules('deb', {
  archive: errorRule(
    'The package is cut off or damaged, or its control file is one that dpkg refuses.',
    'Build or download it again.',
  ),
  relation: errorRule(
    'dpkg cannot read a field such as `Depends`, and refuses the package.',
    'Separate packages with commas, and write a version as in git (>= 2.30).',
  ),
  architecture: errorRule(
    'The processor has a name that dpkg does not use, so no system accepts the package.',
    "Use Debian's name.",
  ),
  version: warningRule(
    'A prerelease is marked with a hyphen, which dpkg sorts after the final version. Its users never get that upgrade.',
    'Write ~ for the hyphen.',
  ),
  'missing-field': warningRule(
    '`Maintainer` or `Description` is missing. dpkg then warns on every run while the package is installed.',
    'Add the field.',
  ),
});

const RELATION_FIELDS = [
  'Pre-Depends',
  'Depends',
  'Recommends',
  'Suggests',
  'Breaks',
  'Conflicts',
  'Replaces',
  'Provides',
];
/** dpkg accepts more in another tool's package than Debian's policy allows in Waybill's config. */
const DPKG_SYNTAX = {
  manager: 'dpkg',
  name: /^[a-z\d][\w+.-]*(:[a-z\d-]+)?$/i,
  version: IDENTITY_FIELDS.Version,
};

function isRelation(written: string): boolean {
  const hasBareVersion = /^[^(]*[<>=]/.test(written);
  return !hasBareVersion && parseRelation(written, DPKG_SYNTAX) !== undefined;
}

function* lintControl(control: Paragraph, place: Place): Iterable<Finding> {
  for (const name of RELATION_FIELDS) {
    const items = control.get(name)?.replace(/\s+/g, ' ').split(/[,|]/) ?? [];
    for (const item of items.map((it) => it.trim()).filter((it) => it !== '' && !isRelation(it)))
      yield rules.finding('relation', place, `dpkg cannot read ${quote(item)} in ${name}.`);
  }
  yield* misspelledArchitecture(control.get('Architecture') ?? '', naming, rules, place);
  const version = control.get('Version') ?? '';
  if (/^[\d:.]+-(alpha|beta|rc|pre|dev)(?![a-z])/i.test(version))
    yield rules.finding(
      'version',
      place,
      `dpkg sorts ${version} after ${version.replace(/-.*/, '')}.`,
    );
  for (const name of ['Maintainer', 'Description'].filter((it) => !control.get(it)))
    yield rules.finding('missing-field', place, `The control file has no ${name}.`);
}

/** Checks a package's structure and fields, and with `wholly` also unpacks its files. */
export async function lintDeb(
  content: Content,
  place: Place,
  { wholly = false } = {},
): Promise<Finding[]> {
  try {
    const deb = await readDeb(content);
    if (wholly) await checkDebData(deb);
    return [...lintControl(deb.control, place)];
  } catch (thrown) {
    return [unreadablePackage(thrown, rules, place)];
  }
}

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'binary' && /\.deb$/i.test(manifest.name);

export const lint = (manifest: Manifest) =>
  manifest.kind === 'binary'
    ? lintDeb(manifest.content, startOf(manifest.label), { wholly: true })
    : [];
