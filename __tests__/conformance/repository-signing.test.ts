import { gpgKeys } from '../formats/signatures/keys.js';
import { conformance } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { aptWith } from '../support/linux-clients.js';
import { controlOf, debOf, repositoryProject } from '../support/repositories.js';

const BOTH = { deb: null, rpm: null, apt: null, dnf: null };
const SLOW = 120_000;

conformance('signed repositories', ['gpg', 'apt'], () => {
  let key, otherKey, server;
  beforeAll(() => ([key, otherKey] = [gpgKeys(), gpgKeys()]), SLOW);
  afterEach(() => stopDestination(server));

  async function projectAt(name, formats, config) {
    server = await startDestination(name);
    return repositoryProject(server, key, formats, config);
  }
  const text = (path) => String(server.feed(path));
  const names = (pattern) => Object.keys(server.snapshot()).filter((it) => pattern.test(it));
  const errorsOf = async (project, command, options) =>
    (await project.json(command, options)).findings
      .filter((it) => it.severity === 'error')
      .map((it) => it.message);
  const attached = (tag, name) => String(server.publicFiles(tag).get(name));
  const versionsOn = (tag) => attached(tag, 'Packages').match(/(?<=^Version: ).*/gm);
  const withKey = (it) => ({ env: { GPG_PRIVATE_KEY: it?.secret ?? '' } });

  test(
    'are the same for the same input, and a rerun needs no key',
    async () => {
      const project = await projectAt('directory', BOTH);
      await project.release('1.0.0');
      const first = server.snapshot();
      expect(text('apt/InRelease')).toMatch(
        /^Origin: foo\nLabel: foo\nSuite: apt\nDate: Fri, 02 Jan 2026 03:04:05 UTC\nAcquire-By-Hash: yes\n/m,
      );
      expect(text('foo.repo')).toContain('\ngpgcheck=1\nrepo_gpgcheck=1\n');
      server.reset();
      await project.release('1.0.0');
      expect(server.snapshot()).toEqual(first);
      const writes = server.writes();
      await project.succeed('publish --tag v1.0.0', withKey(undefined));
      expect(server.writes()).toEqual(writes);
      expect(await project.lint(`${server.root}/apt`, server.root)).toEqual([]);
      for (const target of [
        server.root,
        ...['apt/InRelease', 'apt/foo.sources', 'foo.repo'].map((it) => `${server.url}/${it}`),
      ])
        expect(await errorsOf(project, ['verify', target])).toEqual([]);
    },
    SLOW,
  );

  test(
    'serve a client with an earlier InRelease, and delete only old indexes',
    async () => {
      const project = await projectAt('directory', BOTH);
      await project.release('1.0.0');
      await project.release('1.1.0');
      const earlier = server.feed('apt/InRelease');
      for (const version of ['1.2.0', '1.3.0', '1.4.0']) await project.release(version);
      expect([names(/by-hash/).length, names(/\.xml\.gz$/).length]).toEqual([8, 8]);
      server.write({ 'apt/InRelease': earlier });
      const apt = aptWith(server.feed('apt/foo.sources'));
      await apt.refresh();
      await apt.install();
      expect(await apt.version()).toBe('1.1.0');
    },
    SLOW,
  );

  test(
    'fail verify at the signature, then at the index, then at the package',
    async () => {
      const project = await projectAt('directory', BOTH);
      await project.release('1.0.0');
      const verify = async () => [
        ...(await errorsOf(project, `verify ${server.url}/apt/InRelease`)),
        ...(await errorsOf(project, `verify ${server.url}/repodata/repomd.xml`)),
      ];
      const spoil = (pattern) =>
        server.write(Object.fromEntries(names(pattern).map((it) => [it, 'x'])));
      const twice = (part) => Array(2).fill(expect.stringContaining(part));
      spoil(/\.(deb|rpm)$/);
      expect(await verify()).toEqual(twice('has 1 bytes, where'));
      spoil(/Packages\.gz$|filelists/);
      expect(await verify()).toEqual(twice('has other bytes than this states'));
      project
        .write({ 'other.asc': otherKey.public })
        .configure({ apt: { 'public-key': 'other.asc' }, dnf: { 'public-key': 'other.asc' } });
      expect(await errorsOf(project, 'verify --tag v1.0.0')).toEqual(
        expect.arrayContaining([expect.stringContaining('is signed with the key')]),
      );
      project.configure(BOTH);
      server.write({
        'apt/InRelease': text('apt/InRelease').replace('Label: foo', 'Label: bar'),
        'repodata/repomd.xml': `${text('repodata/repomd.xml')}\n`,
      });
      expect(await verify()).toEqual(twice('does not match its signature'));
    },
    SLOW,
  );

  test(
    'change their key only on request',
    async () => {
      const project = await projectAt('directory', { deb: null, apt: null });
      await project.release('1.0.0');
      const command = 'publish --tag v1.1.0';
      expect(await errorsOf(project.built('1.1.0'), command, withKey(otherKey))).toEqual([
        expect.stringContaining("which the repository's users do not have"),
      ]);
      project
        .write({ 'new.asc': otherKey.public })
        .configure({ deb: null, apt: { 'public-key': 'new.asc' } });
      expect(await errorsOf(project, command)).toEqual([
        expect.stringContaining('not the one in new.asc'),
      ]);
      expect((await project.succeed(command, withKey(otherKey))).stderr).toContain(
        'run the install command again',
      );
      await aptWith(server.feed('apt/foo.sources')).refresh();
    },
    SLOW,
  );

  test(
    'refuse an unsigned package where users check signatures, and a withdrawal without the key',
    async () => {
      const project = await projectAt('directory', BOTH);
      await project.release('1.0.0');
      const writes = server.writes();
      project.configure({ ...BOTH, rpm: { sign: false } }).built('1.1.0');
      expect(await errorsOf(project, 'publish --tag v1.1.0')).toEqual([
        expect.stringContaining('has gpgcheck=1, so dnf would refuse foo-1.1.0'),
      ]);
      expect(await errorsOf(project, 'withdraw --tag v1.0.0', withKey(undefined))).toEqual(
        Array(2).fill(expect.stringContaining('cannot be signed')),
      );
      expect(server.writes()).toEqual(writes);
    },
    SLOW,
  );

  test(
    'say so when they sign an edited index',
    async () => {
      const project = await projectAt('directory', { deb: null, apt: null });
      await project.release('1.0.0');
      server.write({
        'apt/Packages': text('apt/Packages').replace(
          'Filename:',
          'Phased-Update-Percentage: 0\nFilename:',
        ),
      });
      expect((await project.release('1.1.0')).stderr).toContain('does not match a valid signature');
      expect(text('apt/Packages')).toContain('Phased-Update-Percentage: 0');
    },
    SLOW,
  );

  test(
    'when attached, download no earlier package, and pass a prerelease and a backport by',
    async () => {
      const project = await projectAt('github', { deb: null, apt: null });
      await project.release('1.0.0');
      await project.release('1.1.0');
      await project.release('1.2.0-rc.1');
      expect((await project.release('1.0.1')).stderr).toContain(
        '1.0.1 is left out of apt/Packages',
      );
      await project.release('1.2.0');
      expect(versionsOn('v1.2.0')).toEqual(['1.0.0', '1.1.0', '1.2.0']);
      expect(
        server.requests.filter((it) => it.method === 'GET' && it.path.includes('.deb')),
      ).toEqual([]);

      await project.succeed('withdraw --tag v1.1.0');
      expect(versionsOn('v1.2.0')).toEqual(['1.0.0', '1.2.0']);
      await project.succeed('verify --tag v1.2.0');
      await project.succeed('withdraw --tag v1.1.0 --undo');
      expect(versionsOn('v1.2.0')).toEqual(['1.0.0', '1.2.0', '1.1.0']);
      await project.succeed('verify --tag v1.2.0');

      const writes = server.writes();
      for (const version of ['1.0.0', '1.2.0-rc.1', '1.0.1', '1.2.0'])
        await project.release(version);
      expect(server.writes()).toEqual(writes);
    },
    SLOW,
  );

  test(
    "when attached, list another job's packages, and stay whole when bytes are replaced",
    async () => {
      const project = await projectAt('github', { apt: null });
      const job = async (name, flags, more = '') =>
        project
          .write({ dist: null, [`dist/${name}.deb`]: await debOf(controlOf('1.0.0', more, name)) })
          .succeed(`publish --tag v1.0.0 ${flags}`.trim());
      await job('foo-doc', '--draft');
      await job('foo', '');
      expect(attached('v1.0.0', 'Packages').match(/^Package: .*/gm)).toEqual([
        'Package: foo-doc',
        'Package: foo',
      ]);
      await job('foo', '--on-conflict replace', 'X-Build: 2\n');
      expect(attached('v1.0.0', 'Packages')).toContain('X-Build: 2');
      await project.succeed('verify --tag v1.0.0');
    },
    SLOW,
  );

  test.each([
    ['the only release', {}, ['1.1.0']],
    ['Latest, where releases are immutable', { immutable: true }, ['1.0.0', '1.1.0']],
  ])(
    'when attached, have a later Date after the withdrawal of %s',
    async (_, options, versions) => {
      const project = await projectAt('github', { deb: null, apt: null });
      Object.assign(server.options, options);
      const dateOn = (tag) => Date.parse(/^Date: (.*)/m.exec(attached(tag, 'InRelease'))[1]);
      for (const version of versions) await project.release(version);
      await project.succeed('withdraw --tag v1.1.0');
      await project.release('1.2.0');
      expect(versionsOn('v1.2.0')).toEqual([...versions.slice(0, -1), '1.2.0']);
      expect(dateOn('v1.2.0')).toBeGreaterThan(dateOn('v1.1.0'));
      await project.succeed('verify --tag v1.2.0');
    },
    SLOW,
  );

  test(
    "are added to another tool's public release",
    async () => {
      const project = await projectAt('github', { checksums: null });
      for (const version of ['1.0.0', '1.1.0']) {
        project
          .configure({ checksums: null })
          .write({ 'dist/foo.deb': await debOf(controlOf(version)) });
        await project.succeed(`publish --tag v${version}`);
        project.configure({ apt: null }, { files: ['*.deb'] }).write({ dist: null });
        await project.succeed(`publish --tag v${version} --from-release`);
      }
      const writes = server.writes();
      await project.succeed('publish --tag v1.1.0 --from-release');
      expect([versionsOn('v1.1.0'), server.writes()]).toEqual([['1.0.0', '1.1.0'], writes]);
      await project.succeed('verify --tag v1.1.0');
    },
    SLOW,
  );
});
