import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import {
  buildArchive,
  EVERY_KEY,
  PROJECT,
  tuleapProject,
  under,
  ZIP,
} from '../formats/tuleap/documents.js';
import { conformance, execute, python, shared } from '../support/conformance.js';
import { hostileText, seeded } from '../support/hostile-text.js';
import { makeProject, readTree } from '../support/project.js';

const against = (schema) => ['--noout', '--relaxng', shared(`schemas/tuleap/${schema}.rng`)];

function expectValid(project, folder) {
  for (const name of ['project', 'users']) {
    const args = [...against(name), project.path(`${folder}/${name}.xml`)];
    expect(spawnSync('xmllint', args, { encoding: 'utf8' }).stderr).toMatch(/ validates\n$/);
  }
}

const READ_BACK = `
import hashlib, json, sys, zipfile, xml.etree.ElementTree as ET
def read(path):
    archive = zipfile.ZipFile(path)
    package = ET.fromstring(archive.read('project.xml')).find('frs/package')
    file = package.find('release/file')
    assert hashlib.md5(archive.read(file.get('src'))).hexdigest() == file.get('md5sum')
    user = ET.fromstring(archive.read('users.xml')).find('user')
    return [package.get('name')[1:], package.findtext('release/notes'), user.findtext('realname')[1:]]
print(json.dumps([read(path) for path in sys.argv[1:]]))`;

conformance("Tuleap's schemas and samples", ['shared', 'xmllint'], () => {
  test.each([
    ['no key', null],
    ['every key', EVERY_KEY],
  ])('an archive from %s is valid', async (_, options) => {
    const project = tuleapProject(options);
    const { members } = await buildArchive(project);
    expectValid(project.write(under('unpacked', Object.fromEntries(members))), 'unpacked');
  });

  test.each(['no-frs', 'with-releases'])('the sample %s is sound, and grows', async (sample) => {
    const files = Object.fromEntries(readTree(shared(`samples/tuleap/${sample}`)));
    const options = { feed: 'import', user: 'alice', package: 'package1' };
    const project = tuleapProject(options, {}, under('import', files));
    expect(await project.lint('import', 'import/project.xml')).toEqual([]);
    for (const tag of ['v1.0.0', 'v1.1.0']) await project.succeed(`publish --tag ${tag}`);
    expectValid(project, 'public/import');
    const paths = ['import', 'public/import'].map((it) => project.path(`${it}/project.xml`));
    const { stdout } = spawnSync('diff', paths, { encoding: 'utf8' });
    expect(stdout.match(/^<.*/gm)).toBeNull();
    expect(stdout.match(/<release /g)).toHaveLength(2);
  });

  test('lint and the schema agree on which documents are valid', async () => {
    const values = ['', ' 1 ', 'TRUE', '-5', '1.0', 'a b', '9223372036854775808', 'private'];
    const dates = ['2020-02-29T23:59:59.5-14:00', '2021-02-29T00:00:00', '2020-01-01T10:00Z'];
    const base = PROJECT.replace('<package', '<package id="1" hidden="0"');
    const attributes = [...base.matchAll(/ (?!version|encoding)[\w-]+="[^"]*"/g)];
    const documents = [
      ...attributes.flatMap(([whole]) => [
        base.replace(whole, ''),
        ...(/time|date/.test(whole) ? dates : values).map((it) =>
          base.replace(whole, whole.replace(/".*"/, `"${it}"`)),
        ),
      ]),
      ...(base.match(/^ +<(?!services)([\w-]+)(\/>|.*<\/\1>)\n/gm) ?? []).flatMap((line) => [
        base.replace(line, ''),
        base.replace(line, line + line),
      ]),
    ];
    const names = documents.map((_, index) => `${index}.xml`);
    const project = makeProject(Object.fromEntries(names.map((it, i) => [it, documents[i]])));
    const options = { cwd: project.root, encoding: 'utf8' };
    const { stderr } = spawnSync('xmllint', [...against('project'), ...names], options);
    const invalid = stderr.match(/^\d+\.xml(?= fails to validate)/gm);
    const { findings } = await project.json(['lint', ...names]);
    const refused = findings.filter(({ rule }) => /\/(structure|value|date)$/.test(rule));
    expect(invalid.length).toBeGreaterThan(50);
    expect([...new Set(refused.map(({ file }) => file))]).toEqual(invalid);
  }, 60_000);
});

conformance('Tuleap archives in Python', ['python'], () => {
  test('any text that XML can carry reads back unchanged', async () => {
    const texts = fc.sample(hostileText, seeded(40)).filter((it) => !it.includes('\u0001'));
    const paths = [];
    for (const text of texts) {
      const user = { username: 'alice', realname: `r${text}` };
      const project = tuleapProject({ user, package: `p${text}`, release: { notes: text } });
      await buildArchive(project);
      paths.push(project.path(ZIP));
    }
    expect(JSON.parse(execute(python(), ['-c', READ_BACK, ...paths]))).toEqual(
      texts.map((it) => [it, it, it]),
    );
  }, 60_000);
});
