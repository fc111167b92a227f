import { readFileSync } from 'node:fs';
import { conformance, execute, shared } from '../support/conformance.js';
import { jupidatorProject } from '../support/jupidator.js';
import { makeProject } from '../support/project.js';

const sample = (name) => readFileSync(shared(`samples/jupidator/${name}.xml`), 'utf8');

conformance('Jupidator lists and payloads', ['shared', 'xmllint', 'unzip', 'tar', 'gzip'], () => {
  test.each([[undefined], [['0.8.0']], [['0.8.9']]])(
    'a new list for %j is valid under the DTD',
    async (clients) => {
      const project = jupidatorProject({
        clients,
        install: [
          { from: 'app', prune: true, executable: 'a' },
          { from: 'app', to: 'l', os: 'linux', archive: true, prune: true },
        ],
        actions: [
          { exec: { executable: 'sh', arguments: ['x'] } },
          { kill: 'foo' },
          { wait: 5 },
          { chown: { file: 'a', attr: 'root' } },
        ],
      });
      await project.release('1.0', { a: '1', b: '2', 'c--d': '' });
      await project.release('1.1', { a: '3', 'c--d': '' });
      expect(
        execute('xmllint', [
          '--noout',
          '--nonet',
          '--dtdvalid',
          shared('schemas/jupidator/0.8.dtd'),
          project.path('public/update.xml'),
        ]),
      ).toBe('');
    },
  );

  test.each([
    ['zip', 'unzip', ['-p', 'app-files.zip']],
    ['tar', 'tar', ['-xOf', 'app-files.tar']],
    ['tar.gz', 'tar', ['-xzOf', 'app-files.tar.gz']],
    ['gz', 'gzip', ['-dc', 'a.gz', 'c.gz']],
  ])('a %s payload unpacks with %s', async (compress, program, args) => {
    const project = jupidatorProject({
      install: [{ from: 'app', archive: compress !== 'gz', compress }],
    });
    await project.release('1.0', { a: 'one ', 'b/c': 'two' });
    expect(execute(program, args, { cwd: project.path('public/v1.0') })).toBe('one two');
  });
});

conformance('Jupidator samples', ['shared'], () => {
  const buildOn = async (name) => {
    const config = { formats: { jupidator: { install: ['app'] } } };
    const project = makeProject({
      'waybill.yml': config,
      'app/a.jar': 'a',
      'update.xml': sample(name),
    });
    return { project, ...(await project.run('build --tag v9.0.0')) };
  };

  test.each([
    'adhelper-2019',
    'crossmobile-b',
    'gtasa-double-zip',
    'gtasa-first',
    'jubler-2013',
    'jupidator-changelog-early',
    'jupidator-self-0.8',
  ])('%s gains its entry by one insertion', async (name) => {
    const { project, code } = await buildOn(name);
    const after = project.text('waybill-out/feeds/update.xml');
    const entry = /<version release="9000000".*?<\/version>/s.exec(after);
    const [head, tail] = [after.slice(0, entry.index), after.slice(entry.index + entry[0].length)];
    expect([head + tail.trimStart(), head.trimEnd() + tail]).toContain(sample(name));
    expect([code, head.includes('</version>')]).toEqual([0, name === 'crossmobile-b']);
  });

  test.each([
    ['jubler-2009', /update\.xml:4\d:\d+: error: The XML is not well-formed/],
    ['jubler-2008-prototype', /update\.xml:\d+:\d+: error: .*prototype/],
  ])('%s is refused', async (name, message) => {
    const { project, code, stderr } = await buildOn(name);
    expect([code, stderr, project.exists('waybill-out')]).toEqual([
      1,
      expect.stringMatching(message),
      false,
    ]);
  });

  test.each([
    ['jupidator-self-0.8', ['warning plain-http', 'warning structure']],
    ['jupidator-changelog-early', ['error release-repeated']],
    ['jubler-2013', ['warning any-is-all', 'warning plain-http', 'warning structure']],
    ['jubler-2009', ['error xml']],
    ['jubler-2008-prototype', ['error doctype', 'error not-a-list']],
    [
      'crossmobile-b',
      ['warning exec-arguments', 'warning same-length', 'warning structure', 'warning time'],
    ],
    ['gtasa-first', ['error name-slash', 'warning architect-never-matches']],
    ['gtasa-double-zip', ['error name-extension', 'warning absolute-path', 'warning any-is-all']],
    ['adhelper-2019', ['warning backslash', 'warning plain-http', 'warning structure']],
  ])('lint finds the mistakes in %s', async (name, expected) => {
    const findings = await makeProject({ 'list.xml': sample(name) }).lint('list.xml');
    expect([...new Set(findings.map((it) => it.replace(/\w+\/| \d+$/g, '')))].sort()).toEqual(
      expected,
    );
  });
});
