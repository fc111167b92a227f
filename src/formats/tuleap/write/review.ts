import { configRules } from '../../../documents/fields/field.js';
import { element } from '../../../documents/xml/element.js';
import { printXml } from '../../../documents/xml/write.js';
import { type Finding, findingsOf } from '../../../io/findings.js';
import { quote, suggest } from '../../../io/wording.js';
import { isGlob } from '../../../io/workspace.js';
import { type FileDescription, selectFiles } from '../../../release/files.js';
import { lintImport } from '../lint/companions.js';
import type { TuleapOptions } from '../schema.js';
import { appliesTo, projectElement, releaseElement, usersOf } from './elements.js';
import { missingUsers } from './users.js';

const STAND_IN = { name: 'name', version: 'version', time: new Date(0), notes: '' };

/** These rules depend on the existing feed, so they are skipped when only the config is checked. */
const NEEDS_THE_FEED = ['tuleap/group-unknown', 'tuleap/artifact', 'tuleap/project-name'];

export function* unusedOverrides(
  options: TuleapOptions,
  files: readonly FileDescription[],
): Iterable<Finding> {
  const known = files.flatMap(({ ids, name }) => [...ids, name]);
  for (const override of options.files) {
    if (files.some((file) => appliesTo(override, file))) continue;
    const message = `No file for Tuleap has the id or name ${quote(override.file)}.`;
    const remedy = known.length > 0 ? suggest(override.file, known) : 'Add it to files.';
    yield configRules.finding('value', override.at('file'), message, remedy);
  }
}

const isUnnamed = ({ entry }: FileDescription) => entry.name === undefined && isGlob(entry.path);

/**
 * Checks the config by linting a release with one placeholder for each entry of `files`, since the
 * real files are not built yet.
 */
export function review(options: TuleapOptions, all: readonly FileDescription[]): Finding[] {
  const selected = selectFiles(all, options.only);
  const files = selected.map((file, index) =>
    isUnnamed(file) ? { ...file, name: `match ${index}` } : file,
  );
  // A file that two entries match is released only once.
  const distinct = new Map(files.map((file) => [`${file.entry.path}\0${file.name}`, file]));
  const placed = [...distinct.values()].map((file) => ({ file, src: 'data/file' }));
  const project = projectElement(options, STAND_IN, releaseElement(options, STAND_IN, placed));
  const users = element(options.at(), 'users', {}, missingUsers(usersOf(options, files)));
  const findings = [
    ...(selected.some(isUnnamed) ? [] : unusedOverrides(options, files)),
    ...lintImport(project, users, options),
  ];
  try {
    for (const root of [project, users]) printXml(root);
  } catch (thrown) {
    findings.push(...findingsOf(thrown).map((it) => ({ rule: 'config/value', ...it })));
  }
  return findings.filter(
    ({ rule = '' }) => options.feed === undefined || !NEEDS_THE_FEED.includes(rule),
  );
}
