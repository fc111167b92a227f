import type { TextFile } from '../../documents/text.js';
import { type Algorithm, ALGORITHMS, HEX_LENGTH } from '../../io/digests.js';
import { type Finding, type Place, startOf } from '../../io/findings.js';
import { HEAD_LENGTH } from '../../io/limits.js';
import { defineRules } from '../../io/rules.js';
import { count, quote } from '../../io/wording.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';

export const rules = defineRules('checksums', {
  line: {
    severity: 'error',
    about:
      'A line is not a checksum and a name, or uses another algorithm than the first line, so `sha256sum -c` leaves its file unchecked.',
    remedy: 'Write the checksum in hex, two spaces, and the name.',
  },
  name: {
    severity: 'error',
    about:
      'A name ends in white space, or is listed with two different checksums, so `sha256sum -c` fails.',
    remedy: 'List each file once, by its exact name.',
  },
  encoding: {
    severity: 'error',
    about:
      '`sha256sum -c` cannot read UTF-16 or lines that end in CR alone, and misses the line after a byte-order mark.',
    remedy: 'Save the file as UTF-8 with LF and no byte-order mark.',
  },
});

const LINE = /^[ \t]*(?<escaped>\\?)(?<digest>[\da-f]{32,128})[ \t][ *]?(?<written>.+)$/i;
/** Matches the line format that `sha256sum --tag`, the BSD tools and OpenSSL write. */
const TAGGED =
  /^[ \t]*(?<escaped>\\?)(?:MD5|SHA[\d-]+) ?\((?<written>.+)\) ?= (?<digest>[\da-f]{32,128})$/i;
const USUAL_NAME = /^(md5|sha\d+)sums?(\.txt)?$/i;
const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };

function* entries({ file, plain }: TextFile) {
  let line = 0;
  for (const [, text = ''] of plain.matchAll(/([^\n]*)\n?/g)) {
    line++;
    if (text.trim() === '' || text.startsWith('#')) continue;
    const {
      escaped,
      digest = '',
      written = '',
    } = (LINE.exec(text) ?? TAGGED.exec(text))?.groups ?? {};
    const name = escaped ? written.replace(/\\[\\nr]/g, (it) => UNESCAPES[it] ?? it) : written;
    const algorithm = ALGORITHMS.find((it) => HEX_LENGTH[it] === digest.length);
    yield { place: { file, line, column: 1 }, algorithm, digest: digest.toLowerCase(), name };
  }
}

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind !== 'text') return false;
  const first = /^[^#\r\n].*/m.exec(manifest.source.text.slice(0, HEAD_LENGTH))?.[0] ?? '';
  return USUAL_NAME.test(manifest.name) || LINE.test(first) || TAGGED.test(first);
}

export function* lint(manifest: Manifest): Iterable<Finding> {
  if (manifest.kind !== 'text') return;
  yield* lintForm(manifest.source);
  yield* lintLines(manifest.source);
}

function* lintForm(source: TextFile): Iterable<Finding> {
  const { bom, encoding } = source.form;
  if (bom || encoding.startsWith('utf-16')) {
    const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    yield rules.finding('encoding', source.place(0), message);
  }
  const cr = source.text.search(/\r(?!\n|$)/);
  if (cr >= 0) yield rules.finding('encoding', source.place(cr), 'This line ends in CR alone.');
}

function* lintLines(source: TextFile): Iterable<Finding> {
  const digests = new Map<string, string>();
  let first: Algorithm | undefined;
  /**
   * Consecutive invalid lines are reported as one finding, since the whole file may be something
   * else.
   */
  const strays: { place: Place; more: number }[] = [];
  let run: (typeof strays)[number] | undefined;
  for (const { algorithm, digest, name, place } of entries(source)) {
    if (!algorithm) {
      if (run) run.more++;
      else strays.push((run = { place, more: 0 }));
      continue;
    }
    run = undefined;
    first ??= algorithm;
    if (algorithm !== first) {
      const message = `This checksum is ${algorithm}, and the first is ${first}.`;
      yield rules.finding('line', place, message, 'Give each algorithm a file of its own.');
    } else if (name !== name.trimEnd()) {
      yield rules.finding('name', place, `The name ${quote(name)} ends in white space.`);
    } else if ((digests.get(name) ?? digest) !== digest) {
      yield rules.finding('name', place, `${quote(name)} is already listed with another checksum.`);
    } else digests.set(name, digest);
  }
  if (!first && strays.length === 0) {
    yield rules.finding('line', startOf(source.file), 'This file has no checksum line.');
  }
  for (const { place, more } of strays) {
    const message =
      more > 0
        ? `This and the next ${count(more, 'line')} are not checksum lines.`
        : 'This is not a checksum line.';
    yield rules.finding('line', place, message);
  }
}

export function* references({ source }: TextManifest): Iterable<FileReference> {
  for (const { algorithm, digest, name, place } of entries(source)) {
    if (algorithm) yield { target: { path: name }, digests: { [algorithm]: digest }, place };
  }
}
