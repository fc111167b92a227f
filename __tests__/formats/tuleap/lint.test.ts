import fc from 'fast-check';
import { rules } from '../../../src/formats/tuleap/rules.js';
import { damaged, savedForms, seeded } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import { zipOf } from '../../support/zip.js';
import { ABC_MD5, ARCHIVE, PROJECT, under, USERS } from './documents.js';

const edit = (from, to) => ({ 'project.xml': PROJECT.replace(from, to) });
const users = (from, to) => ({ 'users.xml': USERS.replace(from, to) });
const folderWith = (changes) => makeProject(under('import', { ...ARCHIVE, ...changes }));
const FILE = /<file [^>]*>/.exec(PROJECT)[0];

const CASES = [
  ['error tuleap/no-project 1', { 'project.xml': null }],
  ['error tuleap/no-users 2', { 'users.xml': null }],
  ['error tuleap/declaration 1', edit(/^/, '\n')],
  ['error tuleap/declaration 1', users('UTF-8', 'UTF-16')],
  ['error tuleap/structure 2', edit(' access="public"', '')],
  ['error tuleap/structure 8', edit('<changes/>', '')],
  ['error tuleap/structure 8', edit('preformatted', 'hidden="1" preformatted')],
  ['error tuleap/structure 11', edit('<changes/>', '<changes/><changes/>')],
  ['error tuleap/structure 10', edit('Notes', '<b>Notes</b>')],
  ['error tuleap/structure 5', edit('<frs>', '<frs>...')],
  ['error tuleap/structure 5', edit('<frs>', '<frs><read-access/>')],
  ['error tuleap/structure 3', users('<realname/><email/>', '<email/><realname/>')],
  ['error tuleap/value 8', edit('preformatted="true"', 'preformatted="yes"')],
  ['error tuleap/value 6', edit('<package', '<package rank="first"')],
  ['error tuleap/value 9', edit('all_users', ' all_users')],
  ['error tuleap/value 12', edit('"username"', '"email"')],
  ['error tuleap/value 3', users('101', 'x')],
  ...['my_app', 'jq', '2048', 'Git', 'www2', 'a'.repeat(31)].map((name) => [
    'error tuleap/project-name 2',
    edit('unix-name="foo"', `unix-name="${name}"`),
  ]),
  ['error tuleap/project-name 2', edit('"Foo"', '" jq "')],
  ['error tuleap/project-name 2', edit('"Foo"', `"${'é'.repeat(21)}"`)],
  ['error tuleap/date 8', edit('T03:04:05Z', '')],
  ['error tuleap/date 8', edit('05Z', '05+0100')],
  ['error tuleap/date 14', edit('01-02T03:04:06', '02-30T03:04:06')],
  ['error tuleap/date-missing 13', edit(/post-date="[^"]*"/, '')],
  ['warning tuleap/date-zone 8', edit('05Z', '05')],
  ['error tuleap/read-access-empty 9', edit('<ugroup>all_users</ugroup>', '')],
  ['warning tuleap/first-group 9', edit('all_users', 'nobody</ugroup><ugroup>all_users')],
  ['warning tuleap/group-unknown 9', edit('all_users', 'all_user')],
  ['error tuleap/file-name 13', edit('<file', '<file name="a..b"')],
  [
    'error tuleap/name-repeated 15',
    edit(FILE, `${FILE}\n${FILE.replace(' ', ' name="ÖLD.txt" ')}`),
  ],
  ['warning tuleap/duplicate 15', edit(/<release [^]*<\/release>/, '$&$&')],
  ['error tuleap/src-backslash 13', edit('data/', 'data\\')],
  ['error file/outside 13', edit('data/', '../')],
  ['error tuleap/file-missing 13', { 'data/old.txt': null }],
  ['error tuleap/file-missing 13', edit('old.txt', 'Old.txt')],
  ['error tuleap/md5sum 13', { 'data/old.txt': 'abd' }],
  ['error tuleap/md5sum 13', edit(ABC_MD5, 'abc')],
  ['warning tuleap/arch 13', edit('Any', 'i386')],
  ['error tuleap/filetype 13', edit('"text"', '"Binary .tgz"')],
  ['error tuleap/too-long 10', edit('Notes', 'é'.repeat(32_768))],
  ['warning tuleap/artifact 8', edit('<release', '<release artifact_id="1"')],
  ['error tuleap/user-unknown 12', edit('bob', 'eve')],
  [
    'warning tuleap/user-repeated 3',
    users(/<user>.*<\/user>/, (it) => it + it.replace('bob', 'x')),
  ],
  ['warning tuleap/service-off 4', edit('enabled="true"', 'enabled="0"')],
  ['error file/xml 3', users('</user>', '</use>')],
];

test.each(CASES)('%s (case %#)', async (finding, changes) => {
  expect(await folderWith(changes).lint('import')).toEqual([finding]);
});

test('every rule that a folder can show has a case', () => {
  const untried = Object.keys(rules.rules).filter(
    (name) => !CASES.some(([finding]) => finding.includes(`/${name} `)),
  );
  expect(untried).toEqual(['services-listed']);
});

test.each([
  ['as it is', {}],
  ['with an upper-case digest', edit(ABC_MD5, ABC_MD5.toUpperCase())],
  ['with an empty arch', edit('"Any"', '""')],
  ['with an arch in another case', edit('Any', 'X86_64')],
  ['with no zone anywhere', edit(/Z"/g, '"')],
  ['with the user None', edit('bob', 'None')],
  ['with a user by id', edit('"username">bob', '"id">101')],
  ['for an existing project', edit(/<project[^]*<\/services>/, '<project>')],
  ['without its companions', { 'users.xml': null, 'data/old.txt': null }],
  ...Object.entries(savedForms(PROJECT.replace(' encoding="UTF-8"', ''))).map(([form, bytes]) => [
    `saved with ${form}`,
    { 'project.xml': bytes },
  ]),
  ['in Latin-1', { 'project.xml': Buffer.from(PROJECT.replace('UTF-8', 'ISO-8859-1'), 'latin1') }],
])('a sound folder %s has no finding', async (_, changes) => {
  expect(await folderWith(changes).lint('import', 'import/project.xml')).toEqual([]);
});

test('documents and ZIPs are recognised by their content', async () => {
  const project = makeProject({
    'one.xml': PROJECT.replace('Any', 'PPC'),
    'two.xml': USERS.replace('<email/>', ''),
    'sound.zip': await zipOf(ARCHIVE),
    'nested.zip': await zipOf(under('import', ARCHIVE)),
    'bare.zip': await zipOf({ 'project.xml': PROJECT }),
    'maven/project.xml': '<project><modelVersion>4</modelVersion></project>',
  });
  expect(await project.lint('one.xml')).toEqual(['warning tuleap/arch 13']);
  expect(await project.lint('two.xml')).toEqual(['error tuleap/structure 3']);
  expect(await project.lint('sound.zip')).toEqual([]);
  expect(await project.lint('nested.zip')).toEqual(['error tuleap/no-project 1']);
  expect(await project.lint('bare.zip')).toEqual([
    'error tuleap/no-users 2',
    'error tuleap/file-missing 13',
  ]);
  expect(await project.lint('maven/project.xml')).toEqual(['error file/unrecognised 1']);
});

test.each([
  [{ 'data/old.txt': 'abd' }, /project.xml:13:\d+: error: .*old.txt has the md5 digest/],
  [{ 'data/old.txt': null }, /project.xml:13:\d+: error: .*old.txt is missing/],
])('verify reports %j', async (changes, message) => {
  const { code, output } = await folderWith(changes).run('verify import');
  expect(output).toMatch(message);
  expect(code).toBe(1);
});

test.each(['project.xml', 'users.xml'])(
  'a damaged %s gives findings and no exception',
  async (name) => {
    const project = folderWith({});
    const property = async (bytes) => {
      const { code, output } = await project
        .write({ [`import/${name}`]: bytes })
        .run('lint import');
      expect(output).not.toContain('Unexpected failure');
      expect(code).toBe(/:\d+:\d+: error: /.test(output) ? 1 : 0);
    };
    await fc.assert(fc.asyncProperty(damaged(ARCHIVE[name]), property), seeded(80));
  },
  60_000,
);
