import { decodeText, TextFile } from '../../src/documents/text.js';
import { fitNotes, notesFor } from '../../src/release/notes.js';
import { savedForms } from '../support/hostile-text.js';

const notes = (text, version = '1.10') => notesFor(new TextFile('CHANGELOG.md', text), version);

const KEEP_A_CHANGELOG = `# Changelog

## [Unreleased]
- Later

## [1.10] - 2026-01-02
### Fixed
- Café, see [the report]

## [1.1] - 2025-01-02
- Older

[1.10]: https://example.org/1.10
[the report]: https://example.org/7
`;

test.each([
  [
    'Keep a Changelog',
    KEEP_A_CHANGELOG,
    '### Fixed\n- Café, see [the report]\n\n[the report]: https://example.org/7',
  ],
  [
    'release-please',
    '## [1.10.0](https://example.org/v1.9.0...v1.10.0) (2026-01-02)\n\n\n### Features\n\n* new\n\n### [1.9.1](u) (2025-01-01)\n\n* old',
    '### Features\n\n* new',
  ],
  [
    'a patch at level three',
    '### [1.10](u) (2026-01-02)\n\n### Bug Fixes\n\n* fix\n\n## 1.9\n',
    '### Bug Fixes\n\n* fix',
  ],
  [
    'underlined headings',
    'News\n====\n\nVersion 1.10\n------------\n\nNew\n\nVersion 1.9\n-----------\nOld',
    'New',
  ],
  ['tilde underlines', '1.10\n~~~~\nNew\n\n1.9\n~~~\nOld', 'New'],
  [
    'plain lines',
    'v1.11:\n  Later\n\n1.10 (2026-01-02)\n- New\n1.5 times as fast now\n\nVersion 1.9 - 2 January 2025\n- Old',
    '- New\n1.5 times as fast now',
  ],
  [
    'the name before the version',
    '# Foo 1.10\nNew\n## Upgrading from 1.9\nEasy\n# Foo 1.9\nOld',
    'New\n## Upgrading from 1.9\nEasy',
  ],
  [
    'a subheading that starts with a number',
    '## 1.10\nNew\n### 2.5x faster start\nMore\n## 1.9\nOld',
    'New\n### 2.5x faster start\nMore',
  ],
  ['headings in code', '## 1.10\n```sh\n# 1.9\n```\nEnd\n## 1.9', '```sh\n# 1.9\n```\nEnd'],
  [
    'a prerelease beside its final',
    '## 1.10-rc.1\nEarly\n## v1.10\nFinal\n## Licence\nMIT',
    'Final',
  ],
  [
    'reStructuredText',
    '1.10\n----\nAdded\n~~~~~\nA\n\nFixed\n~~~~~\nB\n\n1.9\n---\nOld',
    'Added\n~~~~~\nA\n\nFixed\n~~~~~\nB',
  ],
  ['overlined headings', '====\n1.10\n====\nNew\n\n===\n1.9\n===\nOld', 'New'],
  [
    'parts at the level of their version',
    '## 1.10\nA\n## Thanks\nB\n## 1.9\nOld',
    'A\n## Thanks\nB',
  ],
  [
    'such parts of the only version',
    '## 1.10\n## Added\nA\n## Fixed\nB',
    '## Added\nA\n## Fixed\nB',
  ],
  ['a line that starts with an issue', '## 1.10\nA\n#12 is fixed\n## 1.9', 'A\n#12 is fixed'],
  ['code on one line', '## 1.10\n```a``` is new\n## 1.9\nOld', '```a``` is new'],
  [
    'lines that look like link definitions',
    '## 1.10\n[Fix]: no crash\n[New]: more.',
    '[Fix]: no crash\n[New]: more.',
  ],
  ['a rule between versions', '## 1.10\nNew\n\n---\n\n## 1.9', 'New'],
  ['form feeds between versions', '1.11\nLater\n\f\n1.10\nNew\n\f\n1.9', 'New'],
  ['indented headings', ' ## 1.10\nNew\n ## 1.9\nOld', 'New'],
  ['versions as code', '## `1.10`\nNew\n## `1.9`\nOld', 'New'],
  ['conventional-changelog', '## <small>1.10 (2026-01-02)</small>\nNew\n## 1.9\nOld', 'New'],
  ['tags as headings', '## foo-1.11\nLater\n## foo@1.10\nNew\n## foo/v1.9\nOld', 'New'],
  ['a name in older headings', '# 1.11\nLater\n# Foo 1.10\nNew\n# Foo 1.9\nOld', 'New'],
  ['a date first', '## 02.01.2026 - 1.10\nNew\n## 02.01.2025 - 1.9\nOld', 'New'],
  ['a prerelease after a space', '## 1.10 RC 1\nEarly\n## 1.10\nFinal', 'Final'],
  ['plain lines with a name', 'Foo 1.10:\nNeeds Java 1.8\n\nFoo 1.9:\nOld', 'Needs Java 1.8'],
  ['no version headings', '# Hello\n\nAll of it, for 1.10.\n', '# Hello\n\nAll of it, for 1.10.'],
  [
    'a heading that only mentions a version',
    '## Fixes\nOne\n## Requires Java 1.8\nTwo',
    '## Fixes\nOne\n## Requires Java 1.8\nTwo',
  ],
])('reads %s', (_, changelog, expected) => {
  expect(notes(changelog)).toEqual({ text: expected, source: expect.anything() });
});

test.each([
  ['a section', KEEP_A_CHANGELOG, 7, 8],
  ['a whole file', '\nOne\n\nTwo\n\n', 2, 4],
])('says which lines %s has', (_, changelog, firstLine, lastLine) => {
  expect(notes(changelog).source).toEqual({ file: 'CHANGELOG.md', firstLine, lastLine });
});

test('a version may be one number', () => {
  expect(notes('## v13\nLater\n## v12 (2026)\nNew\n### 3 fixes\n## v11\nOld', '12')).toMatchObject({
    text: 'New\n### 3 fixes',
  });
});

test('a control character is shown at its place', () => {
  const { problem } = notes('## 1.11\n\x07\n## 1.10\nA \x1b[1mbold\x1b[0m step');
  expect(problem.place).toEqual({ file: 'CHANGELOG.md', line: 4, column: 3 });
});

test("a missing section gives a warning, and never another version's notes", () => {
  expect(notes(KEEP_A_CHANGELOG, '2.0')).toMatchObject({
    text: '',
    problem: { severity: 'warning', place: { line: 6 } },
  });
});

test.each([
  ['file', '', 1],
  ['file', ' \r\n\r\n', 1],
  ['section', '# News\n\n## 1.10\n\n## 1.9\nOld', 3],
])('an empty %s gives a warning', (what, changelog, line) => {
  expect(notes(changelog)).toMatchObject({
    text: '',
    problem: { message: expect.stringContaining(`${what} is empty`), place: { line } },
  });
});

test.each(
  Object.entries({
    ...savedForms(KEEP_A_CHANGELOG),
    'Windows-1252': Buffer.from(KEEP_A_CHANGELOG, 'latin1'),
  }),
)('%s gives the same notes', (_, bytes) => {
  expect(notesFor(decodeText('CHANGELOG.md', bytes), '1.10')).toEqual(notes(KEEP_A_CHANGELOG));
});

test.each([
  ['characters', (it) => it.length],
  ['bytes', Buffer.byteLength],
])('notes are cut between characters, by %s', (unit, length) => {
  for (let most = 40; most < 45; most++) {
    const { text, problem } = fitNotes('😀'.repeat(50), { most, unit }, 'it');
    expect([text, length(text) <= most, problem.severity]).toEqual([
      expect.stringMatching(/^(😀)+\n\n… \(cut to fit\)$/u),
      true,
      'warning',
    ]);
  }
});
