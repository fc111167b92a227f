import fc from 'fast-check';
import { rules } from '../../../src/formats/sugar/rules.js';
import { damaged, savedForms, seeded } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import { zipOf } from '../../support/zip.js';
import { FILES, METADATA } from './bundles.js';

const JSON_TEXT = '{\n"title": "One",\n"mime_type": "text/plain",\n"keep": 0\n}';
const JOURNAL = { 'id/_metadata.json': JSON_TEXT, 'id/id': 'one', 'id/preview/id': '' };
const INFO =
  '[Activity]\nname = A\nbundle_id = org.example.A\nexec = a\nicon = a\nlicense = MIT\nactivity_version = 1.2-beta\n';
const COMPOSITE = '[Bundle]\nentry = one.txt\nmime_type = text/plain\n';

const xo = (text) => ['a.xo', { METADATA: text, ...FILES }];
const edit = (from, to) => xo(METADATA.replace(from, to));
const xoj = (changes) => ['a.xoj', { ...JOURNAL, ...changes }];
const json = (from, to) => xoj({ 'id/_metadata.json': JSON_TEXT.replace(from, to) });
const activity = (info, more) => ['a.xo', { 'A.activity/activity/activity.info': info, ...more }];

async function lintZip([name, members]) {
  const present = Object.entries(members).filter(([, it]) => it !== null);
  return makeProject({ [name]: await zipOf(Object.fromEntries(present)) }).lint(name);
}

const forms = savedForms(METADATA);

const NOT_INSTALLABLE = 'notice sugar/not-installable 1';

const CASES = [
  [NOT_INSTALLABLE, xo(METADATA)],
  ['error sugar/no-metadata 1', ['a.xo', { metadata: METADATA }]],
  ['error sugar/no-metadata 1', xoj({ 'id/_metadata.json': null })],
  ['error sugar/encoding 1', xo(forms['a BOM'])],
  ['error sugar/encoding 1', xo(forms['UTF-16LE'])],
  ['error sugar/encoding 1', xo(forms['UTF-16BE'])],
  ['error sugar/encoding 1', xo(Buffer.from(METADATA, 'latin1'))],
  ['error sugar/encoding 1', json(/^/, '\ufeff')],
  ['error sugar/syntax 1', edit('# Two lessons', 'a = b')],
  ['error sugar/syntax 8', edit('  third', 'third')],
  ['error sugar/repeated 10', edit('Entry.more', 'Entry')],
  ['error sugar/repeated 6', edit('description =', 'TITLE =')],
  ['error sugar/percent 5', edit('%%', '%')],
  ['error sugar/percent 5', edit('%%', '%(title)s')],
  ['warning sugar/line-lost 8', edit('third', '# third')],
  ['error sugar/form 1', xo('# nothing\n')],
  ['error sugar/form 4', xo(COMPOSITE + COMPOSITE.replace('Bundle', 'Entry'))],
  ['error sugar/form 1', xo(COMPOSITE.replace('Bundle', 'Bundle2'))],
  ['warning sugar/section-unknown 10', edit('Entry.more', 'entry2')],
  ['error sugar/missing-field 2', edit('entry =', 'file =')],
  ['error sugar/missing-field 4', edit('= text/plain', '=')],
  ['error sugar/missing-field 1', activity(INFO.replace('exec = a\n', ''))],
  ['warning sugar/advised-field 1', json('"title"', '"name"')],
  ['warning sugar/advised-field 1', activity(INFO.replace('icon = a\n', ''))],
  ['error sugar/bundle-activity 4', xo(`${COMPOSITE}activity = a\n`)],
  ['error sugar/both-forms 15', xo(`${METADATA}activity_file = one.txt\n`)],
  ['warning sugar/mime-type 4', edit('text/plain', 'txt')],
  ['warning sugar/field-ignored 5', edit('title', 'uid')],
  ['warning sugar/field-ignored 4', json('keep', 'mountpoint')],
  ['error sugar/backslash 11', edit('sub/', 'sub\\')],
  ['error file/outside 11', edit('sub/', '../')],
  ['error sugar/file-missing 3', edit('one.txt', 'One.txt')],
  ['error sugar/file-missing 14', edit('_file: one', '_file: none')],
  ['error sugar/file-missing 3', edit('entry =', 'entry_file =')],
  ['error sugar/file-missing 1', xoj({ 'id/id': null })],
  ['error sugar/top-folder 1', xoj({ mimetype: 'late' })],
  ['error sugar/top-folder 1', ['a.xoj', { '.id/_metadata.json': JSON_TEXT }]],
  ['error sugar/top-folder 1', activity(INFO, { METADATA: 'beside' })],
  ['error sugar/no-preview 1', xoj({ 'id/preview/id': null })],
  ['error sugar/json 4', json('0', 'null')],
  ['error sugar/json 5', json('0', '0,')],
  ['error sugar/json 1', json(/[^]*/, '[]')],
  ['error sugar/activity-value 7', activity(INFO.replace('beta', 'rc1'))],
  ['error sugar/activity-value 3', activity(INFO.replace('example.A', 'example A'))],
];

test.each(CASES)('%s (case %#)', async (finding, bundle) => {
  const readable = finding.startsWith('warning') && 'METADATA' in bundle[1];
  expect(await lintZip(bundle)).toEqual(readable ? [NOT_INSTALLABLE, finding] : [finding]);
});

test('every rule has a case', () => {
  const tried = (name) => CASES.some(([finding]) => finding.includes(`/${name} `));
  expect(Object.keys(rules.rules).filter((name) => !tried(name))).toEqual([]);
});

test.each([
  ['entries', xo(METADATA)],
  ['CRLF', xo(forms.CRLF)],
  ['no final newline', xo(forms['no final newline'])],
  ['a composite', xo(COMPOSITE)],
  ['defaults', xo('[DEFAULT]\nmime_type = a/b\n[Entry]\nn = one\nentry = %(N)s.txt\n')],
  ['one top folder', ['a.xo', { 'a/METADATA': COMPOSITE, 'a/one.txt': '' }]],
  ['a foreign manifest', ['a.xo', { METADATA: COMPOSITE, 'one.txt': '', 'project.xml': '' }]],
])(
  'a sound object bundle with %s has only the notice that Sugar cannot install it',
  async (_, bundle) => {
    expect(await lintZip(bundle)).toEqual([NOT_INSTALLABLE]);
  },
);

test.each([
  ['a Journal entry', ['a.xoj', { mimetype: 'first', ...JOURNAL }]],
  ['a Journal entry by another name', ['a.zip', JOURNAL]],
  ['an activity', activity(INFO, { 'A.activity/METADATA': 'ignored' })],
])('a sound bundle with %s has no finding', async (_, bundle) => {
  expect(await lintZip(bundle)).toEqual([]);
});

test('a loose METADATA is held against its folder only if some of its files are there', async () => {
  const project = makeProject({ 'a/METADATA': METADATA, 'b.ini': METADATA });
  expect(await project.lint('a', 'a/METADATA', 'b.ini')).toEqual([]);
  project.write({ 'a/one.txt': '' });
  expect(await project.lint('a/METADATA')).toEqual(['error sugar/file-missing 11']);
});

test("a Python package's METADATA is not taken for a bundle's", async () => {
  const project = makeProject({ METADATA: 'Metadata-Version: 2.1\nName: foo\n' });
  expect(await project.lint('METADATA')).toEqual(['error file/unrecognised 1']);
});

test.each([
  ['lines', '\n'.repeat(100_000), 1],
  ['percent signs', `a = ${'%%'.repeat(400_000)}`, 4],
])('too many %s are refused', async (_, more, line) => {
  expect(await lintZip(xo(COMPOSITE + more))).toEqual([`error file/limit ${line}`]);
});

test('references that multiply are refused', async () => {
  const fields = [...Array(9).keys()].map((it) => `k${it} = ${`%(k${it + 1})s`.repeat(20)}\n`);
  const [finding] = await lintZip(xo(`${COMPOSITE}${fields.join('')}k9 = x\n`));
  expect(finding).toMatch(/^error file\/limit/);
});

test.each([
  ['METADATA', () => METADATA],
  ['_metadata.json', () => JSON_TEXT],
  ['a.xo', () => zipOf(xo(METADATA)[1])],
  ['a.xoj', () => zipOf(JOURNAL)],
])(
  'a damaged %s gives findings and no exception',
  async (name, make) => {
    const project = makeProject(FILES);
    const property = async (bytes) => {
      const { code, output } = await project.write({ [name]: bytes }).run(['lint', name]);
      expect(output).not.toContain('Unexpected failure');
      expect(code).toBe(/:\d+:\d+: error: /.test(output) ? 1 : 0);
    };
    await fc.assert(fc.asyncProperty(damaged(await make()), property), seeded(50));
  },
  60_000,
);
