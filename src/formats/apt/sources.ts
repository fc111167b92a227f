// This file reads and writes `NAME.sources`, the one file that a user saves.
import type { TextFile } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import type { Finding } from '../../io/findings.js';
import { withoutFinalSlash } from '../../io/paths.js';
import type { Layout } from './layout.js';
import { readParagraphs } from './paragraphs.js';
import { rules } from './rules.js';

export async function printSources({ uris, suite }: Layout, key: Content): Promise<Content> {
  const lines = String(await key.bytes())
    .trimEnd()
    .split('\n');
  // An empty line would end the paragraph, so a dot stands for it.
  const signedBy = lines.map((line) => ` ${line || '.'}\n`).join('');
  return Content.of(`Types: deb\nURIs: ${uris}\nSuites: ${suite}\nSigned-By:\n${signedBy}`);
}

export function readSources(source: TextFile) {
  const [entry] = readParagraphs(source).paragraphs;
  const signedBy = entry?.get('Signed-By') ?? '';
  const lines = signedBy.split('\n').map((line) => line.trim().replace(/^\.$/, ''));
  return {
    uris: withoutFinalSlash(entry?.get('URIs') ?? ''),
    suite: entry?.get('Suites'),
    key: signedBy.startsWith('-----BEGIN') ? Content.of(`${lines.join('\n')}\n`) : undefined,
  };
}

export function* lintSources(source: TextFile): Iterable<Finding> {
  const { paragraphs, findings } = readParagraphs(source);
  yield* findings;
  for (const entry of paragraphs) {
    const place = source.place(entry.start);
    for (const name of ['Types', 'URIs', 'Suites'])
      if (!entry.get(name)) yield rules.finding('sources', place, `This entry has no ${name}.`);
    const isFlat = entry.get('Suites')?.endsWith('/');
    if (isFlat === Boolean(entry.get('Components'))) {
      const message = isFlat
        ? 'Suites ends in a slash, so this entry must have no Components.'
        : 'Suites does not end in a slash, so this entry needs Components.';
      yield rules.finding('sources', place, message);
    }
    if (!entry.get('Signed-By'))
      yield rules.finding('signed-by', place, 'This entry has no Signed-By.');
  }
}
