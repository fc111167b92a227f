import fc from 'fast-check';
import { rules } from '../../../src/formats/jupidator/rules.js';
import { damaged, savedForms, seeded } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';

const MD5 = '0123456789abcdef0123456789ABCDEF';
const SOUND = `<?xml version="1.0" encoding="UTF-8"?>
<updatelist application="Foo" baseurl="https://example.org/foo">
  <architect tag="any" os="" arch=""><launcher exec="\${JAVABIN}"/></architect>
  <architect tag="linux" os="Linux" arch="amd64"><launcher exec="run"/></architect>
  <version release="20" version="2.0">
    <description><![CDATA[Fish & chips]]></description>
    <arch name="linux">
      <file name="foo.jar" sourcedir="2.0" destdir="\${APPHOME}/lib" size="12" compress="gz"><md5 value="${MD5}"/></file>
      <exec executable="sync" time="AFTER"/>
      <file name="data-2" sourcedir="2.0" destdir="\${APPHOME}" size="5" compress="zip"/>
    </arch>
  </version>
  <version release="10" version="1.0"><description>Café</description></version>
</updatelist>
`;
const OLD_ARCHIVE =
  '<arch name="linux"><file name="data-1" sourcedir="1" destdir="${APPHOME}" size="5" compress="zip"/></arch>';

const lint = (document, more = {}) =>
  makeProject({ 'list.txt': document, ...more }).lint('list.txt');

const CASES = [
  ['error not-a-list 13', '<version release="10"', '<version id="10"'],
  ['error encoding 1', '<?xml', '\n<?xml'],
  [
    'error doctype 2',
    '<updatelist',
    '<!DOCTYPE updatelist SYSTEM "http://127.0.0.1:9/x.dtd"><updatelist',
  ],
  ['error missing-attribute 9', 'executable="sync"', ''],
  ['warning structure 8', 'compress="gz"', 'compres="gz"'],
  ['warning structure 7', '<arch name="linux">', '<arch>'],
  ['error release-number 5', 'release="20"', 'release="2147483648"'],
  ['error release-number 5', 'release="20"', 'release="2.0"'],
  ['error release-repeated 13', 'release="10"', 'release="020"'],
  ['warning release-order 13', 'release="10"', 'release="30"'],
  ['error size 8', 'size="12"', 'size="12 kB"'],
  ['error size 8', 'size="12"', ''],
  ['warning same-length 10', 'size="5" compress="zip"', 'size="5" remotesize="5"'],
  ['error digest 8', MD5, MD5.slice(1)],
  ['error digest 8', '<md5', '<sha2 type="SHA-256"'],
  ['error digest-refused 8', /<md5.*?>/, '<local>$&</local>'],
  ['warning digest-unchecked 8', 'size="12"', 'size="12" remotesize="12" localsize="999999999999"'],
  ['error compress 8', '"gz"', '"xz"'],
  ['error name-extension 10', 'data-2', 'data.zip'],
  ['error name-slash 8', 'foo.jar', 'lib/foo.jar'],
  ['error url 8', 'foo.jar', 'my foo.jar'],
  ['error url 8', 'sourcedir="2.0"', 'sourcedir="https://example.net"'],
  ['warning name-escaped 8', 'foo.jar', 'my%20foo.jar'],
  ['warning double-slash 8', 'sourcedir="2.0"', 'sourcedir=""'],
  ['warning plain-http 2', 'https:', 'http:'],
  ['error relative-path 8', '${APPHOME}/lib', 'lib'],
  ['warning absolute-path 8', '${APPHOME}/lib', '/opt/foo'],
  ['warning backslash 8', '}/lib', '}\\lib'],
  ['warning variable 8', '${APPHOME}/lib', '${XDG_DATA}/lib'],
  ['error variable 3', 'JAVABIN', 'JAVA_BIN'],
  ['error undeclared-architect 7', '<arch name="linux"', '<arch name="linus"'],
  ['error architect-order 3', 'tag="any" os="" arch=""', 'tag="old" os="Linux" arch="amd64"'],
  ['warning architect-never-matches 4', 'amd64', 'x86_64'],
  ['warning any-is-all 11', '</arch>', '</arch><arch name="any"><wait/></arch>'],
  [
    'warning path-repeated 10',
    '<file name="data-2"',
    '<rm file="${APPHOME}/lib/foo.jar"/><file name="data-2"',
  ],
  ['error archive-order 10', 'Café</description>', `$&${OLD_ARCHIVE}`],
  [
    'error removed-folder 8',
    'Café</description>',
    '$&<arch name="all"><rm file="${APPHOME}/lib/"/></arch>',
  ],
  ['error removed-folder 8', '<exec', '<rm file="${APPHOME}/lib"/>$&'],
  [
    'error removed-folder 10',
    /compress="zip"\/>([^]*Café<\/description>)/,
    'compress="zip"><!-- holds old/a --></file>$1<arch name="all"><rm file="${APPHOME}/old"/></arch>',
  ],
  [
    'error temporary-name 9',
    '<exec',
    '<file name="foo.jar.gz" sourcedir="2" destdir="${APPHOME}/lib" size="1"/>$&',
  ],
  [
    'error temporary-name 10',
    'Café</description>',
    '$&<arch name="all"><file name="data-2.zip" sourcedir="1" destdir="${APPHOME}" size="1"/></arch>',
  ],
  ['error archive-ifexists 10', 'name="data-2"', 'name="app-files" ifexists="true"'],
  ['warning archive-ifexists 10', 'name="data-2"', '$& ifexists="true"'],
  ['error time 9', 'AFTER', 'after'],
  ['warning value 8', 'size="12"', 'size="12" ifexists="ture"'],
  ['warning exec-arguments 9', 'time="AFTER"/>', '><argument value="-f"/></exec>'],
  ['warning description 13', 'Café', 'Fish &amp; chips'],
  ['warning description 13', 'Café', '<b>Bold</b>'],
  ['warning snapshot 5', 'version="2.0"', '$& snapshot="true"'],
  ['warning self-update 2', 'application="Foo"', '$& jupidator="899"'],
];

test('a sound list gives nothing', async () => {
  expect(await lint(SOUND)).toEqual([]);
});

test.each(CASES)('%s: %s becomes %s', async (expected, from, to) => {
  expect(await lint(SOUND.replace(from, to))).toEqual([expected.replace(' ', ' jupidator/')]);
});

test.each([
  ['for another platform', 'Café</description>', '$&<arch name="windows">RM</arch>'],
  [
    'in a later version',
    '</updatelist>',
    '<version release="30" version="3.0"><description/><arch name="all">RM</arch></version>$&',
  ],
])('an rm of a folder %s gives nothing', async (_, from, to) => {
  const windows = '<architect tag="windows" os="Windows" arch=""><launcher exec="a"/></architect>';
  const list = SOUND.replace(from, to.replace('RM', '<rm file="${APPHOME}/lib"/>'));
  expect(await lint(list.replace('<version', `${windows}$&`))).toEqual([]);
});

test('a packed twin beside the list is pointed out', async () => {
  expect(await lint(SOUND, { 'list.txt.bz2': 'BZh' })).toEqual(['warning jupidator/stale-bz2 2']);
});

test('every rule has a case', () => {
  expect(new Set([...CASES.map(([it]) => it.split(' ')[1]), 'stale-bz2'])).toEqual(
    new Set(Object.keys(rules.rules)),
  );
});

test("the config's clients decide what counts", async () => {
  const project = makeProject({
    'update.xml': SOUND,
    'waybill.yml': 'formats: { jupidator: { clients: [0.8.0] } }',
  });
  expect(await project.lint()).toEqual(['error jupidator/digest-refused 8']);
});

test.each(Object.entries(savedForms(SOUND.replace('"12"', '"x"'))))(
  '%s gives the same findings, and says if clients refuse it',
  async (form, bytes) => {
    const refused = /BOM|UTF-16/.test(form) ? ['error jupidator/encoding 1'] : [];
    expect(await lint(bytes)).toEqual([...refused, 'error jupidator/size 8']);
  },
);

test('a damaged list gives findings, and never an exception', () => {
  const project = makeProject();
  return fc.assert(
    fc.asyncProperty(damaged(SOUND), async (bytes) => {
      const { findings } = await project.write({ 'list.xml': bytes }).json('lint list.xml');
      for (const finding of findings)
        expect(finding).toMatchObject({ rule: expect.any(String), line: expect.any(Number) });
    }),
    seeded(300),
  );
});
