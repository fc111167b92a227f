import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { marked } from 'marked';
import { parse } from 'node-html-parser';
import { escapeMarkdown } from '../../src/documents/markdown-text.js';
import { gitIn, makeHistory } from '../support/history.js';
import { makeProject } from '../support/project.js';
import { said } from '../support/releases.js';

const HISTORY = [
  { message: 'feat: the start', tag: 'v1.0.0' },
  { message: 'fix(cli): a crash', path: 'cli/main', tag: 'v1.1.0-rc.1' },
  { message: 'docs: a typo', tag: 'core/v1.0.5' },
  { message: 'Merge a branch', merges: 2 },
  'refactor: flags\n\nBREAKING CHANGE: -x is gone',
  { message: 'Feat: *stars* for @all', tag: 'v1.1.0' },
  'fix: too late',
];
const config = (keys) => ({ 'waybill.yml': { files: [], 'commit-notes': null, ...keys } });
let project;
beforeAll(() => (project = makeHistory(makeProject(), HISTORY)));

async function notes(keys, flags = '--tag v1.1.0', within = project) {
  const report = await within.write(config(keys)).json(`build ${flags}`);
  expect(said(report)).toEqual([]);
  return report.notes.text.replace(/ \([\da-f]{7}\)$/gm, '');
}

test('commits since the previous stable version are grouped, without merges', async () => {
  expect(await notes({ 'notes-text': 'Hello' })).toBe(
    [
      'Hello',
      '### Breaking changes\n\n- refactor: flags',
      '### Features\n\n- Feat: \\*stars\\* for `@all`',
      '### Fixes\n\n- fix(cli): a crash',
      '### Other\n\n- docs: a typo',
    ].join('\n\n'),
  );
  const { stdout } = await project.succeed('build --tag v1.1.0');
  expect(stdout).toContain('notes: from notes-text, then 4 commits since v1.0.0');
  expect(stdout).toContain(`a crash (${gitIn(project, ['rev-parse', 'v1.1.0-rc.1']).slice(0, 7)})`);
});

test.each([
  [{ paths: ['cli'] }, '--tag v1.1.0', '### Fixes\n\n- fix(cli): a crash'],
  [
    {
      groups: [{ title: 'Mended', match: '(?i)^FIX\\([[:word:]]+\\)' }],
      exclude: ['^ref', 'stars'],
    },
    '--tag v1.1.0',
    '### Mended\n\n- fix(cli): a crash\n\n### Other\n\n- docs: a typo',
  ],
  [{ exclude: '^(ref|Feat)' }, '--tag v1.1.0 --previous 1.1.0-rc.1', '- docs: a typo'],
  [
    { exclude: '^ref' },
    '--tag v1.1.0 --previous core/v1.0.5',
    '### Features\n\n- Feat: \\*stars\\* for `@all`',
  ],
  [null, '--tag v1.0.0', '### Features\n\n- feat: the start'],
  [null, '--tag v1.2.0', '### Fixes\n\n- fix: too late'],
  [null, '--tag nightly --rolling', '### Fixes\n\n- fix: too late'],
  [false, '--tag v1.2.0 --commit-notes', '### Fixes\n\n- fix: too late'],
  [true, '--tag v1.2.0 --commit-notes=false', ''],
])('%j with %s', async (keys, flags, text) => {
  expect(await notes({ 'commit-notes': keys }, flags)).toBe(text);
});

test('a shallow clone is refused only if it lacks commits of the release', async () => {
  const clone = (depth) => {
    const copy = makeProject();
    gitIn(copy, ['clone', '-q', `--depth=${depth}`, pathToFileURL(project.root).href, '.']);
    return copy.write(config());
  };
  const refusal = [1, expect.stringMatching(/waybill\.yml:2:.*error: .*fetch-depth: 0/)];
  const run = async (copy, flags) => {
    const { code, stderr } = await copy.run(`build ${flags}`);
    return [code, stderr];
  };
  const shallow = clone(1);
  expect(await run(shallow, '--tag v1.2.0')).toEqual(refusal);
  expect(await run(shallow, '--tag v1.2.0 --previous 1.1.0')).toEqual(refusal);
  gitIn(shallow, ['fetch', '-q', '--depth=1', 'origin', 'tag', 'v1.0.0']);
  expect(await run(shallow, '--tag v1.2.0')).toEqual(refusal);
  expect(await notes({}, '--tag v1.2.0', clone(2))).toBe('### Fixes\n\n- fix: too late');
  expect(await run(makeProject(config()), '--tag v1.2.0')).toEqual(refusal);
});

test('a long history is cut, with a notice', async () => {
  const long = makeHistory(
    makeProject(config()),
    Array.from({ length: 502 }, (_, i) => `Step ${i}`),
  );
  const report = await long.json('build --tag v1');
  expect(report.notes.text).toMatch(/^- Step 501 [^]*- Step 2 \(\w+\)\n\nAnd 2 earlier commits\.$/);
  expect(said(report)).toEqual(['notice: The notes list the newest 500 of 502 commits.']);
});

test.each([
  [{ exclude: ['('] }, 'error: "(" is not a regular expression.'],
  [{ paths: ['clj'] }, 'warning: No commit since v1.0.0 touches clj.'],
  [{ paths: ['../..'] }, 'error: git cannot list the commits.'],
])('%j is reported', async (keys, finding) => {
  const report = await project.write(config({ 'commit-notes': keys })).json('build --tag v1.1.0');
  expect(said(report)).toContain(finding);
});

test('Markdown shows any escaped subject as it was typed', () => {
  const pieces = [...'\\`*_[]()<>|~$&#!-+.:@ ', 'a', '1', 'amp;', '<b>', '<!--', '@me'];
  const subject = fc
    .array(fc.constantFrom(...pieces), { minLength: 1 })
    .map((it) => it.join('').trim());
  fc.assert(
    fc.property(subject, (text) => {
      const item = parse(marked.parse(`- ${escapeMarkdown(text)} (id)`)).querySelector('li');
      expect(item.text).toBe(`${text} (id)`.trim());
      expect(
        item.querySelectorAll(':not(code)').filter((it) => !/^mailto:/.test(it.attrs.href)),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
