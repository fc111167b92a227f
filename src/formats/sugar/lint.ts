import type { TextFile } from '../../documents/text.js';
import type { Finding, Place } from '../../io/findings.js';
import { innerPath } from '../../io/paths.js';
import { fileRules } from '../../io/rules.js';
import { nearest, quote } from '../../io/wording.js';
import type { Section, Value } from './ini.js';
import { rules } from './rules.js';

export const METADATA = 'METADATA';
export const FROM_FILE = '_file';

/** Earlier drafts of the specification used these names for the key `entry`. */
const OLD_ENTRY_KEYS = ['file', 'journal_file'];

export const namesFile = (key: string): boolean => key === 'entry' || key.endsWith(FROM_FILE);

/** Returns a field that is given either directly or, with the suffix `_file`, as a path. */
export const fieldOf = ({ fields }: Section, key: string): Value | undefined =>
  fields.get(key) ?? fields.get(key + FROM_FILE);

const isEntry = ({ name }: Section) => name.startsWith('Entry');
const isComposite = ({ name }: Section) => name.startsWith('Bundle');

export function* lintEncoding(source: TextFile): Iterable<Finding> {
  const { encoding, bom, guessed } = source.form;
  if (encoding === 'utf-8' && !bom) return;
  const fault =
    encoding === 'utf-8' ? 'has a byte-order mark' : guessed ? 'is not UTF-8' : `is ${encoding}`;
  yield rules.finding('encoding', source.place(0), `This file ${fault}, which Python refuses.`);
}

export function* lintSections(sections: readonly Section[], start: Place): Iterable<Finding> {
  const known = sections.filter((it) => isEntry(it) || isComposite(it));
  for (const { name, place } of sections.filter((it) => !isEntry(it) && !isComposite(it))) {
    const near = nearest(name.replace(/[.\d].*/, ''), ['Entry', 'Bundle']);
    const remedy = near && `Start its name with ${near}, in exactly that spelling.`;
    yield rules.finding('section-unknown', place, `The section ${quote(name)} is ignored.`, remedy);
  }
  const [first, second] = known;
  if (!first) yield rules.finding('form', start, 'There is no [Entry] and no [Bundle].');
  else if (second && known.some(isComposite)) {
    const odd = isComposite(first) ? second : (known.find(isComposite) ?? second);
    yield rules.finding('form', odd.place, 'A [Bundle] must be the only section.');
  } else if (isComposite(first) && first.name !== 'Bundle') {
    yield rules.finding('form', first.place, 'A [Bundle] takes no suffix.');
  }
  for (const section of known) yield* lintFields(section);
}

export function* lintBothForms({ fields }: Section): Iterable<Finding> {
  for (const key of fields.keys()) {
    const twin = fields.get(key + FROM_FILE);
    if (!twin) continue;
    yield rules.finding('both-forms', twin.place, `Both ${key} and ${key}${FROM_FILE} are given.`);
  }
}

export function* lintMimeType(type: Value | undefined): Iterable<Finding> {
  if (!type?.text || /^[\w.+-]+\/[\w.+-]+( *;.*)?$/.test(type.text)) return;
  yield rules.finding('mime-type', type.place, `${quote(type.text)} is no MIME type.`);
}

export function* lintMandatory(section: Section, key: string): Iterable<Finding> {
  const value = fieldOf(section, key);
  if (value?.text) return;
  const keys = [...section.fields.keys()];
  const old = key === 'entry' ? keys.find((it) => OLD_ENTRY_KEYS.includes(it)) : undefined;
  const slip = value ? undefined : (old ?? nearest(key, keys));
  const message = `${quote(section.name)} has no ${key}.`;
  const remedy = slip && `Rename ${slip} to ${key}.`;
  yield rules.finding('missing-field', (value ?? section).place, message, remedy);
}

function* lintFields(section: Section): Iterable<Finding> {
  for (const key of ['entry', 'mime_type']) yield* lintMandatory(section, key);
  yield* lintBothForms(section);
  yield* lintMimeType(section.fields.get('mime_type'));
  const activity = fieldOf(section, 'activity');
  if (activity && isComposite(section)) {
    yield rules.finding('bundle-activity', activity.place, 'A [Bundle] cannot have activity.');
  }
  const uid = fieldOf(section, 'uid');
  if (uid) yield rules.finding('field-ignored', uid.place, 'The Journal ignores uid.');
  for (const { text, place } of pathsOf([section])) {
    if (innerPath(text) === undefined) {
      yield fileRules.finding('outside', place, `${quote(text)} leads outside the bundle.`);
    } else if (text.includes('\\')) {
      yield rules.finding('backslash', place, `${quote(text)} has a backslash.`);
    }
  }
}

/** Lists the values that are paths of files in the bundle. */
export function pathsOf(sections: readonly Section[]): Value[] {
  return sections
    .filter((it) => isEntry(it) || isComposite(it))
    .flatMap(({ fields }) => [...fields])
    .filter(([key, { text }]) => namesFile(key) && (text !== '' || key !== 'entry'))
    .map(([, value]) => value);
}

/** Reports the paths that are not members of the bundle. */
export function* lintPaths(paths: readonly Value[], members: readonly string[]): Iterable<Finding> {
  const present = new Set(members);
  const loosely = new Map(members.map((name) => [name.toLowerCase(), name]));
  for (const { text, place } of paths) {
    const path = innerPath(text);
    if (path === undefined || present.has(path)) continue;
    const near = loosely.get(path.toLowerCase().replace(/^["']|["']$/g, ''));
    const remedy = near && `There is ${quote(near)}; write exactly that: case and quotes count.`;
    yield rules.finding('file-missing', place, `${quote(text)} is not in the bundle.`, remedy);
  }
}

export function notInstallable(name: string, place: Place): Finding {
  const message = `${name} is an object bundle, which no released Sugar can install.`;
  return rules.finding('not-installable', place, message);
}
