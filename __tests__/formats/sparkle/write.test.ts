import { copyExample } from '../../support/all-formats.js';
import { machO } from '../../support/programs.js';
import { zipOf } from '../../support/zip.js';
import {
  appProject,
  appZip,
  BINARY_PLIST,
  feedOf,
  itemOf,
  itemsOf,
  keys,
  NAMESPACE,
  onlyGains,
  plist,
  sparkleKeys,
} from './fixtures.js';

const PUBLISH = 'publish --tag v1.2.0';
const zip = await appZip('57', { LSMinimumSystemVersion: '13.0' });
const withKey = (SPARKLE_PRIVATE_KEY) => ({ env: { SPARKLE_PRIVATE_KEY } });
const other = sparkleKeys(8);

async function expectUserError(project, cause, options = undefined, args = PUBLISH) {
  const { code, output } = await project.run(args, options);
  expect([code, output, project.exists('public')]).toEqual([
    1,
    expect.stringContaining(cause),
    false,
  ]);
  expect(output).not.toContain('***');
}

test('a new appcast has an item for macOS and one for each Windows installer', async () => {
  const files = {
    'dist/Foo 1.2.zip': zip,
    'dist/foo-setup.exe': 'any',
    'dist/foo-arm64.msi': 'arm',
    'NOTES.md': 'Fixes.',
  };
  const project = appProject(files, { 'installer-arguments': '/S' }, { notes: 'NOTES.md' });
  expect((await project.json(PUBLISH)).findings).toEqual([]);
  const item = (build, more, name, bytes, attributes) => `    <item>
      <title>1.2.0</title>
      <pubDate>Fri, 02 Jan 2026 03:04:05 +0000</pubDate>
      <sparkle:version>${build}</sparkle:version>
      <sparkle:shortVersionString>1.2.0</sparkle:shortVersionString>${more}
      <description><![CDATA[<p>Fixes.</p>]]></description>
      <enclosure url="https://example.org/foo/v1.2.0/${name}" length="${bytes.length}" type="application/octet-stream" ${attributes} sparkle:edSignature="${keys.sign(bytes)}"/>
    </item>`;
  expect(project.text('public/appcast.xml')).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:sparkle="${NAMESPACE}">
  <channel>
    <title>Foo</title>
${item('57', '\n      <sparkle:minimumSystemVersion>13.0.0</sparkle:minimumSystemVersion>', 'Foo%201.2.zip', zip, 'sparkle:os="macos"')}
${item('1.2.0', '', 'foo-arm64.msi', 'arm', 'sparkle:os="windows-arm64" sparkle:installerArguments="/S"')}
${item('1.2.0', '', 'foo-setup.exe', 'any', 'sparkle:os="windows" sparkle:installerArguments="/S"')}
  </channel>
</rss>
`);
  expect(await project.lint('public/appcast.xml')).toEqual([]);
});

describe('the application', () => {
  const machO = (processor) =>
    Buffer.from(`cffaedfe${processor}000001000000000200000000000000`.padEnd(128, '0'), 'hex');

  test.each([
    [
      'a binary plist in a ZIP',
      async () => ({
        'dist/Foo.zip': await zipOf({ 'Foo.app/Contents/Info.plist': BINARY_PLIST }),
      }),
      null,
      { minimumSystemVersion: '12.0.0' },
    ],
    [
      'app, for a disk image',
      () => ({ 'dist/Foo.dmg': 'image', 'Foo.app/Contents/Info.plist': BINARY_PLIST }),
      { app: 'Foo.app' },
      { minimumSystemVersion: '12.0.0' },
    ],
    [
      'a plist in UTF-16',
      () => ({
        'dist/Foo.pkg': 'xar',
        'Info.plist': Buffer.from(`\ufeff${plist({ CFBundleVersion: '57' })}`, 'utf16le'),
      }),
      { app: 'Info.plist' },
      {},
    ],
    [
      'the config alone',
      () => ({ 'dist/Foo-arm64.dmg': 'image' }),
      { build: 57, 'minimum-system': 14 },
      { minimumSystemVersion: '14.0.0', hardwareRequirements: 'arm64' },
    ],
    [
      'a program for Apple silicon',
      async () => ({
        'dist/Foo.zip': await appZip('57', {}, { 'Foo.app/Contents/MacOS/Foo': machO('0c') }),
      }),
      null,
      { hardwareRequirements: 'arm64' },
    ],
    [
      'the one of two that updates itself',
      async () => ({
        'dist/Foo.zip': await appZip(
          '57',
          {},
          {
            'A.app/Contents/Info.plist': plist({ CFBundleVersion: '1', SUPublicEDKey: undefined }),
          },
        ),
      }),
      null,
      {},
    ],
    [
      'the config, for a package in a ZIP',
      async () => ({ 'dist/Foo.zip': await zipOf({ 'Foo.pkg': 'xar' }) }),
      { build: 57 },
      { installationType: 'package' },
    ],
  ])('is read from %s', async (_, files, options, expected) => {
    const project = appProject(await files(), options);
    expect((await project.json(PUBLISH)).findings).toEqual([]);
    const [{ version, minimumSystemVersion, hardwareRequirements, installationType }] =
      project.items();
    expect({ version, minimumSystemVersion, hardwareRequirements, installationType }).toEqual({
      version: '57',
      ...expected,
    });
  });

  test('is told from symbols, sources, tools and portable programs', async () => {
    const project = appProject({
      'dist/Foo.zip': zip,
      'dist/Foo.dSYM.zip': await zipOf({ 'Foo.app.dSYM/Contents/Info.plist': plist({}) }),
      'dist/foo-src.zip': zip,
      'dist/foo-cli-macos.zip': await zipOf({ foo: 'tool' }),
      'dist/foo-x64-setup.exe': 'installer',
      'dist/foo-x64.exe': 'program',
    });
    expect((await project.succeed(PUBLISH)).output).toContain(
      'foo-x64.exe is not taken for an installer',
    );
    expect(project.items().map(({ url }) => url.split('/').at(-1))).toEqual([
      'Foo.zip',
      'foo-x64-setup.exe',
    ]);
  });

  test('is chosen by only, where there are several', async () => {
    const files = { 'dist/Foo.zip': zip, 'dist/Foo.dmg': 'image' };
    await expectUserError(appProject(files), 'name it in only');
    const project = appProject(
      files,
      { only: ['zip'] },
      { files: ['dist/*', { path: 'dist/Foo.zip', id: 'zip' }] },
    );
    await project.succeed(PUBLISH);
    expect(project.items()).toMatchObject([{ length: String(zip.length) }]);
  });

  test.each([
    [{ 'dist/Foo.dmg': 'image' }, null, 'Set app to the built .app'],
    [{ 'dist/Foo.dmg': 'image' }, { app: 'Foo.app' }, 'is not an application'],
    [
      { 'dist/Foo.dmg': 'image', 'Info.plist': plist({ CFBundleVersion: '$(BUILD)' }) },
      { app: 'Info.plist' },
      'has not filled in',
    ],
    [
      { 'dist/Foo.dmg': 'image', 'Info.plist': BINARY_PLIST.subarray(0, 200) },
      { app: 'Info.plist' },
      'is damaged',
    ],
    [{ 'dist/Foo.zip': zip }, { build: '{version}' }, 'has the CFBundleVersion 57'],
    [{ 'dist/foo.deb': 'package' }, null, 'can install none of the files: foo.deb'],
    [{ 'dist/foo-setup.exe': 'a', 'dist/foo.msi': 'b' }, null, 'one download for windows'],
    [
      { 'dist/foo-setup.exe': 'a' },
      { 'windows-build': '202601020304' },
      'too large for WinSparkle',
    ],
    [{ 'dist/Foo.zip': zip }, { 'prerelease-channel': 'beta 2' }, 'is not valid here'],
  ])('is refused in case %#', (files, options, cause) =>
    expectUserError(appProject(files, options), cause),
  );

  test.each([
    [{ CFBundleShortVersionString: '1.1.9' }, 'has the version "1.1.9", and the release is 1.2.0'],
    [{ SUPublicEDKey: undefined }, 'has no SUPublicEDKey'],
    [{ SUFeedURL: 'https://example.org/old.xml' }, 'looks for updates at'],
    [{ CFBundleVersion: '1.2.0-rc.1' }, 'Sparkle reads the version "1.2.0-rc.1" as "1.2.0"'],
  ])('gets a remark for %j', async (values, remark) => {
    expect(
      (await appProject({ 'dist/Foo.zip': await appZip('57', values) }).succeed(PUBLISH)).output,
    ).toContain(remark);
  });
});

describe('the private key', () => {
  test.each([
    ['a seed', keys.seed],
    ['the older form', keys.old],
    ['a line', `${keys.old}\r\n`],
  ])('signs as Sparkle does from %s', async (_, key) => {
    const project = appProject(
      { 'dist/Foo.dmg': 'hello\n' },
      { build: 1, 'public-key': keys.public },
    );
    await project.succeed(PUBLISH, withKey(key));
    // From Sparkle's own Ed25519 code.
    expect(project.items()[0].edSignature).toBe(
      'TigUOrT6GN0xTaDiHhrfJivZ4JU2WOGebyzLfQ5p0OHfkbgyb8CnfhG+ygDWEGuVUtq2w+8cLt2b8HN15eHDBQ==',
    );
  });

  test.each([
    [other.seed, null, `belongs to the public key ${other.public}`],
    [other.seed, { 'public-key': other.public }, "This is not the application's key"],
    [keys.seed.slice(4), null, 'is damaged'],
    [`AAAA${keys.old.slice(4)}`, null, 'is damaged'],
    ['', null, 'SPARKLE_PRIVATE_KEY is not set'],
  ])('is refused in case %#', (key, options, cause) =>
    expectUserError(appProject({ 'dist/Foo.zip': zip }, options), cause, withKey(key)),
  );

  test('is not needed by build, and an item that it left unsigned is signed later', async () => {
    const project = appProject({ 'dist/Foo.zip': zip });
    const { findings } = await project.json('build --tag v1.2.0', withKey(''));
    expect(findings).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('Foo.zip is left unsigned') },
    ]);
    const built = [...project.tree('waybill-out')].find(([path]) =>
      path.endsWith('appcast.xml'),
    )[1];
    expect(itemsOf(built)[0].edSignature).toBeUndefined();
    await project.write({ 'appcast.xml': built }).succeed(PUBLISH);
    expect(project.items()).toMatchObject([{ edSignature: keys.sign(zip) }]);
  });
});

describe('an existing appcast', () => {
  const withFeed = (items, files = { 'dist/Foo.zip': zip }, root = undefined) =>
    appProject({ ...files, 'appcast.xml': feedOf(items, root) });
  const windows = { 'dist/foo-setup.exe': 'installer' };
  const beta = { more: '<sparkle:channel>beta</sparkle:channel>' };

  test.each([
    ['newest first', [itemOf('2.0', 90), itemOf('1.1', 50)], ['90', '57', '50']],
    ['oldest first', [itemOf('1.0', 9), itemOf('1.1 (50)', 50)], ['9', '50', '57']],
    ['with builds alone', [itemOf('', 50), itemOf('', 9)], ['57', '50', '9']],
    ['with a beta under the final version', [itemOf('1.2', 56, beta)], ['57', '56']],
    ['with no item', [], ['57']],
  ])('%s only gains its item', async (_, items, builds) => {
    const project = withFeed(items);
    await project.succeed(PUBLISH);
    expect(project.items().map(({ version }) => version)).toEqual(builds);
    expect(onlyGains(project.text('appcast.xml'), project.text('public/appcast.xml'))).toBe(true);
  });

  test.each([
    [`xmlns:s="${NAMESPACE}"`, '<s:version>57<'],
    ['', `<item xmlns:sparkle="${NAMESPACE}">`],
    [
      `xmlns:sparkle="${NAMESPACE.replace('http', 'https')}"`,
      `<item xmlns:sparkle="${NAMESPACE}">`,
    ],
  ])('with the root %j gets an item in the right namespace', async (root, text) => {
    const project = withFeed([], undefined, root);
    await project.succeed(PUBLISH);
    expect(project.text('public/appcast.xml')).toContain(text);
    expect(await project.lint('public/appcast.xml')).toEqual([]);
  });

  test.each([
    ['an equal build', [itemOf('1.1', '57.0')], undefined, 'is not above "57.0" of version 1.1'],
    [
      'a build that differs after a hyphen',
      [itemOf('1.2.0-rc.1', '57-rc.1')],
      undefined,
      'is not above',
    ],
    [
      'a later version with a lower build',
      [itemOf('2.0', 56)],
      undefined,
      'is not below "56" of version 2.0',
    ],
    [
      'a higher Windows version',
      [itemOf('1.1', '1.10', { os: 'windows-x64' })],
      windows,
      'To WinSparkle',
    ],
    [
      'an item that fails the feed',
      ['<item><title>Old</title></item>'],
      undefined,
      'refuses the whole feed',
    ],
    [
      'a Mac item that would win on Windows',
      [itemOf('1.1', 50)],
      windows,
      'Add sparkle:os="macos"',
    ],
    [
      'a delta that would',
      [
        itemOf('1.1', 50, {
          os: 'macos',
          more: '<sparkle:deltas><enclosure url="a.delta"/></sparkle:deltas>',
        }),
      ],
      windows,
      'would win',
    ],
    [
      'a Windows item that would win on a Mac',
      [itemOf('1.1', 60, { file: 'a.exe' })],
      undefined,
      'Add sparkle:os="windows"',
    ],
    [
      'this version with other bytes',
      [itemOf('1.2', 57)],
      undefined,
      'already lists 1.2.0 with other bytes',
    ],
  ])('is refused with %s', (_, items, files, cause) =>
    expectUserError(withFeed(items, files), cause),
  );

  test('whose unmarked items lose on Windows only gets a warning', async () => {
    const { findings, code } = await withFeed([itemOf('1.1', '1.1')], windows).json(PUBLISH);
    expect([code, findings.filter(({ rule }) => rule)]).toMatchObject([
      0,
      [{ severity: 'warning', rule: 'sparkle/unmarked' }],
    ]);
  });

  test("keeps a person's edits when its download is replaced, and loses the deltas", async () => {
    const more =
      '<sparkle:criticalUpdate/><!-- by hand --><sparkle:deltas><enclosure url="a.delta"/></sparkle:deltas>';
    const project = withFeed([itemOf('1.2', 56, { more })]);
    await project.succeed(`${PUBLISH} --on-conflict replace`);
    expect(project.items()).toEqual([
      {
        version: '57',
        shortVersionString: '1.2',
        minimumSystemVersion: '13.0.0',
        criticalUpdate: '',
        url: 'https://example.org/foo/v1.2.0/Foo.zip',
        length: String(zip.length),
        type: 'application/octet-stream',
        os: 'macos',
        edSignature: keys.sign(zip),
      },
    ]);
    expect(project.text('public/appcast.xml')).toContain('<!-- by hand -->');
  });

  test.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), '\n'],
    ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`, '\r\n'],
  ])('saved with %s gives the same feed', async (_, save, eol) => {
    const [clean, saved] = [withFeed([itemOf('1.1', 50)]), withFeed([])];
    await clean.succeed(PUBLISH);
    await saved.write({ 'appcast.xml': save(clean.text('appcast.xml')) }).succeed(PUBLISH);
    expect(saved.text('public/appcast.xml')).toBe(
      clean.text('public/appcast.xml').replaceAll('\n', eol),
    );
  });
});

describe('a signed feed', () => {
  function expectSigned(project) {
    const [body, ...blocks] = project.text('public/appcast.xml').split('<!-- sparkle-signatures:');
    expect(blocks).toEqual([
      `\nedSignature: ${keys.sign(body)}\nlength: ${Buffer.byteLength(body)}\n-->\n`,
    ]);
  }

  test('starts with SURequireSignedFeed, and is signed again after a release or an edit', async () => {
    const project = appProject(
      { 'dist/Foo.zip': await appZip('57', { SURequireSignedFeed: true }) },
      { 'public-key': keys.public },
    );
    await project.succeed(PUBLISH);
    expectSigned(project);
    await project
      .write({ dist: null, 'dist/foo-setup.exe': 'installer' })
      .succeed('publish --tag v1.3.0');
    expectSigned(project);
    await project.succeed('publish --tag v1.3.0', withKey(''));
    expectSigned(project);

    const signed = project.text('public/appcast.xml');
    for (const title of ['Bar', 'Föö']) {
      project.write({ 'public/appcast.xml': signed.replace('<title>Foo', `<title>${title}`) });
      expect(await project.lint('public/appcast.xml')).toEqual([
        expect.stringMatching(/^error sparkle\/feed-signature/),
      ]);
      expect((await project.run('verify public/appcast.xml')).output).toContain(
        'sparkle/feed-signature',
      );
    }
    await project.succeed('publish --tag v1.3.0');
    expectSigned(project);
    expect(project.items()).toHaveLength(2);
  });
});

test('notes become HTML, and markup in them stays text', async () => {
  const notes = [
    '- ~~Old~~ [docs](https://example.org/?a&b), [run](javascript:alert(1)) ]]> Vec<T> & co',
    'Press <kbd><img src=x onerror=alert(1) ',
    '<script>alert(1)</script>',
    '<!-- sparkle-signatures: -->',
    '![shot](https://example.org/a.png)',
  ].join('\n\n');
  const project = appProject({ 'dist/Foo.zip': zip, 'NOTES.md': notes }, null, {
    notes: 'NOTES.md',
  });
  await project.succeed(PUBLISH);
  expect(project.items()[0].description).toBe(`<ul>
<li><del>Old</del> <a href="https://example.org/?a&amp;b">docs</a>, run ]]&gt; Vec&lt;T&gt; &amp; co</li>
</ul>
<p>Press &lt;kbd&gt;&lt;img src=x onerror=alert(1) </p>
<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>
<p>shot</p>`);
});

test('the example publishes with the key that its config gives', async () => {
  const project = copyExample('sparkle');
  const [, key] = /SPARKLE_PRIVATE_KEY=(\S+)/.exec(project.text('waybill.yml'));
  expect((await project.json('publish --tag v1.2.0', withKey(key))).findings).toEqual([]);
  expect(itemsOf(project.text('public/appcast.xml'))).toMatchObject([
    { version: '57', os: 'macos' },
  ]);
});

test('replacing a build for Apple silicon alone shows the item to Intel Macs again', async () => {
  const built = async (arch) => ({
    'dist/Foo.zip': await appZip('1', {}, { 'Foo.app/Contents/MacOS/Foo': machO(arch) }),
  });
  const project = appProject(await built('arm64'));
  await project.succeed('publish --tag v1.0');
  expect(project.items()[0].hardwareRequirements).toBe('arm64');
  await project.write(await built('x86_64')).succeed('publish --tag v1.0 --on-conflict replace');
  expect(project.items()[0].hardwareRequirements).toBeUndefined();
});

test('a rerun names a setting that its item lacks, and replace applies it and keeps the deltas', async () => {
  const project = appProject({ 'dist/Foo.zip': await appZip('1'), 'dist/foo-setup.exe': 'setup' });
  await project.succeed('publish --tag v1.0');
  const settings = "sparkle: { minimum-system: '13', installer-arguments: /S }";
  project.write({
    'waybill.yml': project.text('waybill.yml').replace('sparkle: null', settings),
    'public/appcast.xml': project
      .text('public/appcast.xml')
      .replace('</item>', '<sparkle:deltas/></item>'),
  });
  const told = async () =>
    (await project.succeed('publish --tag v1.0')).output.match(/not with this [\w-]+/g);
  expect(await told()).toEqual([
    'not with this minimum-system',
    'not with this installer-arguments',
  ]);
  await project.succeed('publish --tag v1.0 --on-conflict replace');
  expect(project.items()).toMatchObject([
    { minimumSystemVersion: '13.0.0', deltas: '' },
    { installerArguments: '/S' },
  ]);
  expect(await told()).toBeNull();
});

describe('a disk image', () => {
  const settings = { build: 57, 'public-key': keys.public };
  const imageProject = (more, files, config) =>
    appProject({ 'dist/Foo.dmg': 'image', ...files }, { ...settings, ...more }, config);
  const asPackage = (text) => text.replace('<enclosure ', '$&sparkle:installationType="package" ');

  test('keeps a hand-added installation type when it is replaced', async () => {
    const project = imageProject();
    await project.succeed(PUBLISH);
    const edited = asPackage(project.text('public/appcast.xml'));
    project.write({ 'public/appcast.xml': edited, 'dist/Foo.dmg': 'rebuilt' });
    await project.succeed(`${PUBLISH} --on-conflict replace`);
    expect(project.items()).toMatchObject([{ length: '7', installationType: 'package' }]);
  });

  test.each([
    [undefined, 'foo.dmg', 'package'],
    [undefined, 'foo.pkg', undefined],
    ['application', 'foo.dmg', 'application'],
  ])('with the installation type %s, after the package %s, gets %s', async (type, file, wanted) => {
    const before = feedOf([asPackage(itemOf('1.1.0', 50, { file }))]);
    const project = imageProject({ 'installation-type': type }, { 'appcast.xml': before });
    await project.succeed(PUBLISH);
    expect(project.items()[0].installationType).toBe(wanted);
  });

  test.each(['${BUILD}', '$(BUILD_2)', 'latest', '3fa9c1e', 'v57'])(
    'with the build %s is refused',
    (build) => expectUserError(imageProject({ build }), '[sparkle/build]'),
  );

  test('links to its notes, or embeds HTML notes as they are', async () => {
    const html = '<h2>New</h2>\n<p>A <b>fix</b> for a[b[0]]> & more.</p>';
    const [files, config] = [{ 'notes.html': html }, { notes: 'notes.html' }];
    const embedded = imageProject({}, files, config);
    await embedded.succeed(PUBLISH);
    expect(embedded.items()[0].description).toBe(html);
    const linked = imageProject(
      { 'notes-url': 'https://example.org/?v={version}&a' },
      files,
      config,
    );
    await linked.succeed(PUBLISH);
    const [{ description, releaseNotesLink }] = linked.items();
    expect([description, releaseNotesLink]).toEqual([undefined, 'https://example.org/?v=1.2.0&a']);
  });

  test('of a stable version with a suffix follows its base', async () => {
    const project = imageProject({}, { 'appcast.xml': feedOf([itemOf('3.5', 50)]) });
    const { findings } = await project.json('publish --tag 3.5a --prerelease=false');
    expect([findings, project.items().map((it) => it.version)]).toEqual([[], ['57', '50']]);
  });

  test("is told of an old item's warnings once, and of its errors until they are mended", async () => {
    const old = itemOf('1.0.0', 40, { more: '<pubDate>then</pubDate>' });
    const feed = feedOf([old.replace(keys.sign('x'), 'damaged')]);
    const project = imageProject({ build: '{version}' }, { 'appcast.xml': feed });
    const rulesOf = async (tag) =>
      (await project.json(`publish --tag ${tag}`)).findings.map(({ rule }) => rule).sort();
    expect(await rulesOf('v41')).toEqual(['sparkle/date', 'sparkle/signature']);
    expect(await rulesOf('v42')).toEqual(['sparkle/signature']);
  });

  test('is refused while an old item has the removed type interactive-package', () => {
    const old = asPackage(itemOf('1.1.0', 50)).replace('"package"', '"interactive-package"');
    return expectUserError(
      imageProject({}, { 'appcast.xml': feedOf([old]) }),
      'no longer supported',
    );
  });
});
