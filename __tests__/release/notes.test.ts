import { decodeText, TextFile } from '../../src/documents/text.js';
import { fitNotes, notesFor } from '../../src/release/notes.js';
import { versionOfTag } from '../../src/release/version.js';
import { savedForms } from '../support/hostile-text.js';

const release = (tag) => ({ tag, name: 'foo', version: versionOfTag(tag) });
const notes = (text, tag = 'v1.10', file = 'CHANGELOG.md') =>
  notesFor(new TextFile(file, text), release(tag));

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
  [
    'a fence on a list item',
    '## 1.10\n- ```sh\n  a\n  ```\n## 1.9\n```\nb\n```',
    '- ```sh\n  a\n  ```',
  ],
  [
    'a heading in such a fence',
    '## 1.10\n1. ~~~\n   # 1.9\n   ~~~\n## 1.8',
    '1. ~~~\n   # 1.9\n   ~~~',
  ],
  ['a fence that ends with its item', '## 1.10\n- ```\n  a\n## 1.9\n```\nb\n```', '- ```\n  a'],
  ['a fence that is never closed', '## 1.11\n```\n## 1.10\nNew\n## 1.9\nOld', 'New'],
  ['a heading in a comment', '<!--\n## 1.10\nTemplate\n-->\n## 1.10\nNew\n## 1.9', 'New'],
  ['a comment in a section', '## 1.10\nA\n<!--\n## 1.9\n-->\nB\n## 1.8', 'A\n<!--\n## 1.9\n-->\nB'],
  ['a comment that is only named', '## 1.11\nRead `<!--`\n## 1.10\nNew\n## 1.9\n`-->`', 'New'],
  [
    'an exact version below a longer one',
    '## 1.10-stable\nA\n## 1.10 hotfix\nB\n## 1.10\nNew',
    'New',
  ],
  ['a finished version', '## 1.10-beta\nEarly\n## 1.10-stable\nNew\n## 1.9-stable', 'New'],
  [
    'steps below a series',
    '# Foo 1\n## Foo 1.0\n### Changes from 1.9 to 1.10\nNew\n### Changes from 1.8 to 1.9',
    'New',
  ],
  [
    'plain lines that end in other ways',
    'Version 1.10\nVersion 1.5 is gone\nVersion 1.9 (old), a1b2c3d\nOld',
    'Version 1.5 is gone',
  ],
  ['a table of contents', '* Version 1.10\n* Version 1.9\n\n## 1.10\nNew\n## 1.9\nOld', 'New'],
  ['a list of dependencies', '## 1.10\n* zlib-1.2\n* zlib-1.3', '* zlib-1.2\n* zlib-1.3'],
  [
    'a newer style above an older',
    'Changes in 1.11\nLater\nChanges in 1.10\nNew\n\n1.9\n===\nOld\n\n1.8\n===\nOlder',
    'New',
  ],
  ['an older style below a newer', '## 1.10\nNew\n\nVersion 1.9\nOld\nVersion 1.8\nOlder', 'New'],
])('reads %s', (_, changelog, expected) => {
  expect(notes(changelog)).toEqual({ text: expected, source: expect.anything() });
});

test.each([
  ['a section', KEEP_A_CHANGELOG, 7, 8],
  ['a whole file', '\nOne\n\nTwo\n\n', 2, 4],
])('says which lines %s has', (_, changelog, firstLine, lastLine) => {
  expect(notes(changelog).source).toEqual({ file: 'CHANGELOG.md', firstLine, lastLine });
});

test.each([
  '* Noteworthy changes in release NEW (2026-01-02) [stable]',
  '* foo-NEW',
  '* Version NEW',
  '* Version NEW (released 2026-01-02)',
  '*** Changes in Foo NEW',
  '## \\[NEW.0]',
  '## v.NEW - 2 May, 2026',
  'Overview of changes in Foo NEW\n==============================',
  'Overview of changes between OLD and NEW\n---',
  '## Changes from OLD to NEW',
  'CHANGES FROM OLD TO NEW',
  'Changes from Foo OLD to Foo NEW:',
  'Changes in NEW (2 May 26) [a remark]',
  "What's new in foo-core NEW:",
  'NEWS for the Foo NEW release',
  '====== Changes in foo-NEW ======',
  '2026-01-02: Version NEW',
  'May 2, 2026: Foo NEW released',
  '## OLD -> NEW',
  '2026.01.02, Version NEW (Stable)',
  'Release NEW Fri January 2 2026',
  'version NEW - The team, 2026-01-02',
  'version NEW [May 2, 2026]',
  '~~~~~\nNEW\n~~~~~',
])('reads the heading %j', (form) => {
  const section = (minor, text) =>
    `${form.replace(/NEW\b/, `1.${minor}`).replace('OLD', `1.${minor - 1}`)}\n\n${text}\n\n`;
  const text = '* Needs bar 1.0\n* Changes in 1.0 are undone';
  const changelog = section(2, 'Later') + section(1, text) + section(0, 'Old');
  expect(notes(changelog, 'v1.1', 'NEWS')).toEqual({ text, source: expect.anything() });
  expect(notes(changelog, 'v1.3', 'NEWS').problem.message).toContain('no section for');
});

test.each([
  ['v1.1', '  * New'],
  ['v1.1-rc1', '  * Early'],
  ['v1.0-1', '  * Old'],
])('a Debian changelog gives %s its entry, without the signature', (tag, text) => {
  const entry = (version, change) =>
    `foo (${version}) unstable; urgency=low\n\n  * ${change}\n\n -- A <a@example.org>  Fri, 02 Jan 2026 03:04:05 +0000\n\n`;
  const entries = { '1:1.1-1': 'New', '1.1~rc1-1': 'Early', '1.0-2': 'Again', '1.0-1': 'Old' };
  const changelog = Object.entries(entries).map((it) => entry(...it));
  expect(notes(changelog.join(''), tag, 'debian/changelog').text).toBe(text);
});

describe('with several products', () => {
  test.each([
    '## NAME@1.1.0',
    '## @acme/NAME@1.1.0',
    '## [NAME-v1.1.0](https://example.org/core/cli) (2026-01-02)',
    '## NAME 1.1.0',
    '## 1.1.0 (NAME)',
    '# NAME\n## 1.1.0',
    'NAME@1.1.0',
  ])('%j goes to its own tag', (form) => {
    const changelog = ['core', 'cli'].map((it) => `${form.replace('NAME', it)}\nOf ${it}\n`);
    for (const name of ['core', 'cli']) {
      expect(notes(changelog.join(''), `${name}@1.1.0`)).toEqual({
        text: `Of ${name}`,
        source: expect.anything(),
      });
    }
  });

  test("a tag with no prefix takes the project's own section", () => {
    expect(notes('## cli@1.1\nA\n## foo@1.1\nB', 'v1.1').text).toBe('B');
    expect(notes('## cli@1.1\nA\n## 1.1\nB', 'v1.1').text).toBe('B');
  });

  test.each(['## core@1.1\nA\n## cli@1.0\nB', '## core@1.1\nA'])(
    '%j has none for cli@1.1',
    (text) => {
      expect(notes(text, 'cli@1.1')).toMatchObject({
        text: '',
        problem: { message: expect.stringMatching(/no section for cli@1\.1.*has core@1\.1/) },
      });
    },
  );

  test.each([
    ['cli@1.1', '# cli-core\n## 1.1\nA\n# cli\n## 1.1\nB', 'B'],
    ['cli@1.1', '## 1.1 (cli-core)\nA\n## 1.1 (cli)\nB', 'B'],
    ['@b/cli@1.1', '## @a/cli@1.1\nA\n## @b/cli@1.1\nB', 'B'],
    ['v1.1', '# core\n## 1.1\nA\n# foo\n## 1.1\nB', 'B'],
    ['cli@1.1.1', '# cli\n## 1.2.1\nA\n# 1.2.0\nB\n## 1.1.1\nC', 'C'],
    ['v1.1.0', '# Changes\n## 1.1\n### 1.1.0\nA\n## 1.0\nB', 'A'],
    ['cli@1.1', '## 1.1 (2026-01-02)\nA\n## 1.0 (cli)\nB', 'A'],
    ['cli@1.1', '# core\n## 1.1\nA\n# cli\n## 1.0\nB', ''],
    ['cli@1.1', '## 1.1 (core)\nA\n## 1.0 (cli)\nB', ''],
  ])('%s takes from %j the notes %j', (tag, text, expected) => {
    const { text: found, problem } = notes(text, tag);
    expect([found, problem !== undefined]).toEqual([expected, expected === '']);
  });

  test.each([
    ['v1.1', '# core\n## 1.1\nA\n# cli\n## 1.1\nB'],
    ['cli@1.1', '## core 1.1\nA\n## core 1.0\nB'],
  ])('%s warns of its guess in %j', (tag, text) => {
    expect(notes(text, tag).problem?.message).toContain("another product's");
  });

  test('a choice between them is a warning', () => {
    expect(notes('## core@1.1\nA\n## cli@1.1\nB', 'v1.1')).toMatchObject({
      text: 'A',
      problem: { message: expect.stringContaining("another product's") },
    });
  });
});

test.each([
  '# Hello\n\nAll of it, for 1.10.',
  '## Fixes\nOne\n## Requires Java 1.8\nTwo',
  '## Changes since 1.10\nA\n## Changes since 1.9\nB',
])('%j is taken whole, with a warning if it is named like a changelog', (text) => {
  for (const file of ['notes.md', 'RELEASE_NOTES.md', 'changes/a.md', '1.10/CHANGELOG.md']) {
    expect(notes(text, 'v1.10', file)).toEqual({ text, source: expect.anything() });
  }
  for (const file of [
    'CHANGELOG.md',
    'doc/ChangeLog',
    'NEWS',
    'History.txt',
    'CHANGES.rst',
    'CHANGELOG_zh-CN.md',
    'WHATSNEW',
  ]) {
    expect(notes(text, 'v1.10', file)).toMatchObject({
      text,
      problem: { severity: 'warning', remedy: expect.stringContaining('whole-notes') },
    });
  }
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
  expect(notesFor(decodeText('CHANGELOG.md', bytes), release('v1.10'))).toEqual(
    notes(KEEP_A_CHANGELOG),
  );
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

test("the next version's label in reStructuredText is left out", () => {
  expect(notes('1.10\n----\nNew\n\n.. _v1.9:\n\n1.9\n---\nOld').text).toBe('New');
});
