import { badValue } from '../../documents/fields/field.js';
import { type Finding, findingsOf } from '../../io/findings.js';
import { listOf, quote, suggest } from '../../io/wording.js';
import { type FileDescription, selectFiles } from '../../release/files.js';
import { FILE_WORDS, uses } from './config/template.js';
import { type Change, type CustomOptions, fieldsOf } from './schema.js';

export function* review(
  { changes }: CustomOptions,
  files: readonly FileDescription[],
): Iterable<Finding> {
  const ids = [...new Set(files.flatMap((it) => it.ids))];
  for (const change of changes) {
    const named = [
      ...(change.file === undefined ? [] : [{ id: change.file, place: change.at('file') }]),
      ...(change.only ?? []).map((id, i) => ({ id, place: change.at('only', i) })),
    ];
    for (const { id, place } of named.filter((it) => !ids.includes(it.id))) {
      const remedy = ids.length > 0 ? suggest(id, ids) : `Add id: ${id} to an entry of files.`;
      yield* findingsOf(badValue(place, `No entry of files has the id ${quote(id)}.`, remedy));
    }
  }
}

/**
 * Finds the file that a change describes. Returns undefined if the change uses no placeholder that
 * needs a file.
 */
export function fileOf<File extends FileDescription>(
  change: Change,
  all: readonly File[],
): File | undefined {
  if (!fieldsOf(change).some(({ value }) => uses(value, FILE_WORDS))) return undefined;
  const { file: id, only, feed } = change;
  const files = selectFiles(selectFiles(all, only), id === undefined ? undefined : [id]);
  if (files.length === 1) return files[0];
  const which = id === undefined ? '' : ` with the id ${quote(id)}`;
  const place = change.at(id === undefined ? 'feed' : 'file');
  if (files.length === 0) {
    const remedy = 'Check files, and the only of this destination.';
    throw badValue(place, `${feed} is to describe a file${which}, and there is none.`, remedy);
  }
  const names = listOf(files.map((it) => it.name));
  const remedy =
    id === undefined
      ? 'Give one an id in files, and name that in file.'
      : 'Give that id to one file alone.';
  throw badValue(place, `${feed} is to describe one file${which}, and there are ${names}.`, remedy);
}
