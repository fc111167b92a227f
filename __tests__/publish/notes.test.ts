import { namesWith } from '../support/destinations.js';
import { commitIn, said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

describe.each(FORGES)('%s', (name) => {
  test('empty notes and an empty title are filled, once, and Latest stays where it is', async () => {
    const { server, project, page } = await start(name);
    server.seedRelease({ tag: 'v1.0.0', title: '', releasedAt: 1000 });
    server.seedRelease({ tag: 'v2.0.0' });
    const report = await project.json([
      'publish',
      '--tag',
      'v1.0.0',
      '--title',
      'Foo {version} {x}',
    ]);
    expect([
      page('v1.0.0'),
      report.destinations[0].changed,
      server.snapshot().latest,
    ]).toMatchObject([
      { title: 'Foo 1.0.0 {x}', notes: 'Fixes & features.' },
      ['the title', 'the notes'],
      'v2.0.0',
    ]);
    const writes = server.writes();
    const again = await project.json('publish --tag v1.0.0');
    expect([server.writes(), said(again)]).toEqual([writes, []]);
  });

  test('other notes and titles are kept, with a notice, or replaced when asked', async () => {
    const { server, project, page } = await start(name, { keys: { title: 'Ours' } });
    server.seedRelease({ tag: 'v1.0.0', title: 'Theirs', notes: 'Their words' });
    const kept = await project.succeed('publish --tag v1.0.0');
    expect(kept.stderr).toMatch(/notice: .*other notes, so ours are not used[^]*title "Theirs"/);
    expect(kept.stdout).toContain('notes: those that the release had (not used: NOTES.md, line 1)');
    expect(page('v1.0.0')).toMatchObject({ title: 'Theirs', notes: 'Their words' });
    await project.succeed('publish --tag v1.0.0 --existing-notes replace');
    expect(page('v1.0.0')).toMatchObject({ title: 'Ours', notes: 'Fixes & features.' });
  });

  test('appended notes stand between markers, and a rerun replaces only those', async () => {
    const { server, project, page } = await start(name, { config: { 'existing-notes': 'append' } });
    server.seedRelease({ tag: 'v1.0.0', notes: 'Their words\r\n' });
    await project.succeed('publish --tag v1.0.0');
    await project
      .write({ 'NOTES.md': 'Costs $& <!-- /waybill:notes -->less' })
      .succeed('publish --tag v1.0.0');
    const writes = server.writes();
    await project.succeed('publish --tag v1.0.0');
    expect([page('v1.0.0').notes, server.writes()]).toEqual([
      'Their words\n\n<!-- waybill:notes -->\n\nCosts $& less\n\n<!-- /waybill:notes -->',
      writes,
    ]);
  });
});

test('on Tuleap, notes are replaced when asked', async () => {
  const { server, project } = await start('tuleap');
  server.seedRelease({ tag: 'v1.0.0', notes: 'Their words' });
  await project.succeed('publish --tag v1.0.0 --existing-notes replace');
  expect(JSON.stringify(server.snapshot())).toContain('"notes":"Fixes & features."');
});

const CHANGELOG = '# Changes\n\n## 1.1\n\n- {version} <b>\n- two\n\n## 1.0\n\nOld\n';

test.each([
  [
    '',
    {},
    { from: 'file', file: 'NOTES.md', firstLine: 5, lastLine: 6, text: '- {version} <b>\n- two' },
  ],
  ['--whole-notes', {}, { from: 'file', firstLine: 1, lastLine: 10, text: CHANGELOG.trimEnd() }],
  ['--notes-text {tag}', {}, { from: 'notes-text', text: '{tag}' }],
  ['', { 'notes-text': '{word} {tag}' }, { from: 'notes-text', text: '{word} {tag}' }],
  ['--notes NOTES.md', { 'notes-text': 'no' }, { from: 'file', firstLine: 5 }],
])('build and a dry run show the notes of "%s" and %j', async (flags, config, notes) => {
  const { project } = await start('github', { config });
  project.write({ 'NOTES.md': CHANGELOG });
  for (const command of ['build', 'publish --dry-run']) {
    const report = await project.json(`${command} --tag v1.1 ${flags}`.trim());
    expect(report).toMatchObject({ notes, title: 'v1.1', prerelease: false, latest: true });
  }
});

test('every guess is printed', async () => {
  const { server, project } = await start('github');
  server.seedRelease({ tag: 'v2.0' });
  project.write({ 'NOTES.md': CHANGELOG });
  const facts =
    '  version: 1.1\n  title: v1.1\n  prerelease: no (by the tag)\n  Latest: no (v2.0 is higher)\n  notes: NOTES.md, lines 5 to 6\n';
  expect((await project.succeed('publish --tag v1.1 --dry-run')).stdout).toContain(
    'Notes\n  | - {version} <b>\n  | - two\n',
  );
  expect((await project.succeed('publish --tag v1.1')).stdout).toContain(facts);
  commitIn(project, { tag: 'v2.0' });
  expect((await project.succeed('build --tag v1.1')).stdout).toContain(
    'Latest: no (v2.0 is higher, going by the git tags here)',
  );
});

test("generated notes start at the same product's previous tag", async () => {
  const { server, project, page } = await start('github', { config: { notes: undefined } });
  for (const tag of ['cli@0.9.0', 'cli@1.0.0', 'cli@1.1.0-rc.1', 'core@1.0.5'])
    server.seedRelease({ tag });
  await project.succeed('publish --tag cli@1.1.0 --generate-notes');
  await project.succeed('publish --tag cli@1.2.0 --generate-notes --previous 0.9.0');
  expect([page('cli@1.1.0').notes, page('cli@1.2.0').notes]).toEqual([
    expect.stringContaining('compare/cli@1.0.0...cli@1.1.0'),
    expect.stringContaining('compare/cli@0.9.0...cli@1.2.0'),
  ]);
  expect(said(await project.json('publish --tag cli@1.1.0 --generate-notes'))).toEqual([]);
});

test.each([
  ['gitlab', '--generate-notes', 'Only GitHub generates notes'],
  ['directory', '--title Foo', 'the title is not used'],
  ['directory', '--latest --target main', 'Nothing uses latest and target'],
])('at %s, %s is not dropped in silence', async (name, flags, message) => {
  const { project } = await start(name);
  expect(said(await project.json(`publish --tag v1.0.0 ${flags}`))).toEqual([
    expect.stringMatching(new RegExp(`^warning: .*${message}`)),
  ]);
});

test('notes that hold ours only as part of a line get them appended', async () => {
  const { server, project, page } = await start('github');
  server.seedRelease({ tag: 'v1.0.0', notes: 'Not stable yet' });
  await project.succeed('publish --tag v1.0.0 --notes-text stable --existing-notes append');
  expect(page('v1.0.0').notes).toContain('-->\n\nstable\n\n<!--');
});

test('a dry run counts generated notes when it says what would change', async () => {
  const { project } = await start('github');
  const command = 'publish --tag v1.0.0 --generate-notes --existing-notes replace';
  await project.succeed(command);
  expect((await project.json(`${command} --dry-run`)).destinations[0].changed).toEqual([]);
});

test.each([
  ['have no link to a comparison', 'First release.'],
  ['are cut before that link', `${'* A change\n'.repeat(12_000)}**Full Changelog**: x`],
])('generated notes that %s are known as ours, also by a rerun', async (_, body) => {
  const options = { generatedNotes: body };
  const { project, page } = await start('github', { config: { notes: undefined }, options });
  const command = 'publish --tag v1.0.0 --generate-notes';
  const runs = [await project.json(command), await project.json(command)];
  expect(page('v1.0.0').notes.slice(0, 10)).toBe(body.slice(0, 10));
  expect(runs.flatMap(said).filter((it) => it.includes('other notes'))).toEqual([]);
});
