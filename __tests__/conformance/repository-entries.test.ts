import { gunzipSync } from 'node:zlib';
import { XMLParser } from 'fast-xml-parser';
import { gpgKeys } from '../formats/signatures/keys.js';
import { conformance, execute } from '../support/conformance.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { inGit } from '../support/init.js';
import { aptWith, dnfWith } from '../support/linux-clients.js';
import { GO_PROJECT, withStandInGo } from '../support/migrations.js';
import { makeProject } from '../support/project.js';
import { controlOf, repositoryProject } from '../support/repositories.js';

const SLOW = 120_000;

/** Returns the packages that dpkg-deb makes with each compression, one named as people name files. */
function dpkgPackages() {
  const more = 'Installed-Size: 7\nRecommends: a (>= 1:2~b) | c,\n d\nX-Author: Åse\n';
  const packages = {};
  for (const compression of ['none', 'gzip', 'xz', 'zstd']) {
    const name = `foo-${compression}`;
    const tree = makeProject({
      'tree/DEBIAN/control': `${controlOf('2:1.0~rc+b-1', more, name)} .\n Second paragraph.\n`,
      [`tree/usr/share/${name}/a`]: 'a',
    });
    execute('dpkg-deb', [`-Z${compression}`, '--root-owner-group', '-b', 'tree', 'a.deb'], {
      cwd: tree.root,
    });
    packages[`dist/${name} 1.0~rc+b 100%.deb`] = tree.bytes('a.deb');
  }
  return packages;
}

const SPEC = `Name: foo-built
Epoch: 2
Version: 1.0~rc+b
Release: 3
Summary: Tides & <more>
License: MIT
BuildArch: noarch
AutoReqProv: no
Provides: tides = 1:2-3, virtual
Requires: virtual, /usr/bin/built, /usr/share/foo/far
Recommends: (a or b)
Suggests: c >= 2
Supplements: d
Enhances: e
Conflicts: f < 1.0
Obsoletes: g <= 2-1
%description
Grüße.
%install
mkdir -p %{buildroot}/usr/bin %{buildroot}/etc/built
touch %{buildroot}/usr/bin/built %{buildroot}/etc/built/conf
%files
/usr/bin/built
/etc/built
%ghost /var/log/built.log
`;

function rpmbuildPackages() {
  const tree = makeProject({ 'a.spec': SPEC });
  execute('rpmbuild', ['-bb', '--define', `_topdir ${tree.root}`, 'a.spec'], {
    cwd: tree.root,
    env: { PATH: process.env.PATH, HOME: tree.root },
  });
  return { 'dist/foo-built 1.0~rc+b.rpm': [...tree.tree('RPMS').values()][0] };
}

function nfpmPackages() {
  const settings = `version: 2
project_name: foo-nfpm
dist: theirs
builds: [{ goos: [linux], goarch: [amd64] }]
nfpms:
  - { formats: [deb, rpm], maintainer: x <x@example.org>, description: Tides, dependencies: [git], scripts: { postinstall: post.sh } }
`;
  const files = { ...GO_PROJECT, 'post.sh': 'true\n', '.goreleaser.yaml': settings };
  const project = inGit(makeProject(files), 'https://github.com/acme/tides', ['v1.2.0']);
  // GoReleaser is given no token and told to publish nothing, so it makes no request.
  execute('goreleaser', ['release', '--skip=publish,announce,validate'], {
    cwd: project.root,
    env: withStandInGo(),
  });
  const made = [...project.tree('theirs')].filter(([name]) => /\.(deb|rpm)$/.test(name));
  return Object.fromEntries(made.map(([name, bytes]) => [`dist/${name}`, bytes]));
}

/** Reads an index into sorted entries, each a sorted list of its fields. */
const entriesOf = (text) =>
  text
    .trim()
    .split('\n\n')
    .map((entry) =>
      entry
        .split(/\n(?! )/)
        .filter((it) => !/^(MD5sum|SHA1|SHA512):/.test(it))
        .sort(),
    )
    .sort();

function listOf(files, type) {
  const [, bytes] = [...files].find(([name]) => name.endsWith(`-${type}.xml.gz`));
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
  });
  const { metadata, filelists } = parser.parse(gunzipSync(bytes));
  const root = metadata ?? filelists;
  // createrepo_c records when the file was last changed on its disk.
  for (const it of root.package) delete it.time?.file;
  return { ...root, package: root.package.sort((a, b) => a.name.localeCompare(b.name)) };
}

const NEEDS = [
  'gpg',
  'dpkg-deb',
  'rpmbuild',
  'goreleaser',
  'apt-ftparchive',
  'createrepo_c',
  'apt',
  'dnf',
];

conformance("repositories of other tools' packages", NEEDS, () => {
  let server, project;
  beforeAll(async () => {
    server = await startDestination('directory');
    const rpm = { only: ['own'], contents: [{ from: 'far', to: '/usr/share/foo/' }] };
    const formats = { deb: { only: ['own'] }, rpm, apt: null, dnf: null };
    project = repositoryProject(server, gpgKeys(), formats, {
      files: [{ path: 'dist/foo', id: 'own' }, 'dist/*.{deb,rpm}'],
    });
    project
      .built('1.0.0')
      .write({ far: 'x', ...dpkgPackages(), ...rpmbuildPackages(), ...nfpmPackages() });
    await project.succeed('publish --tag v1.0.0');
  }, SLOW);
  afterAll(() => stopDestination(server));

  test('have the entries of apt-ftparchive', () => {
    const theirs = entriesOf(
      execute('apt-ftparchive', ['packages', 'v1.0.0'], { cwd: server.root }),
    );
    expect(theirs).toHaveLength(6);
    expect(entriesOf(String(server.feed('apt/Packages')))).toEqual(theirs);
  });

  test('have the entries of createrepo_c, with dependencies and files', () => {
    const out = makeProject();
    execute('createrepo_c', [
      '--no-database',
      '--general-compress-type=gz',
      '-o',
      out.root,
      server.root,
    ]);
    const ours = Object.entries(server.snapshot()).map(([name, it]) => [
      name,
      Buffer.from(it, 'base64'),
    ]);
    for (const type of ['primary', 'filelists']) {
      const theirs = listOf(out.tree(), type);
      expect(theirs.packages).toBe('3');
      expect(listOf(ours, type)).toEqual(theirs);
    }
  });

  test(
    'give apt each package, and then nothing to upgrade',
    async () => {
      const apt = aptWith(server.feed('apt/foo.sources'));
      await apt.refresh();
      await apt.install('^foo-(none|gzip|xz|zstd)$');
      expect(await apt.version('foo-zstd')).toBe('2:1.0~rc+b-1');
      expect(await apt.upgrade()).toContain('0 upgraded, 0 newly installed');
    },
    SLOW,
  );

  test(
    'give dnf an unsigned package, and the one that has the file it needs',
    async () => {
      expect(String(server.feed('foo.repo'))).toContain('\ngpgcheck=0\nrepo_gpgcheck=1\n');
      const dnf = dnfWith(server.feed('foo.repo'));
      await dnf.install('foo-built');
      expect([await dnf.version('foo-built'), await dnf.version('foo')]).toEqual([
        '1.0~rc+b',
        '1.0.0',
      ]);
    },
    SLOW,
  );

  test(
    'lose exactly these packages in a withdrawal, and get them back from the assets',
    async () => {
      const index = () => String(server.feed('apt/Packages'));
      const primary = () => /\w+-primary/.exec(server.feed('repodata/repomd.xml'))[0];
      const before = [index(), primary()];
      await project.write({ dist: null }).succeed('withdraw --tag v1.0.0');
      expect(index().trim()).toBe('');
      const [apt, dnf] = [
        aptWith(server.feed('apt/foo.sources')),
        dnfWith(server.feed('foo.repo')),
      ];
      await apt.refresh();
      await expect(apt.install()).rejects.toThrow('Unable to locate package');
      await expect(dnf.install()).rejects.toThrow('Unable to find a match');
      await project.succeed('withdraw --tag v1.0.0 --undo');
      expect([index(), primary()]).toEqual(before);
      await project.succeed('verify --tag v1.0.0');
    },
    SLOW,
  );

  test(
    "go on from createrepo_c's repository, whose entries keep their text",
    async () => {
      const other = await startDestination('directory');
      other.write({ 'old/a.rpm': server.feed('v1.0.0/foo-built 1.0~rc+b.rpm') });
      execute('createrepo_c', ['--no-database', '--general-compress-type=gz', other.root]);
      const primary = () =>
        String(
          gunzipSync(
            other.feed(/repodata\/\w+-primary[\w.]+/.exec(other.feed('repodata/repomd.xml'))[0]),
          ),
        );
      const [entry] = /<package .*<\/package>/s.exec(primary());
      const { stderr } = await repositoryProject(other, gpgKeys(), {
        rpm: null,
        dnf: null,
      }).release('1.0.0');
      await stopDestination(other);
      expect(stderr).toContain('repomd.xml loses other');
      expect(primary()).toContain(entry);
      expect(primary()).toContain('packages="2"');
    },
    SLOW,
  );
});
