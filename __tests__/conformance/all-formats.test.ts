import { truncateSync } from 'node:fs';
import { publishAllFormats, VERSIONS } from '../support/all-formats.js';
import { conformance, execute, python, shared } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { startCli } from '../support/runner.js';

const READ = `
import configparser, gzip, hashlib, json, yaml, zipfile
index = yaml.safe_load(open('repo/1.10/packages.yml'))
assert index == yaml.safe_load(gzip.open('repo/1.10/packages.yml.gz'))
package = index['lanterns']
for version, entry in package['Metadata'].items():
    folder = f'repo/1.10/packages/lanterns/{version}/'
    assert entry == yaml.safe_load(open(folder + 'metadata.yml'))
    assert entry['Sources']['any']['SHA256'] == hashlib.sha256(open(folder + 'source', 'rb').read()).hexdigest()
metadata = configparser.ConfigParser()
metadata.read_string(zipfile.ZipFile('v1.10/lanterns-1.10.xo').read('METADATA').decode())
print(json.dumps([list(package['Metadata']), package['Current Version'], metadata['Entry']['title']]))
`;

conformance(
  'the example with every format, read by other programs',
  ['shared', 'python', 'xmllint', 'luac', 'unzip', 'sha256sum'],
  () => {
    let project;
    beforeAll(async () => {
      const server = await startDestination('github');
      project = await publishAllFormats(server);
      await stopDestination(server);
    });

    describe.each(['public', 'github'])('in %s', (folder) => {
      const run = (program, args, below = '') =>
        execute(program, args, { cwd: project.path(`${folder}/${below}`) });

      test.each(VERSIONS)('sha256sum, unzip and luac accept %s', (version) => {
        const others = [...project.tree(`${folder}/v${version}`).keys()].filter(
          (it) => it !== 'SHA256SUMS',
        );
        expect(run('sha256sum', ['--strict', '-c', 'SHA256SUMS'], `v${version}`)).toBe(
          others.map((it) => `${it}: OK\n`).join(''),
        );
        for (const name of [`lanterns-${version}-indefero.zip`, `lanterns-${version}.xo`]) {
          expect(run('unzip', ['-t', name], `v${version}`)).toContain('No errors detected');
        }
        for (const script of ['install', 'uninstall'])
          expect(run('luac', ['-p', script], `repo/1.5.1/packages/lanterns/${version}`)).toBe('');
      });

      test('xmllint accepts the list and the import folder', () => {
        run('xmllint', [
          '--noout',
          '--dtdvalid',
          shared('schemas/jupidator/0.8.dtd'),
          'update.xml',
        ]);
        for (const name of ['project', 'users'])
          run('xmllint', [
            '--noout',
            '--relaxng',
            shared(`schemas/tuleap/${name}.rng`),
            `import/${name}.xml`,
          ]);
        expect(run('xmllint', ['--xpath', 'count(//release)', 'import/project.xml']).trim()).toBe(
          '3',
        );
      });

      test('PyYAML, configparser and zipfile read what was written', () => {
        expect(JSON.parse(run(python(), ['-c', READ]))).toEqual([
          VERSIONS,
          '1.10',
          'Lanterns 1.10',
        ]);
      });
    });
  },
);

conformance('large and oddly named assets', ['python', 'sha256sum'], () => {
  test('a member past 4 GiB makes a ZIP64 that Python reads to its end', async () => {
    const config = { name: 'foo', files: ['big.zip', 'last.txt'], formats: { indefero: null } };
    const project = makeProject({ 'waybill.yml': config, 'big.zip': '', 'last.txt': 'end' });
    truncateSync(project.path('big.zip'), 2 ** 32 + 5);
    expect((await startCli(project, 'build --tag v1').ended).code).toBe(0);
    const script =
      "import zipfile; z = zipfile.ZipFile('foo-1-indefero.zip'); print(z.testzip(), z.getinfo('big.zip').file_size, z.read('last.txt'))";
    expect(execute(python(), ['-c', script], { cwd: project.path('waybill-out/assets') })).toBe(
      `None ${2 ** 32 + 5} b'end'\n`,
    );
  }, 600_000);

  test('sha256sum finds names with spaces, accents and backslashes', async () => {
    const config = {
      files: ['*.txt'],
      formats: { checksums: null },
      publish: { directory: 'public' },
    };
    const project = makeProject({ 'waybill.yml': config, 'a é.txt': '1', 'b\\c.txt': '2' });
    await project.succeed('publish --tag v1');
    expect(
      execute('sha256sum', ['--strict', '-c', 'SHA256SUMS'], {
        cwd: project.path('public/v1'),
      }).match(/: OK$/gm),
    ).toHaveLength(2);
  });
});
