import { openText } from '../../documents/text.js';
import type { Zip } from '../../io/archive/read.js';
import type { Finding, Place } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { readIni, type Section } from './ini.js';
import { lintEncoding, lintMandatory } from './lint.js';
import { rules } from './rules.js';
import { topFolder } from './top-folder.js';

const INFO = 'activity/activity.info';
const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*))*([-~].[a-zA-Z]*)?$/;

/**
 * Recognises a member of an activity bundle. That is the other kind of .xo file, and the only kind
 * that Sugar installs.
 */
export const isActivityMember = (name: string): boolean =>
  /^(\.\/)?([^/]+\.activity\/|([^/]+\/)?activity\/activity\.info$)/.test(name);

export async function lintActivity(zip: Zip, place: Place): Promise<Finding[]> {
  const { folder, findings } = topFolder(zip.names, place);
  if (findings.length > 0) return findings;
  if (!folder.endsWith('.activity')) {
    const message = `The top folder ${quote(folder)} does not end in .activity.`;
    return [rules.finding('top-folder', place, message, 'Rename it.')];
  }
  const source = await openText(zip, `${folder}/${INFO}`);
  if (!source) {
    return [rules.finding('no-metadata', place, `There is no ${folder}/${INFO}.`, 'Add it.')];
  }
  const ini = readIni(source);
  const section = ini.sections.find(({ name }) => name === 'Activity');
  const fields = section
    ? lintInfo(section)
    : [rules.finding('missing-field', source.place(0), 'There is no [Activity].', 'Add it.')];
  return [...lintEncoding(source), ...ini.findings, ...fields];
}

function* lintInfo(section: Section): Iterable<Finding> {
  const { fields, place } = section;
  for (const key of ['name', 'bundle_id', 'exec']) yield* lintMandatory(section, key);
  for (const key of ['icon', 'license', 'activity_version'].filter((it) => !fields.has(it))) {
    yield rules.finding('advised-field', place, `The activity has no ${key}.`);
  }
  const id = fields.get('bundle_id');
  if (id?.text.includes(' ')) {
    yield rules.finding('activity-value', id.place, `${quote(id.text)} has a space.`, 'Remove it.');
  }
  const version = fields.get('activity_version');
  if (version && !VERSION.test(version.text)) {
    const message = `Sugar refuses the version ${quote(version.text)}.`;
    yield rules.finding('activity-value', version.place, message);
  }
}
