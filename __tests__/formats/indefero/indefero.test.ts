import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { rules } from '../../../src/formats/indefero/rules.js';
import { damaged, hostileText, savedForms, seeded } from '../../support/hostile-text.js';
import { named, parseXml } from '../../support/jupidator-client.js';
import { makeProject } from '../../support/project.js';
import { unzip, zipOf } from '../../support/zip.js';

const ARCHIVE = 'waybill-out/assets/foo-1.0-indefero.zip';

async function build(files, indefero = null, content = 'bytes') {
  const built = Object.fromEntries(files.map(({ path }) => [path, content]));
  const project = makeProject({
    'waybill.yml': { name: 'foo', files, formats: { indefero } },
    ...built,
  });
  const run = await project.run('build --tag v1.0');
  const members = run.code === 0 ? await unzip(project.bytes(ARCHIVE)) : undefined;
  return {
    ...run,
    project,
    members,
    entries: members && parseXml(members.get('manifest.xml')).children,
  };
}

test('summaries and labels derive from kind, os and arch', async () => {
  const files = [
    { path: 'foo-src.tar.gz', labels: ['Featured', 'Type:source'] },
    { path: 'setup.exe', os: 'Win64', arch: 'x64' },
    { path: 'foo.zip', os: 'darwin', labels: ['Type:Docs'] },
    { path: 'left-out.zip', id: 'other' },
  ].map((file) => ({ id: 'in', ...file }));
  const { entries, stderr } = await build(files, { only: ['in'], 'extra-extensions': ['EXE'] });
  expect(
    entries.map((it) => [
      named(it, 'summary')[0].text,
      ...named(it, 'labels')[0].children.map(({ text }) => text),
    ]),
  ).toEqual([
    ['Source code', 'Featured', 'Type:source'],
    ['Installer for Windows (x86_64)', 'Type:Installer', 'OpSys:Windows'],
    ['Archive for macOS', 'OpSys:OSX', 'Type:Docs'],
  ]);
  expect(stderr).toBe('');
});

test.each([
  [
    { kind: 'source', labels: ['Type:Docs'] },
    /waybill\.yml:6:\d+: error: .*may have one Type label/,
  ],
  [{ summary: 'é'.repeat(251) }, /waybill\.yml:4:\d+: error: This summary has 251 characters/],
  [{ description: 'Party 🎉' }, /waybill\.yml:4:\d+: error: This description holds 🎉/],
  [{ name: 'manifest.xml' }, /waybill\.yml:4:\d+: error: A download cannot be called/],
])('what the server would reject is refused at its line: %j', async (keys, message) => {
  const { code, stderr, project } = await build([{ path: 'a.zip', ...keys }]);
  expect([code, stderr, project.exists('waybill-out')]).toEqual([
    1,
    expect.stringMatching(message),
    false,
  ]);
});

test("what depends on a server's settings is a warning that names the setting", async () => {
  const { code, stderr, project } = await build([{ path: 'a.deb' }], null, randomBytes(3 << 20));
  expect([
    code,
    stderr.match(/warning: .*?(idf_extra_upload_ext|upload_max_filesize)/g).length,
  ]).toEqual([0, 2]);
  expect(await project.lint(ARCHIVE)).toEqual([
    'warning indefero/archive-size 1',
    'warning indefero/extension 4',
  ]);
});

const SOUND = `<?xml version="1.0" encoding="UTF-8"?>
<manifest>
  <file>
    <name>foo.zip</name>
    <summary>Café</summary>
    <labels><label>Type:Archive</label></labels>
  </file>
</manifest>
`;
const LABEL = '<label>Type:Archive</label>';
const second = (name) => `<file><name>${name}</name><summary>s</summary></file></manifest>`;
const lintZip = async (members) =>
  makeProject({ 'upload.zip': await zipOf(members) }).lint('upload.zip');

const CASES = [
  ['error declaration 1', 'UTF-8', 'UTF-16'],
  ['error no-files 2', /<file>.*<\/file>/s, ''],
  ['error missing-field 5', 'Café', ' '],
  ['error missing-field 5', 'Café', '0'],
  ['error lists-itself 4', 'foo.zip', 'manifest.xml'],
  ['error name-repeated 8', '</manifest>', second('foo.zip')],
  ['warning name-case-clash 8', '</manifest>', second('FOO.zip')],
  ['error tags 6', /labels>/g, 'tags>'],
  ['error too-many-labels 6', LABEL, [...'abcdefg'].map((it) => `<label>${it}</label>`).join('')],
  ['error exclusive-labels 6', LABEL, `${LABEL}<label>Type:Docs</label>`],
  ['warning label-class-case 6', 'Type:', 'type:'],
  ['error too-long 4', 'foo', 'x'.repeat(147)],
  ['error emoji 5', 'Café', '&#x1F600;'],
  ['warning extension 4', '.zip', '.exe'],
  ['warning structure 6', '<labels>', '<replace>x</replace><labels>'],
];

test.each(CASES)('lint: %s', async (expected, from, to) => {
  expect(await makeProject({ 'm.xml': SOUND.replace(from, to) }).lint('m.xml')).toEqual([
    expected.replace(' ', ' indefero/'),
  ]);
});

test('lint holds a manifest against its ZIP', async () => {
  expect(await lintZip({ 'manifest.xml': SOUND, 'foo.zip': '' })).toEqual([]);
  expect(await lintZip({ 'manifest.xml': SOUND, 'Foo.zip': '' })).toEqual([
    'error indefero/file-missing 4',
  ]);
  expect(await lintZip({ 'manifest.xml': SOUND, 'foo.zip': '', extra: '' })).toEqual([
    'warning indefero/file-unlisted 2',
  ]);
  expect(await lintZip({ 'folder/Manifest.xml': SOUND })).toEqual(['error indefero/no-manifest 1']);
  const elsewhere = ['file-missing', 'file-unlisted', 'no-manifest', 'archive-size'];
  expect(new Set([...CASES.map(([it]) => it.split(' ')[1]), ...elsewhere])).toEqual(
    new Set(Object.keys(rules.rules)),
  );
});

test('lint reads every form that the server takes', async () => {
  const bare = SOUND.replace(' encoding="UTF-8"', '');
  for (const bytes of [
    ...Object.values(savedForms(bare)),
    Buffer.from(SOUND.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
  ]) {
    expect(await makeProject({ 'manifest.xml': bytes }).lint('manifest.xml')).toEqual([]);
  }
});

test('any text reads back unchanged or is refused, and what is written passes lint', () =>
  fc.assert(
    fc.asyncProperty(hostileText, async (text) => {
      const { code, stderr, entries, project } = await build([
        { path: 'a.zip', summary: text, description: text, replaces: text },
      ]);
      if (code !== 0)
        return expect(stderr).toMatch(
          /waybill\.yml:\d+:\d+: error: .*(control character|is empty|cannot store|"0")/,
        );
      expect(entries[0].children.slice(1, 4).map((it) => it.text)).toEqual([text, text, text]);
      expect(await project.lint(ARCHIVE)).toEqual([]);
    }),
    seeded(60),
  ));

test('a damaged manifest or ZIP gives findings, and never an exception', async () => {
  const project = makeProject();
  const zip = await zipOf({ 'manifest.xml': SOUND, 'foo.zip': 'x' });
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged(SOUND), damaged(zip)), async (bytes) => {
      const { findings } = await project.write({ upload: bytes }).json('lint upload');
      for (const finding of findings)
        expect(finding).toMatchObject({ rule: expect.any(String), line: expect.any(Number) });
    }),
    seeded(300),
  );
});
