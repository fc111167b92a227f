import { createHash } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { hostileText, savedForms, seeded } from '../../support/hostile-text.js';
import { named } from '../../support/jupidator-client.js';
import { BASE, jupidatorProject } from '../../support/jupidator.js';
import { sha256 } from '../../support/promises.js';
import { zipOf } from '../../support/zip.js';

const versions = (project) =>
  named(project.list(), 'version').map(
    ({ attributes }) => `${attributes.version}=${attributes.release}`,
  );
const architects = (project) =>
  named(project.list(), 'architect').map(
    ({ attributes: { tag, os, arch }, children: [launcher] }) =>
      [
        `${tag}|${os}|${arch}`,
        launcher.attributes.exec,
        ...launcher.children.map((it) => it.attributes.value),
      ]
        .join(' ')
        .trim(),
  );
const fileOf = (project) =>
  /<file .*?(\/>\n(?= {4}<\/arch>)|<\/file>)/s
    .exec(project.text('public/update.xml'))[0]
    .replace(/\n */g, '');

test('a new list has the shape of the DTD, with true sizes and digests', async () => {
  const project = jupidatorProject(
    { launch: ['${JAVABIN}', '-jar', '${APPHOME}/foo.jar'] },
    { 'NOTES.md': '- Fix a & <b>\n' },
    { notes: 'NOTES.md' },
  );
  const { stderr } = await project.release('1.2.3', { 'foo.jar': 'abc' });
  expect(project.text('public/update.xml')).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<updatelist application="foo" baseurl="${BASE}">
  <architect tag="any" os="" arch="">
    <launcher exec="\${JAVABIN}">
      <argument value="-jar"/>
      <argument value="\${APPHOME}/foo.jar"/>
    </launcher>
  </architect>
  <version release="1002003" version="1.2.3">
    <description><![CDATA[<ul>
<li>Fix a &amp; &lt;b&gt;</li>
</ul>]]></description>
    <arch name="all">
      <file name="foo.jar" sourcedir="v1.2.3" destdir="\${APPHOME}" size="3">
        <sha2 type="256" value="ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"/>
      </file>
    </arch>
  </version>
</updatelist>
`);
  expect(stderr).toMatch(/notice: .*0\.8\.9 checks its digests/);
});

describe('clients', () => {
  const start = '<file name="a" sourcedir="v1.0" destdir="${APPHOME}"';
  const digest = `<sha2 type="256" value="${sha256('abc')}"/>`;
  test.each([
    [['0.8.0'], `${start} size="3"/>`],
    [['0.8.0', '0.9'], `${start} size="3" localsize="999999999999999" remotesize="3"/>`],
    [['0.8.9'], `${start} size="3">${digest}</file>`],
    [['0.8.9', '0.9'], `${start} size="3"><remote>${digest}</remote></file>`],
    [
      ['0.9'],
      `${start} localsize="3" remotesize="3"><local>${digest}</local><remote>${digest}</remote></file>`,
    ],
  ])('%j get a shape that they load, and the list then keeps it', async (clients, expected) => {
    const project = jupidatorProject({ clients });
    await project.release('1.0', { a: 'abc' });
    expect(fileOf(project)).toBe(expected);
    expect(await project.lint('public/update.xml')).toEqual([]);
    const first = /<version.*<\/version>/s.exec(project.text('public/update.xml'))[0];
    const { stderr } = await project.configure({}).release('1.1', { a: 'xyz' });
    expect(project.text('public/update.xml')).toContain(
      first
        .replace('1000000', '1001000')
        .replaceAll('1.0"', '1.1"')
        .replaceAll(sha256('abc'), sha256('xyz')),
    );
    expect(stderr.includes('would stop every 0.8.0 client')).toBe(clients.includes('0.8.0'));
  });

  test('0.9 gets the unpacked size and digest beside those of the download', async () => {
    const project = jupidatorProject({
      clients: ['0.9'],
      digests: ['md5', 'sha1', 'sha512'],
      install: [{ from: 'app', compress: 'gzip' }],
    });
    await project.release('1.0', { a: 'abc' });
    const [file] = named(named(project.list(), 'version')[0], 'arch')[0].children;
    const packed = project.bytes('public/v1.0/a.gzip');
    const of = (bytes) =>
      ['md5', 'sha1', 'sha512'].map((it) => createHash(it).update(bytes).digest('hex'));
    expect(file.attributes).toMatchObject({
      localsize: '3',
      remotesize: String(packed.length),
      compress: 'gzip',
    });
    expect(file.children.map(({ children }) => children.map((it) => it.attributes.value))).toEqual([
      of('abc'),
      of(packed),
    ]);
  });
});

describe('payloads', () => {
  test('an unchanged file is not shipped again, and one that changes back points at its old payload', async () => {
    const project = jupidatorProject({ install: [{ from: 'app', prune: true }] });
    await project.release('1.0', { a: 'one', b: 'same', c: 'comes back' });
    await project.release('1.1', { a: 'two', b: 'same' });
    await project.release('1.2', { a: 'one', b: 'same', c: 'comes back' });
    expect([project.actions('1.1'), project.assets('1.1')]).toEqual([
      ['all: rm c', 'all: file a v1.1'],
      ['a'],
    ]);
    expect([project.actions('1.2'), project.assets('1.2')]).toEqual([
      ['all: file a v1.0', 'all: file c v1.0'],
      [],
    ]);
  });

  test('prune leaves a file that .. has put outside its folder', async () => {
    const app = { from: 'app', prune: true };
    const outer = { from: 'Info.plist', to: '${APPHOME}/../..' };
    const project = jupidatorProject({ install: [app, outer] }, { 'Info.plist': 'plist' });
    await project.release('1.0', { a: 'one', b: 'goes' });
    await project.configure({ install: [app] }).release('1.1', { a: 'one' });
    expect(project.actions('1.1')).toEqual(['all: rm b']);
  });

  test('nothing is removed without prune', async () => {
    const project = jupidatorProject();
    await project.release('1.0', { a: 'one', b: 'goes' });
    await project.release('1.1', { a: 'two' });
    expect(project.actions('1.1')).toEqual(['all: file a v1.1']);
  });

  test('incremental: false lists every file, and prereleases and backports too', async () => {
    const project = jupidatorProject({ incremental: false });
    await project.release('1.0.0', { a: 'one', b: 'same' });
    await project.release('1.1.0-rc.1', { a: 'two', b: 'same' });
    await project.release('1.1.0', { a: 'two', b: 'same' });
    await project.release('1.0.1', { a: 'mended', b: 'same' });
    expect(versions(project)).toEqual([
      '1.0.0=1000000',
      '1.1.0-rc.1=1000999',
      '1.1.0=1001000',
      '1.0.1=1000001',
    ]);
    expect([project.actions('1.1.0'), project.assets('1.1.0')]).toEqual([
      ['all: file a v1.1.0', 'all: file b v1.0.0'],
      ['a'],
    ]);
  });

  test('equal names, spaces, accents and empty files become flat assets that are safe in a URL', async () => {
    const project = jupidatorProject();
    const app = {
      'a/x.txt': 'first',
      'b/x.txt': 'second',
      'café menu.txt': 'menu',
      日本: 'j',
      中国: 'c',
      empty: '',
      'update.xml': 'own',
    };
    await project.release('1.0', app);
    expect(project.assets('1.0')).toEqual(
      expect.arrayContaining(['a-x.txt', 'b-x.txt', 'cafe-menu.txt', 'empty.gz']),
    );
    expect(
      project.assets('1.0').filter((it) => !/^[\w.-]+$/.test(it) || it === 'update.xml'),
    ).toEqual([]);
    expect(await project.updated({}, 0)).toEqual(app);
  });

  test('a file that is also in files is uploaded once', async () => {
    const files = [{ path: 'app/foo.jar', name: 'foo-{version}.jar' }, 'copy.jar'];
    const project = jupidatorProject({}, { 'copy.jar': 'library' }, { files });
    await project.release('1.0', { 'foo.jar': 'program', 'lib.jar': 'library' });
    expect(project.assets('1.0')).toEqual(['copy.jar', 'foo-1.0.jar']);
    expect(await project.updated({}, 0)).toEqual({ 'foo.jar': 'program', 'lib.jar': 'library' });
  });

  test.each(['gz', 'gzip', 'zip', 'tar', 'tar.gz'])(
    'compress: %s is the same from release to release',
    async (compress) => {
      const project = jupidatorProject({ install: [{ from: 'app', compress }] });
      await project.release('1.0', { 'a.jar': 'one' });
      project.env.SOURCE_DATE_EPOCH = '1800000000';
      await project.release('1.1', { 'a.jar': 'one', 'b.jar': 'two' });
      expect([project.assets('1.0'), project.assets('1.1')]).toEqual([
        [`a.jar.${compress}`],
        [`b.jar.${compress}`],
      ]);
      expect(await project.updated({}, 0)).toEqual({ 'a.jar': 'one', 'b.jar': 'two' });
    },
  );

  test('packed files are listed as they are', async () => {
    const files = {
      'p/a.jar.bz2': 'BZh9 data',
      'q/b.txt.gz': gzipSync('b'),
      'q/all.zip': await zipOf({ x: '1', y: '2' }),
    };
    const project = jupidatorProject(
      {
        install: [
          { from: 'p', compress: 'bz2' },
          { from: 'q', packed: true },
        ],
      },
      files,
    );
    await project.release('1.0');
    expect(project.actions('1.0')).toEqual([
      'all: file a.jar v1.0',
      'all: file all v1.0',
      'all: file b.txt v1.0',
    ]);
    expect(project.bytes('public/v1.0/all.zip')).toEqual(files['q/all.zip']);
    expect(project.text('public/update.xml')).toContain('size="9" compress="bz2"');
  });

  test('executables get a chmod, by their mode or by a glob', async () => {
    const project = jupidatorProject(
      { install: [{ from: 'app', executable: ['bin/*'], exclude: ['logs'] }] },
      { 'app/bin/run': '1', 'app/tool': '2', 'app/logs/x': '3' },
    );
    chmodSync(project.path('app/tool'), 0o755);
    await project.release('1.0');
    expect(await project.updated({}, 0)).toEqual({
      'bin/run': '1 (x)',
      tool: process.platform === 'win32' ? '2' : '2 (x)',
    });
  });

  test('a file whose mode alone changes is listed again, with its chmod', async () => {
    const project = jupidatorProject();
    await project.release('1.0', { run: 'same' });
    await project.configure({ install: [{ from: 'app', executable: ['run'] }] }).release('1.1');
    await project.configure({}).release('1.2');
    expect([project.actions('1.1'), project.actions('1.2')]).toEqual([
      [expect.stringMatching(/^all: file run /), expect.stringMatching(/^all: chmod run \w*\+x$/)],
      [expect.stringMatching(/^all: file run /), expect.stringMatching(/^all: chmod run \w*-x$/)],
    ]);
    expect(await project.updated({ run: 'same' }, 1_000_000)).toEqual({ run: 'same' });
  });

  test("a generated rm or chmod has its entry's forceinstall", async () => {
    const project = jupidatorProject({
      install: [{ from: 'app', prune: true, executable: ['run'], forceinstall: true }],
    });
    await project.release('1.0', { run: '1', old: '1' });
    await project.release('1.1', { run: '2' });
    const entry = named(project.list(), 'version').find((it) => it.attributes.version === '1.1');
    const actions = named(entry, 'arch').flatMap(({ children }) => children);
    expect(actions.map(({ name, attributes }) => `${name} ${attributes.forceinstall}`)).toEqual([
      'rm true',
      'file true',
      'chmod true',
    ]);
  });

  test('past 100 payloads it suggests an archive, which then is one asset', async () => {
    const project = jupidatorProject();
    const app = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`f${n}`, `${n}`]));
    expect((await project.release('1.0', app)).stderr).toMatch(
      /warning: .*101 payloads.*archive: true/,
    );
    await project.configure({ install: [{ from: 'app', archive: true }] }).release('1.1');
    expect([project.assets('1.1'), await project.updated({}, 0)]).toEqual([['app-files.zip'], app]);
  });
});

describe('versions', () => {
  test.each([
    ['1.10', 1010000],
    ['2026.01', 2026001000],
    ['2.0.0-rc.1', 1999999],
    ['3', 3000000],
  ])('%s is release %i', async (version, number) => {
    expect((await jupidatorProject().json(`info --tag v${version}`))['release-number']).toBe(
      number,
    );
  });

  test('prereleases and backports are left out, with a notice', async () => {
    const project = jupidatorProject();
    await project.release('1.1.0', { a: '1' });
    for (const version of ['1.2.0-beta', '1.0.9']) {
      const { code, stderr } = await project.release(version, { a: version });
      expect([code, stderr]).toEqual([
        0,
        expect.stringMatching(/notice: .* left out .* incremental: false/),
      ]);
    }
    expect(versions(project)).toEqual(['1.1.0=1001000']);
  });

  test('a prerelease alone writes no list', async () => {
    const project = jupidatorProject();
    expect([
      (await project.release('1.0.0-rc.1', { a: '1' })).code,
      project.exists('public/update.xml'),
    ]).toEqual([0, false]);
  });

  test('replace refuses to change files that a newer version builds on', async () => {
    const project = jupidatorProject();
    await project.release('1.0', { a: '1', b: 'kept' });
    await project.release('1.1', { a: '2', b: 'kept' });
    expect(
      (await project.release('1.0', { a: '1', b: 'other' }, '--on-conflict replace')).stderr,
    ).toContain('Newer versions build on');
    expect(
      (await project.release('1.0', { a: 'other', b: 'kept' }, '--on-conflict replace')).code,
    ).toBe(0);
    expect(await project.updated({}, 0)).toEqual({ a: '2', b: 'kept' });
  });
});

test.each([
  [
    'a number that another version has',
    {},
    '1.0.0.1',
    { a: '2' },
    /release 1000000, which version 1\.0 already is/,
  ],
  ['a number below an older version', { release: 5 }, '1.1', { a: '2' }, /no client would get it/],
  ['a version with no number', {}, '1.1000', { a: '2' }, /gives no Jupidator release number/],
  ['a file that became a folder', {}, '1.1', { 'a/b': '2' }, /was a file and is now a folder/],
  ['a folder that became a file', {}, '1.1', { d: '2' }, /was a folder and is now a file/],
  [
    'an rm of an installed file',
    { actions: [{ rm: 'd' }] },
    '1.1',
    { 'd/e': '2' },
    /would take files of app/,
  ],
  [
    'a long path in a tar',
    { install: [{ from: 'app', archive: true, compress: 'tar' }] },
    '1.1',
    { a: '', ['x'.repeat(101)]: '' },
    /misplaces paths/,
  ],
  [
    'bzip2 that is not packed',
    { install: [{ from: 'app', compress: 'bzip2' }] },
    '1.1',
    { a: '2' },
    /does not write bzip2/,
  ],
  [
    'digests for 0.8.0',
    { clients: ['0.8.0'], digests: ['md5'] },
    '1.1',
    { a: '2' },
    /cannot load a list that has any digest/,
  ],
  [
    'one path from two entries',
    { install: ['app', 'app/a'] },
    '1.1',
    { a: '2' },
    /installed both from/,
  ],
  [
    'a misspelt variable',
    { install: [{ from: 'app', to: '${APP_HOME}' }] },
    '1.1',
    { a: '2' },
    /Did you mean \$\{APPHOME\}/,
  ],
  ['a missing build', { install: ['nowhere'] }, '1.1', { a: '2' }, /nowhere holds no file/],
  [
    'an unknown architect',
    { install: [{ from: 'app', architect: 'x' }] },
    '1.1',
    { a: '2' },
    /No architect has the tag/,
  ],
])('refuses %s at its line, and changes nothing', async (_, keys, version, app, message) => {
  const project = jupidatorProject();
  await project.release('1.0', { a: '1', 'd/e': '1' });
  const before = project.tree('public');
  const { code, stderr } = await project.configure(keys).release(version, app);
  expect([code, project.tree('public')]).toEqual([1, before]);
  expect(stderr).toMatch(new RegExp(`^waybill\\.yml:\\d+:\\d+: error: .*${message.source}`, 'm'));
});

describe('architects and actions', () => {
  test("platforms get Java's names, the widest first, and inherit the launcher", async () => {
    const install = [
      { from: 'app', os: 'Linux', arch: 'AMD64' },
      { from: 'app', os: 'osx', arch: 'x64' },
      { from: 'app', to: 'l', os: 'linux' },
    ];
    const declared = [
      { os: 'windows', launch: ['${APPHOME}/foo.exe'] },
      { os: 'FreeBSD', tag: 'bsd' },
    ];
    const project = jupidatorProject({ install, launch: ['run'], architects: declared });
    await project.release('1.0', { a: '1' });
    expect(architects(project)).toEqual([
      'any|| run',
      'windows|Windows| ${APPHOME}/foo.exe',
      'bsd|FreeBSD| run',
      'linux|Linux| run',
      'linux-x86_64|Linux|amd64 run',
      'macos-x86_64|Mac|x86_64 run',
    ]);
    expect(project.assets('1.0')).toEqual(['a']);
    await project
      .configure({ install, launch: ['go'], architects: declared })
      .release('1.1', { a: '2' });
    expect(architects(project).map((it) => it.split(' ')[1])).toEqual([
      'go',
      '${APPHOME}/foo.exe',
      'go',
      'go',
      'go',
      'go',
    ]);
  });

  test('every action of the DTD is written with its attributes, narrowed by version and os', async () => {
    const actions = [
      { rm: { file: '${APPHOME}/old.cfg', forceinstall: true }, version: '1.0' },
      { rm: 'later.cfg', version: '1.1' },
      { chmod: { file: 'bin', attr: '755', recursive: true }, os: 'linux' },
      { chown: { file: 'bin', attr: 'root' } },
      { exec: { executable: 'sh', arguments: ['-c', 'a "b"'], input: 'y\n', time: 'mid' } },
      { kill: { process: 'foo.*', signal: 'KILL' } },
      { wait: { msecs: 50, time: 'after' } },
    ];
    const project = jupidatorProject({
      install: [{ from: 'app', ifexists: true, forceinstall: true }],
      actions,
      gui: true,
      icon: 'i.png',
      jupidator: 600,
      application: 'Foo',
      baseurl: 'https://example.org',
    });
    await project.release('1.0', { a: '1' });
    const text = project.text('public/update.xml').replace(/\n */g, '');
    for (const part of [
      '<updatelist application="Foo" baseurl="https://example.org" icon="i.png" jupidator="600">',
      '<architect tag="none" os="none" arch="none"><launcher exec=""/></architect><version',
      '<arch name="all" gui="true"><file name="a" sourcedir="foo/v1.0" destdir="${APPHOME}" size="1" ifexists="true" forceinstall="true">',
      '<rm file="${APPHOME}/old.cfg" forceinstall="true"/><chown file="${APPHOME}/bin" attr="root"/>',
      '<exec executable="sh" input="y&#10;" time="MID"><argument value="-c"/><argument value="a &quot;b&quot;"/></exec>',
      '<kill process="foo.*" signal="KILL"/><wait msecs="50" time="AFTER"/></arch>',
      '<arch name="linux" gui="true"><chmod file="${APPHOME}/bin" attr="755" recursive="true"/></arch>',
    ]) {
      expect(text).toContain(part);
    }
    expect([text.includes('later.cfg'), await project.lint('public/update.xml')]).toEqual([
      false,
      [],
    ]);
  });
});

describe('an existing list', () => {
  const head = `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ours -->\n<updatelist baseurl='https://example.org' application="Föö">\n\t<architect tag="win64" os="Windows" arch="amd64"><launcher exec="foo.exe"/></architect>\n\t<mirror url="m"/>\n`;
  const tail = `\t<version release="20" version="0.2"><description>Two</description></version>\n\t<version release="10" version="0.1"><description>One</description></version>\n</updatelist>\n`;
  const entry = `\t<version release="1000000" version="1.0">\n\t\t<description/>\n\t\t<arch name="win64">\n\t\t\t<file name="a" sourcedir="foo/v1.0" destdir="\${APPHOME}" size="1"/>\n\t\t</arch>\n\t</version>\n`;
  const keys = { clients: ['0.8.0'], install: [{ from: 'app', os: 'windows' }] };

  test.each(
    Object.entries({
      clean: head + tail,
      ...savedForms(head + tail),
      'Latin-1': Buffer.from(head.replace('UTF-8', 'ISO-8859-1') + tail, 'latin1'),
    }),
  )(
    'gains one insertion under its own baseurl and tags, and becomes UTF-8: %s',
    async (form, saved) => {
      const project = jupidatorProject(keys, { 'update.xml': saved });
      await project.release('1.0', { a: '1' });
      const whole = head + entry + tail;
      const expected =
        { CRLF: whole.replaceAll('\n', '\r\n'), 'no final newline': whole.trimEnd() }[form] ??
        whole;
      expect(project.text('public/update.xml')).toBe(expected);
    },
  );

  test('in the checkout is passed over if its URLs lead elsewhere', async () => {
    const project = jupidatorProject(keys, {
      'update.xml': head.replace('example.org', 'example.net') + tail,
    });
    expect((await project.release('1.0', { a: '1' })).stderr).toMatch(
      /update\.xml:\d+:\d+: warning: The URLs .* a new feed.* copy their files/,
    );
    expect(versions(project)).toEqual(['1.0=1000000']);
  });

  test('in the checkout is taken over once the advice about its baseurl is followed', async () => {
    const old = (baseurl, sourcedir) => ({
      'update.xml': `<updatelist application="foo" baseurl="${baseurl}"><version release="1" version="0.1"><description/><arch name="all"><file name="b" sourcedir="${sourcedir}" destdir="\${APPHOME}" size="1"/></arch></version></updatelist>`,
    });
    const project = jupidatorProject({}, old(`${BASE}/files/old/`, '0.1'));
    expect((await project.release('1.0', { a: '1' }, '--dry-run')).stderr).toContain(
      `set baseurl to ${BASE}, and put files/old/ before each sourcedir`,
    );
    await project.write(old(BASE, 'files/old/0.1')).release('1.0');
    expect(versions(project)).toEqual(['0.1=1', '1.0=1000000']);
  });

  test('that lacks the previous version, or is of another product, gets a warning', async () => {
    const project = jupidatorProject();
    await project.release('1.0', { a: '1' });
    expect((await project.release('1.1', { a: '2' }, '--previous 1.0')).stderr).not.toContain(
      'warning',
    );
    expect((await project.release('1.3', { a: '3' }, '--previous 1.2')).stderr).toContain(
      'warning: The list goes from 1.1 to 1.3 without 1.2',
    );
    expect((await project.run('publish --tag cli/v1.4')).stderr).not.toContain('warning');
    project.write({ 'waybill.yml': project.text('waybill.yml').replace('name: foo', 'name: gui') });
    expect((await project.run('publish --tag gui/v2.0')).stderr).toContain(
      'warning: The list is that of "foo", whose users will be offered gui/v2.0',
    );
  });

  test("at the destination wins, with a warning about what only the checkout's copy has", async () => {
    const project = jupidatorProject(keys);
    await project.release('1.0', { a: '1' });
    const { stderr } = await project
      .write({ 'update.xml': head + tail })
      .release('1.1', { a: '2' });
    expect([stderr, versions(project)]).toEqual([
      expect.stringMatching(/warning: This copy holds version 0\.2/),
      ['1.0=1000000', '1.1=1001000'],
    ]);
  });

  test('is new with a warning when an earlier version exists', async () => {
    const project = jupidatorProject(keys, { 'public/v0.9/old.zip': 'old' });
    expect((await project.release('1.0', { a: '1' })).stderr).toMatch(
      /warning: update\.xml is started afresh, although version 0\.9 exists/,
    );
  });

  test('with old mistakes only warns, and one that is not well-formed stops the run', async () => {
    const project = jupidatorProject(keys, { 'update.xml': head + tail.replace('"10"', '"20"') });
    const { code, stderr } = await project.release('1.0', { a: '1' });
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(/update\.xml:7:11: warning: Release 20 is already/),
    ]);
    const broken = await project.write({ 'public/update.xml': head }).release('1.1');
    expect([broken.code, broken.stderr, project.exists('public/v1.1')]).toEqual([
      1,
      expect.stringContaining('not well-formed'),
      false,
    ]);
  });
});

test('any text reads back unchanged or is refused, and what is written passes lint', () =>
  fc.assert(
    fc.asyncProperty(hostileText, async (text) => {
      const project = jupidatorProject({
        description: text,
        application: text,
        launch: ['run', text],
        clients: ['0.8.9'],
      });
      const { code, stderr } = await project.release('1.0', { a: '1' });
      if (code !== 0)
        return expect(stderr).toMatch(
          /waybill\.yml:\d+:\d+: error: .*(control character|is empty)/,
        );
      const list = project.list();
      const [architect, version] = list.children;
      expect([
        list.attributes.application,
        architect.children[0].children[0].attributes.value,
        version.children[0].text,
      ]).toEqual([text, text, text]);
      if (!/\$\{.*\}/s.test(text)) expect(await project.lint('public/update.xml')).toEqual([]);
    }),
    seeded(60),
  ));

test.each([
  [
    { install: [{ from: 'app', executable: ['bin/*', 'bni/*'] }] },
    /^(?![^]*bin\/\* matches).*warning: bni\/\* matches no file of app/,
  ],
  [
    { install: [{ from: 'app/*.jar', name: 'foo.jar' }] },
    /error: One name cannot serve a.jar and b.jar.* Narrow from/,
  ],
  [{ launch: 'java -jar a.jar' }, /error: .*Write a list: \["java","-jar","a.jar"\]/],
])('the slip in %j is named', async (keys, message) => {
  const { stderr } = await jupidatorProject(keys).release('1.0', {
    'a.jar': 'a',
    'b.jar': 'b',
    'bin/run': 'c',
  });
  expect(stderr).toMatch(message);
});
