import { openText, type TextFile } from '../../documents/text.js';
import type { Zip } from '../../io/archive/read.js';
import type { Finding, Place } from '../../io/findings.js';
import { DOCUMENT_TOKENS } from '../../io/limits.js';
import { tooManyTokens } from '../../io/rules.js';
import { quote } from '../../io/wording.js';
import type { Section, Value } from './ini.js';
import { lintEncoding, lintMimeType } from './lint.js';
import { rules } from './rules.js';
import { topFolder } from './top-folder.js';

export const JOURNAL_METADATA = '_metadata.json';

/** Returns the paths of the three members of a Journal entry bundle. */
export const journalMembers = (id: string) => ({
  metadata: `${id}/${JOURNAL_METADATA}`,
  data: `${id}/${id}`,
  preview: `${id}/preview/${id}`,
});

export function* lintProperties({ fields, place }: Omit<Section, 'name'>): Iterable<Finding> {
  for (const key of ['title', 'mime_type'].filter((it) => !fields.get(it)?.text)) {
    yield rules.finding('advised-field', place, `The entry has no ${key}.`);
  }
  yield* lintMimeType(fields.get('mime_type'));
  const mountpoint = fields.get('mountpoint');
  if (mountpoint) {
    yield rules.finding('field-ignored', mountpoint.place, 'The Journal sets mountpoint itself.');
  }
}

/** Finds the offset of each key's first occurrence in a JSON text. */
function keyOffsets(json: string): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const found of json.matchAll(/[{,]\s*"([^"\\]*)"\s*:/g)) {
    const [whole, key = ''] = found;
    if (!offsets.has(key)) offsets.set(key, found.index + whole.indexOf('"'));
  }
  return offsets;
}

export function* lintJournalMetadata(source: TextFile): Iterable<Finding> {
  yield* lintEncoding(source);
  let values = 0;
  for (const { index } of source.text.matchAll(/[[{,]/g)) {
    if (++values > DOCUMENT_TOKENS) throw tooManyTokens(source.place(index));
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(source.text);
  } catch (thrown) {
    const offset = Number(/position (\d+)/.exec(String(thrown))?.[1] ?? 0);
    yield rules.finding('json', source.place(offset), 'The JSON does not parse.');
    return;
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    yield rules.finding('json', source.place(0), 'This is no JSON object.');
    return;
  }
  const offsets = keyOffsets(source.text);
  const fields = new Map<string, Value>();
  for (const [key, value] of Object.entries(parsed)) {
    const place = source.place(offsets.get(key) ?? 0);
    if (value === null) yield rules.finding('json', place, `${quote(key)} is null.`);
    else fields.set(key, { text: typeof value === 'string' ? value : `(${typeof value})`, place });
  }
  yield* lintProperties({ fields, place: source.place(0) });
}

export async function lintJournalBundle(zip: Zip, place: Place): Promise<Finding[]> {
  const { folder, findings } = topFolder(zip.names, place);
  if (findings.length > 0) return findings;
  const { metadata, data, preview } = journalMembers(folder);
  const needed = [
    ['no-metadata', metadata, 'Add it, with a title and a mime_type.'],
    ['file-missing', data, "Name the entry's file exactly like its folder."],
    ['no-preview', preview, undefined],
  ] as const;
  const lacking = needed
    .filter(([, name]) => !zip.names.includes(name))
    .map(([rule, name, remedy]) =>
      rules.finding(rule, place, `There is no ${quote(name)}.`, remedy),
    );
  const source = await openText(zip, metadata);
  return [...lacking, ...(source ? lintJournalMetadata(source) : [])];
}
