import { decodeText, TextFile } from '../../src/io/text.js';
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
  ['no version headings', '# Hello\n\nAll of it, for 1.10.\n', '# Hello\n\nAll of it, for 1.10.'],
  [
    'a heading that only mentions a version',
    '## Fixes\nOne\n## Requires Java 1.8\nTwo',
    '## Fixes\nOne\n## Requires Java 1.8\nTwo',
  ],
])('reads %s', (_, changelog, expected) => {
  expect(notes(changelog)).toEqual({ text: expected });
});

test("a missing section gives a warning, and never another version's notes", () => {
  expect(notes(KEEP_A_CHANGELOG, '2.0')).toMatchObject({
    text: '',
    problem: { severity: 'warning', place: { line: 6 } },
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
