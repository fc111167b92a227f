import fc from 'fast-check';
import { configOf, INDEX, modProject, publish, ROOT } from '../formats/minecraft/fixtures.js';
import { conformance, execute, python, shared } from '../support/conformance.js';
import { hostileText, seeded } from '../support/hostile-text.js';
import { makeProject, readTree } from '../support/project.js';

const READ_TREE = `
import gzip, hashlib, json, sys, yaml, zipfile
root = sys.argv[1]
index = yaml.safe_load(open(root + '/packages.yml', 'rb'))
assert index == yaml.safe_load(gzip.open(root + '/packages.yml.gz'))
for name, package in index.items():
    assert package['Current Version'] in package['Metadata']
    for version, entry in package['Metadata'].items():
        home = root + '/packages/' + name + '/' + version
        assert entry == yaml.safe_load(open(home + '/metadata.yml', 'rb'))
        assert entry['Platform dependency'] is False
        data = open(home + '/source', 'rb').read()
        assert entry['Sources'] == {'any': {'Size': len(data), 'SHA256': hashlib.sha256(data).hexdigest()}}
        assert zipfile.ZipFile(home + '/source').testzip() is None
print(json.dumps(index))
`;

conformance('a Minecraft repository, read by PyYAML', ['python'], () => {
  test('has the texts that were written, and a tree that fits its index', async () => {
    const maintainers = fc.sample(
      hostileText.filter((it) => it.trim() !== ''),
      seeded(300),
    );
    const project = modProject(
      {},
      { 'waybill.yml': JSON.stringify(configOf({ id: 'no', maintainers })) },
    );
    for (const version of ['1.1', '1.10', '010']) await publish(project, version);
    const { no } = JSON.parse(execute(python(), ['-c', READ_TREE, project.path(ROOT)]));
    expect(Object.keys(no.Metadata)).toEqual(['1.1', '1.10', '010']);
    expect(no.Metadata['1.10'].Maintainers).toEqual(maintainers);
  });
});

conformance('Minecraft scripts, read by luac', ['luac'], () => {
  test.each([
    {},
    { 'install-to': 'mods' },
    { 'install-to': 'mods/ä "]]--' },
    { 'inject-into': 'bin/a.jar' },
  ])('compile with %j', async (options) => {
    const project = modProject(options);
    await publish(project, '1.0.0');
    const scripts = [...project.tree(ROOT).keys()].filter((it) => it.endsWith('install'));
    const listing = scripts.map((it) =>
      execute('luac', ['-p', '-l', project.path(`${ROOT}/${it}`)]),
    );
    expect(listing[0]).toMatch(/(Unpack|Inject)AllFromSource/);
  });
});

conformance('real Minecraft documents', ['shared'], () => {
  const sample = (name) => readTree(shared('samples/minecraft')).get(name);

  test.each([
    ['client-1.4.6.metadata.yml', ['warning missing-field 1', 'warning field-spelling 8']],
    ['current-version.packages.yml', ['error later-draft 16']],
    [
      'versions-flat.packages.yml',
      [
        'warning flat 2',
        'warning current-missing 2',
        'warning missing-field 3',
        ...[11, 12, 13].map((line) => `warning unknown-dependency ${line}`),
        'warning field-spelling 14',
      ],
    ],
  ])('%s gives its known faults and no others', async (name, expected) => {
    const findings = await makeProject({ [name]: sample(name) }).lint(name);
    expect(findings.map((it) => it.replace('minecraft/', ''))).toEqual(expected);
  });

  test('the flat index gains a version before its end marker', async () => {
    const old = String(sample('versions-flat.packages.yml'));
    const project = modProject({ id: 'minecraft-client' }, { [INDEX]: old });
    await publish(project, '1.4.7');
    const text = project.text(INDEX).replaceAll('\r', '');
    expect(text.startsWith(`${old.replaceAll('\r', '').replace('...\n', '')}  "1.4.7":\n`)).toBe(
      true,
    );
    expect(text.endsWith('\n  Current Version: "1.4.7"\n...\n')).toBe(true);
  });
});
