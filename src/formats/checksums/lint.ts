import { ALGORITHMS, HEX_LENGTH } from '../../io/digests.js';
import type { Finding } from '../../io/findings.js';
import { defineRules } from '../../io/rules.js';
import type { TextFile } from '../../io/text.js';
import type { Claim, Subject, TextSubject } from '../contract.js';

export const rules = defineRules('checksums', {
  line: {
    severity: 'error',
    about:
      'A line is not a digest, two spaces and a name, so `sha256sum -c` leaves its file unchecked.',
    remedy: 'Write the digest in hex, two spaces, and the name.',
  },
  encoding: {
    severity: 'error',
    about: '`sha256sum -c` cannot read UTF-16, and misses the line after a byte-order mark.',
    remedy: 'Save the file as UTF-8 with no byte-order mark.',
  },
});

const LINE = /^(\\?)([\da-f]{32,128}) [ *](.+)$/i;
const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };

function* entries({ file, plain }: TextFile) {
  for (const [index, text] of plain.split('\n').entries()) {
    if (text === '' || text.startsWith('#')) continue;
    const [, escaped, digest = '', written = ''] = LINE.exec(text) ?? [];
    const name = escaped ? written.replace(/\\[\\nr]/g, (it) => UNESCAPES[it] ?? it) : written;
    const algorithm = ALGORITHMS.find((it) => HEX_LENGTH[it] === digest.length);
    yield { place: { file, line: index + 1, column: 1 }, algorithm, digest, name };
  }
}

export const recognises = (subject: Subject): boolean =>
  subject.kind === 'text' && /^\\?[\da-f]{32,128} [ *]/i.test(subject.source.text);

export function* lint(subject: Subject): Iterable<Finding> {
  if (subject.kind !== 'text') return;
  const { source } = subject;
  if (source.form.bom || source.form.encoding.startsWith('utf-16')) {
    const message = `This file is saved as ${source.form.encoding}${source.form.bom ? ' with a byte-order mark' : ''}.`;
    yield rules.finding('encoding', source.place(0), message);
  }
  for (const { algorithm, place } of entries(source)) {
    if (!algorithm) yield rules.finding('line', place, 'This is not a checksum line.');
  }
}

export function* claims({ source }: TextSubject): Iterable<Claim> {
  for (const { algorithm, digest, name, place } of entries(source)) {
    if (algorithm) yield { target: { path: name }, digests: { [algorithm]: digest }, place };
  }
}
