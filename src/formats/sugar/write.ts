import { createHash } from 'node:crypto';
import { readText } from '../../documents/text.js';
import { type Member, writeZip } from '../../io/archive/format-archives.js';
import { Content } from '../../io/content.js';
import { type Findings, type Place, userError } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import type { BuildInput, Built } from '../contract.js';
import { iniCarries, printIni, type Section, type Value } from './ini.js';
import { type Contents, gather } from './inputs.js';
import { journalMembers, lintProperties } from './journal.js';
import { FROM_FILE, lintSections, METADATA, notInstallable } from './lint.js';
import { bundleName, type BundleOptions, isJournalName, type SugarOptions } from './schema.js';

/** Values that INI cannot represent are stored as files in this folder. */
const MOVED_VALUES = `${METADATA}.d`;

export async function build(input: BuildInput<SugarOptions>): Promise<Built> {
  const assets: Asset[] = [];
  for (const bundle of input.options.bundles) {
    const asset = await input.findings.attempt(() => buildBundle(input, bundle));
    if (asset) assets.push(asset);
  }
  return { assets };
}

async function buildBundle(
  { release, workspace, target, packing, findings }: BuildInput<SugarOptions>,
  bundle: BundleOptions,
): Promise<Asset | undefined> {
  const name = bundleName(bundle, release);
  const contents = await gather(bundle, workspace, release.files);
  if (contents.sections.length === 0) {
    throw userError('This bundle has no entry.', 'Add entries, bundle or files.', bundle.at());
  }
  const problems = findings.fork();
  const members = isJournalName(name)
    ? await journalBundle(name, contents, bundle.at(), problems)
    : objectBundle(contents, bundle.at(), problems);
  findings.add(problems.all);
  if (problems.failed) return undefined;
  if (!isJournalName(name)) findings.add(notInstallable(name, bundle.at('name')));
  return target.asset(name, await writeZip(members, packing), bundle.at('name'));
}

function objectBundle({ sections, members }: Contents, place: Place, problems: Findings): Member[] {
  problems.add(lintSections(sections, place));
  for (const member of members.values()) {
    const top = member.name.split('/')[0]?.toUpperCase();
    if (top !== METADATA && top !== MOVED_VALUES.toUpperCase()) continue;
    const message = `${quote(member.name)} takes a name that the bundle needs for itself.`;
    throw userError(
      message,
      'Rename or remove it; METADATA is written from the config.',
      member.place,
    );
  }
  const moved: Member[] = [];
  const carried = sections.map((section): Section => {
    const fields = [...section.fields].map(([key, value], index): [string, Value] => {
      if (iniCarries(value.text)) return [key, value];
      const name = `${MOVED_VALUES}/${section.name}/${/^\w+$/.test(key) ? key : `field-${index}`}`;
      moved.push({ name, content: Content.of(value.text) });
      return [key + FROM_FILE, { ...value, text: name }];
    });
    return { ...section, fields: new Map(fields) };
  });
  return [
    { name: METADATA, content: Content.of(printIni(carried)) },
    ...members.values(),
    ...moved,
  ];
}

/**
 * Derives an entry's id from the bundle's name. The id looks like the Journal's own UUIDs, and is
 * the same in every build.
 */
function entryId(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

async function journalBundle(
  name: string,
  { sections, members }: Contents,
  place: Place,
  problems: Findings,
): Promise<Member[]> {
  const [section, second] = sections;
  if (!section || second) {
    const message = `A .xoj holds one entry, and there are ${sections.length} files.`;
    throw userError(message, 'Name one under entries, or end the name with .xo.', place);
  }
  const contentOf = (path = '') => members.get(path)?.content ?? Content.of('');
  const fields = new Map<string, Value>();
  for (const [key, value] of section.fields) {
    if (['entry', 'entry_file', 'preview_file'].includes(key)) continue;
    if (!key.endsWith(FROM_FILE)) fields.set(key, value);
    else {
      // A Journal entry's JSON cannot refer to files, so the file's text becomes the value.
      const source = await readText(value.text, contentOf(value.text));
      problems.add(source.warnings);
      const property = key.slice(0, -FROM_FILE.length);
      const text = property === 'mime_type' ? source.plain.trim() : source.plain;
      fields.set(property, { ...value, text });
    }
  }
  problems.add(lintProperties({ fields, place: section.place }));
  const properties = Object.fromEntries([...fields].map(([key, { text }]) => [key, text]));
  // The JSON is written as pure ASCII, because Sugar reads it in the user's locale encoding.
  const json = JSON.stringify(properties, null, 2).replace(
    /[^\n -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const { metadata, data, preview } = journalMembers(entryId(name));
  return [
    { name: metadata, content: Content.of(`${json}\n`) },
    { name: data, content: contentOf(section.entry) },
    // The preview member is always written. Sugar fails to install a bundle without it, but accepts
    // an empty one.
    { name: preview, content: contentOf(section.fields.get('preview_file')?.text) },
  ];
}
