import { gunzipSync } from 'node:zlib';
import { XMLParser } from 'fast-xml-parser';
import { savedForms } from '../../support/hostile-text.js';
import { digestOf } from '../../support/packages.js';
import { makeProject } from '../../support/project.js';
import { controlOf, debOf, repositoryProject } from '../../support/repositories.js';

// These tests need no gpg, since `build` leaves a repository unsigned if there is no key.

const FOLDER = { directory: { path: 'public', url: 'https://example.org/foo' } };
const github = (keys) => ({ github: { repository: 'acme/foo', ...keys } });
const BUILD = 'build --tag v1.0.0 --out out';

async function aptProject({ publish = FOLDER, apt = null, files = {}, config } = {}) {
  const project = repositoryProject({ publish }, undefined, { apt }, config);
  return project.write({ 'dist/foo.deb': await debOf(controlOf('1.0.0')), ...files });
}

async function packagesOf(project, command = BUILD) {
  await project.succeed(command);
  return String([...project.tree('out/feeds')].find(([path]) => /(^|\/)Packages$/.test(path))[1]);
}

const entryOf = (version, path = `v${version}/foo.deb`) =>
  `${controlOf(version)}Filename: ${path}\nSize: 1\nSHA256: ${'a'.repeat(64)}\n`;

describe('apt', () => {
  test.each([
    ['a folder', FOLDER, 'v1.0.0/foo.deb'],
    ["GitHub's assets", github(), 'download/v1.0.0/foo.deb'],
    ['a branch at GitHub', github({ 'feed-branch': 'feeds' }), 'releases/download/v1.0.0/foo.deb'],
    ["GitLab's assets", { gitlab: { project: 'acme/foo' } }, 'v1.0.0/downloads/foo.deb'],
  ])('in %s names the asset from the URL that both share', async (_, publish, path) => {
    const project = await aptProject({ publish });
    const bytes = project.bytes('dist/foo.deb');
    expect(await packagesOf(project)).toBe(
      `${controlOf('1.0.0')}Filename: ${path}\nSize: ${bytes.length}\nSHA256: ${digestOf(bytes)}\n\n`,
    );
  });

  test.each([
    [
      'a feed on another host',
      { publish: github({ 'feed-branch': 'x', 'feed-url': 'https://acme.github.io/foo' }) },
      /that is https:\/\/acme.github.io, and the assets are at https:\/\/github.com. Attach/,
    ],
    [
      'a folder with a space',
      { apt: { feed: 'my apt' } },
      /cannot read a repository in the folder my apt/,
    ],
    [
      'a release without packages',
      { files: { dist: null, 'dist/a.txt': 'a' } },
      /has no .deb file/,
    ],
    [
      'a cut-off package',
      { files: { 'dist/foo.deb': '!<arch>\ndebian' } },
      /foo.deb cannot be listed: it ends too early/,
    ],
    [
      'an index that cannot be read',
      { files: { 'apt/Packages': 'oops\n' } },
      /Packages:1:1: error: This line is not/,
    ],
    [
      'other bytes for a listed version',
      { files: { 'apt/Packages': entryOf('1.0.0', 'old/foo.deb') } },
      /already has foo 1.0.0 \(all\), with other bytes/,
    ],
  ])('refuses %s', async (_, setup, message) => {
    const { code, stderr } = await (await aptProject(setup)).run(BUILD);
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  });

  test('refuses two files that are one package, and a tag whose slash apt would unescape', async () => {
    const twins = await aptProject({ files: { 'dist/bar.deb': await debOf(controlOf('1.0.0')) } });
    expect((await twins.run(BUILD)).stderr).toContain('bar.deb and foo.deb are both foo 1.0.0');
    const slash = await aptProject({ publish: { gitlab: { project: 'acme/foo' } } });
    expect((await slash.run('build --tag foo/v1.0.0')).stderr).toContain('escaped slash');
  });

  test('takes no file name or checksum from a package', async () => {
    const lying = await debOf(controlOf('1.0.0', 'filename: ../other.deb\nMD5sum: 00\n'));
    const text = await packagesOf(await aptProject({ files: { 'dist/foo.deb': lying } }));
    expect(text.match(/^(filename|md5sum).*/gim)).toEqual(['Filename: v1.0.0/foo.deb']);
  });

  test.each(Object.entries(savedForms(entryOf('0.9'))))(
    'builds on an index with %s',
    async (_, bytes) => {
      const text = await packagesOf(await aptProject({ files: { 'apt/Packages': bytes } }));
      expect(text.replaceAll('\r', '').split('Size: ').slice(0, 2).join('Size: ')).toBe(
        `${entryOf('0.9')}\n${controlOf('1.0.0')}Filename: v1.0.0/foo.deb\n`,
      );
    },
  );

  test('lists a prerelease only on request, and warns if its version would hide the stable one', async () => {
    const command = 'build --tag v1.0.0-rc.1 --out out';
    const plain = await aptProject();
    expect((await plain.succeed(command)).output).toContain('is a prerelease, so apt/Packages');
    expect([...plain.tree('out/feeds')]).toEqual([]);
    const wanted = await aptProject({ apt: { prereleases: true } });
    expect((await wanted.succeed(command)).stderr).toContain('does not sort below the stable');
    expect(wanted.text('out/feeds/apt/Packages')).toContain('v1.0.0-rc.1/foo.deb');
  });

  test('writes nothing without a key', async () => {
    const project = await aptProject();
    const { stderr } = await project.run('publish --tag v1.0.0');
    expect(stderr).toContain('apt/InRelease cannot be signed, since GPG_PRIVATE_KEY is not set');
    expect([...project.tree('public')]).toEqual([]);
  });

  test('warns if the install command names no package of the release', async () => {
    const { stderr } = await (await aptProject({ apt: { package: 'bar' } })).succeed(BUILD);
    expect(stderr).toContain('names the package bar, but the release has foo');
  });
});

describe('dnf', () => {
  const formats = { rpm: { sign: false }, dnf: null };

  test.each([
    ['a relative path', FOLDER, (name) => ({ href: `v1.0.0/${name}` })],
    [
      'xml:base',
      github({ 'feed-branch': 'feeds' }),
      (href) => ({ 'xml:base': 'https://github.com/acme/foo/releases/download/v1.0.0/', href }),
    ],
  ])("locates a package by %s, and keeps the user's text", async (how, publish, location) => {
    const description = 'Tides <b> & "more" ]]>';
    const project = repositoryProject({ publish }, undefined, formats, { description });
    const { output } = await project.built('1.0.0').succeed(BUILD);
    expect(output.includes('zypper cannot')).toBe(how === 'xml:base');
    const [, bytes] = [...project.tree('out/feeds')].find(([path]) => path.includes('primary'));
    const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' });
    const entry = parser.parse(gunzipSync(bytes)).metadata.package;
    const name = [...project.tree('out/assets').keys()].find((it) => it.endsWith('.rpm'));
    expect([entry.summary, entry.location]).toEqual([description, location(name)]);
  });

  test('is never attached', async () => {
    const { stderr } = await repositoryProject({ publish: github() }, undefined, formats)
      .built('1.0.0')
      .run('publish --tag v1.0.0 --dry-run');
    expect(stderr.match(/No destination can hold.*?\. /g)).toEqual([
      'No destination can hold the feed repodata/repomd.xml. ',
    ]);
  });
});

test('info prints the command for each repository', async () => {
  const project = repositoryProject({ publish: FOLDER }, undefined, {
    apt: null,
    dnf: { package: 'foo-cli' },
  });
  const { stdout } = await project.succeed('info --tag v1.0.0');
  for (const line of [
    'sudo curl -fsSLo /etc/apt/sources.list.d/foo.sources https://example.org/foo/apt/foo.sources',
    'sudo apt update && sudo apt install foo',
    'sudo curl -fsSLo /etc/yum.repos.d/foo.repo https://example.org/foo/foo.repo',
    'sudo dnf install foo-cli',
  ])
    expect(stdout).toContain(line);
  expect((await project.succeed('info --tag v1.0.0-rc.1')).stdout).not.toContain('sudo');
});

describe('lint', () => {
  const index = `${entryOf('1')}\n`;
  const inRelease = (date = 'Fri, 02 Jan 2026 03:04:05 UTC', more = '') =>
    `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\nDate: ${date}\nSHA256:\n ${digestOf(index)} ${index.length} Packages\n${more}-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n`;
  const primary = (packages) => `<metadata>\n${packages}</metadata>`;
  const one =
    '<package><name>a</name><arch>noarch</arch><version ver="1" rel="1"/><checksum type="sha256">a</checksum><location href="a.rpm"/></package>\n';
  const repodata = (list, stated = list) => ({
    'repomd.xml': `<repomd>\n<data type="primary"><checksum type="sha256">${digestOf(stated)}</checksum><location href="repodata/p.xml"/></data></repomd>`,
    'p.xml': list,
    'repomd.xml.asc': 'x',
  });

  test.each([
    [[], { InRelease: inRelease(), Packages: index }],
    [['error apt/index 5'], { InRelease: inRelease(), Packages: `${index}\n` }],
    [['error apt/index 5'], { InRelease: inRelease() }],
    [['error apt/date 4'], { InRelease: inRelease('2026-01-02'), Packages: index }],
    [
      ['error apt/signature 1', 'error apt/date 1', 'error apt/index 1'],
      { InRelease: 'Origin: x\n' },
    ],
    [['error apt/syntax 2'], { Packages: '\nPackage\n' }],
    [['error apt/entry 7'], { Packages: entryOf('1', 'https://example.org/a.deb') }],
    [['error apt/syntax 1'], { Packages: `\ufeff${index}` }],
    [['error apt/syntax 1'], { Packages: index.replaceAll('\n', '\r') }],
    [['warning apt/duplicate 11'], { Packages: index + index }],
    [
      ['error apt/sources 1', 'warning apt/signed-by 1'],
      { 'a.sources': 'Types: deb\nURIs: x\nSuites: stable\n' },
    ],
    [[], repodata(primary(one))],
    [['error dnf/index 2'], repodata(primary(one), 'other')],
    [['error dnf/entry 2'], repodata(primary(one.replace('<arch>noarch</arch>', '')))],
    [['warning dnf/duplicate 3'], repodata(primary(one + one))],
    [['error dnf/signature 1'], { ...repodata(primary(one)), 'repomd.xml.asc': null }],
    [['error dnf/structure 1'], { 'repomd.xml': '<repomd/>' }],
    [['error dnf/repo 1'], { 'a.repo': '[a]\nbaseurl=https://example.org\ngpgcheck=1\n' }],
  ])('finds %j', async (expected, files) => {
    expect(await makeProject(files).lint(Object.keys(files)[0])).toEqual(expected);
  });
});
