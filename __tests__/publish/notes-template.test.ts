import { marked } from 'marked';
import { parse } from 'node-html-parser';
import { namesWith } from '../support/destinations.js';
import { makeHistory } from '../support/history.js';
import { elf } from '../support/programs.js';
import { said, useServer } from '../support/releases.js';
import { buildPrograms, inTap, PACKAGES } from '../support/taps.js';

const start = useServer();
const TEMPLATE = '{notes}\n{commits}\nSince {previous}\n## Get {tag}\n{install}\n{downloads}\n';
const rowsOf = (notes) =>
  parse(marked.parse(notes))
    .querySelectorAll('tbody tr')
    .map((row) => row.querySelectorAll('td').map((it) => it.text));

describe.each(namesWith('branches'))('%s', (name) => {
  test('the page has the notes, the commits, the commands and links that work', async () => {
    const { server, project, page } = await start(name, {
      keys: { feeds: [inTap(['homebrew'])] },
      config: {
        'notes-template': TEMPLATE,
        formats: { homebrew: PACKAGES.homebrew, checksums: null },
      },
    });
    project.env.TAP_TOKEN = server.tap.token;
    makeHistory(await buildPrograms(project, '1.0.0'), [{ message: 'Start', tag: 'v1.0.0' }]);
    const preview = (await project.json('publish --tag v1.0.0 --dry-run')).notes.text;
    await project.succeed('publish --tag v1.0.0');
    const notes = page('v1.0.0').notes.replaceAll('SERVER', server.url);
    expect([preview, (await project.json('build --tag v1.0.0')).notes.text]).toEqual([
      notes,
      notes,
    ]);
    expect(notes).toMatch(
      /^Fixes & features\.\n\n- Start \(\w{7}\)\n\n## Get v1\.0\.0\n\nHomebrew:\n\n```sh\nbrew tap .*\nbrew install acme\/tap\/foo\n```\n\n<!--/,
    );
    const files = server.publicFiles('v1.0.0');
    const row = (file, platform) => [file, platform, `${files.get(file).length} B`];
    expect(rowsOf(notes)).toEqual([
      row('foo-1.0.0-linux-x64.tar.gz', 'Linux (x86_64)'),
      row('foo-1.0.0-windows-x64.zip', 'Windows (x86_64)'),
    ]);
    for (const link of parse(marked.parse(notes)).querySelectorAll('td a'))
      expect(Buffer.from(await (await fetch(link.attrs.href)).arrayBuffer())).toEqual(
        files.get(link.text),
      );

    const writes = server.writes();
    for (const policy of ['keep', 'replace', 'append']) {
      const again = await project.json(`publish --tag v1.0.0 --existing-notes ${policy}`);
      expect(said(again).filter((it) => it.includes('notes'))).toEqual([]);
    }
    expect(server.writes()).toEqual(writes);
  });
});

test("a second job adds its files to the table, and leaves a person's words alone", async () => {
  const { server, project, page } = await start('github', {
    config: { 'notes-template': '{notes}\n{downloads}' },
  });
  await project.succeed('publish --tag v1.0.0 --draft');
  await project
    .write({ dist: null, 'dist/b_[1]|-macos.zip': 'bb', 'dist/b.zip.sig': 's' })
    .succeed('publish --tag v1.0.0 --notes-text Other');
  expect(page('v1.0.0').notes).toMatch(/^Fixes & features\./);
  const [second] = [...server.publicFiles('v1.0.0').keys()].filter((it) => it.includes('macos'));
  expect(rowsOf(page('v1.0.0').notes)).toEqual([
    ['a.zip', '', '1 B'],
    [second, 'macOS', '2 B'],
  ]);
});

test('an attached feed that this run does not write stays out of the table', async () => {
  const formats = { electron: null };
  const config = { 'notes-template': '{downloads}', formats };
  const { server, project, page } = await start('github', { config });
  project.write({ dist: null, 'dist/foo-1.0.0.AppImage': elf('x86_64') });
  // The config has a feed for each system, and this run has a file for only one of them.
  server.seedRelease({ tag: 'v1.0.0', assets: { 'latest-mac.yml': 'version: 1.0.0\n' } });
  await project.succeed('publish --tag v1.0.0 --existing-notes replace');
  expect(server.publicFiles('v1.0.0').has('latest-mac.yml')).toBe(true);
  expect(rowsOf(page('v1.0.0').notes).map(([name]) => name)).toEqual(['foo-1.0.0.AppImage']);
});

test('notes that are too long are cut above the table', async () => {
  const config = { 'notes-template': '{notes}\n{downloads}', 'notes-text': 'é\n'.repeat(70_000) };
  const { project, page } = await start('github', { config });
  await project.succeed('publish --tag v1.0.0');
  expect(page('v1.0.0').notes.slice(-400)).toMatch(/cut to fit[^]*\| \[a\.zip\]/);
  expect(said(await project.json('publish --tag v1.0.0')).join()).not.toContain('other notes');
});

test('text that a placeholder brings is not filled in again', async () => {
  const config = {
    'notes-template': '> {notes} {vars.x} {{notes}}',
    'notes-text': '{downloads} $&',
  };
  const { project } = await start('github', { config });
  const { notes } = await project.json('build --tag v1 --var x={install}');
  expect(notes.text).toBe('> {downloads} $& {install} {notes}');
});

test.each([
  ['github', '{download}', 'error: The placeholder {download} is unknown.'],
  ['github', '{downloads}', 'warning: notes-template has no {notes}, so the notes appear nowhere.'],
  [
    'directory',
    '{notes}',
    'warning: No destination has a page for the release, so notes-template is not used.',
  ],
])('at %s, the template %s is reported', async (name, template, finding) => {
  const { project } = await start(name, { config: { 'notes-template': template } });
  expect(said(await project.json('publish --tag v1.0.0'))).toEqual([finding]);
});

describe('a new feed entry', () => {
  const feed = {
    feed: 'feed.json',
    list: ['all'],
    entry: { version: '{version}', notes: '{notes}' },
  };
  const begin = async (config) => {
    const begun = await start('github', {
      keys: { 'feed-branch': 'feeds' },
      config: { notes: undefined, formats: { custom: [feed] }, ...config },
      options: { generatedNotes: 'Generated' },
    });
    makeHistory(begun.project.write({ 'feed.json': '{ "all": [] }' }), ['Start']);
    const entries = () => JSON.parse(begun.server.branchFiles('feeds').get('feed.json')).all;
    return { ...begun, entries };
  };

  test.each([
    [{ 'notes-text': 'Own', 'commit-notes': null, 'notes-template': '# {notes}' }, /^Own$/],
    [{ 'commit-notes': null }, /^- Start \(\w+\)$/],
    [{}, /^Generated$/],
  ])('with %j gets the notes %s', async (config, notes) => {
    const { project, entries } = await begin(config);
    await project.succeed('publish --tag v1.0.0 --generate-notes');
    expect(entries()).toEqual([{ version: '1.0.0', notes: expect.stringMatching(notes) }]);
  });

  test('keeps its generated notes when GitHub would now write others', async () => {
    const { server, project } = await begin();
    await project.succeed('publish --tag v1.0.0 --generate-notes');
    const writes = server.writes();
    server.options.generatedNotes = 'Retitled';
    await project.succeed('publish --tag v1.0.0 --generate-notes');
    expect(server.writes()).toEqual(writes);
  });
});
