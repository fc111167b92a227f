import { startDestination, stopDestination } from '../../support/destinations.js';
import { appProject, appZip, itemsOf, keys, sparkleKeys } from './fixtures.js';

const NO_KEY = { env: { SPARKLE_PRIVATE_KEY: '' } };

describe.each([
  ['attached on GitHub', 'github', {}],
  ['on a branch at GitLab', 'gitlab', { 'feed-branch': 'feeds' }],
  ['in a folder', 'directory', {}],
])('an appcast %s', (home, name, more) => {
  const attached = home.startsWith('attached');
  let server, project;
  beforeEach(async () => {
    server = await startDestination(name);
    project = appProject({}, null, { publish: { [name]: { ...server.publish[name], ...more } } });
    Object.assign(project.env, server.env);
  });
  afterEach(() => stopDestination(server));

  const built = new Map();
  async function publish(version, build, flags = '', options = undefined) {
    if (!built.has(build)) built.set(build, await appZip(build));
    project.write({
      'dist/Foo Bar.zip': built.get(build),
      'dist/foo-setup.exe': `setup of ${build}`,
    });
    return project.run(`publish --tag v${version} ${flags}`.trim(), options);
  }
  async function feed(latest) {
    if (attached) return server.publicFiles(`v${latest}`).get('appcast.xml');
    return name === 'directory'
      ? server.feed('appcast.xml')
      : server.branchFiles('feeds').get('appcast.xml');
  }
  const listed = async (latest) =>
    itemsOf(await feed(latest)).map((it) => [it.version, it.channel ?? []].flat().join(' '));
  const succeeds = { code: 0 };

  test('takes versions, prereleases and backports, and reruns need no private key', async () => {
    const history = [
      ['1.0', '10'],
      ['2.0', '20'],
      ['1.1', '11'],
      ['2.1-rc.1', '21'],
    ];
    const outputs = [];
    for (const it of history) outputs.push(await publish(...it));
    expect(outputs).toMatchObject(history.map(() => succeeds));
    expect(outputs.map(({ output }) => output.includes('set feed-branch'))).toEqual([
      false,
      false,
      attached,
      attached,
    ]);
    expect(outputs[3].output).toContain('WinSparkle would offer this prerelease to everyone');
    expect(await listed('2.0')).toEqual(
      attached ? ['20', '2.0', '10', '1.0'] : ['21 beta', '20', '2.0', '11', '1.1', '10', '1.0'],
    );

    const writes = server.writes();
    for (const it of history) expect(await publish(...it, '', NO_KEY)).toMatchObject(succeeds);
    expect(server.writes()).toEqual(writes);

    expect(await publish('2.1-rc.1', '21', '--prerelease=false')).toMatchObject(succeeds);
    expect((await listed('2.1-rc.1')).toSorted()).toEqual(
      expect.arrayContaining(['2.1-rc.1', '20', '21']),
    );
  });

  test('describes the published bytes after a conflict, keep and replace', async () => {
    await publish('1.0', '10');
    const writes = server.writes();
    expect(await publish('1.0', '11')).toMatchObject({ code: 1 });
    expect(await publish('1.0', '11', '--on-conflict keep', NO_KEY)).toMatchObject(succeeds);
    expect(server.writes()).toEqual(writes);
    expect(await publish('1.0', '11', '--on-conflict replace')).toMatchObject(succeeds);
    expect(itemsOf(await feed('1.0'))).toMatchObject([
      { version: '11', edSignature: keys.sign(built.get('11')) },
      { version: '1.0', edSignature: keys.sign('setup of 11') },
    ]);
  });

  test('with keep, a release that had no appcast gets one for its published files', async () => {
    const config = project.text('waybill.yml');
    project.write({ 'waybill.yml': config.replace('sparkle: null', '{}') });
    await publish('1.0', '10');
    project.write({ 'waybill.yml': config });
    expect(await publish('1.0', '11', '--on-conflict keep')).toMatchObject(succeeds);
    expect(itemsOf(await feed('1.0'))[0]).toMatchObject({
      version: '10',
      edSignature: keys.sign(built.get('10')),
    });
  });
});

const folder = await startDestination('directory');
afterAll(() => stopDestination(folder));

test('verify checks signatures, sizes and the build inside, and says what it has no key for', async () => {
  const zip = await appZip('57');
  const project = appProject({ 'dist/Foo Bar.zip': zip, 'dist/foo-setup.exe': 'good' }, null, {
    publish: folder.publish,
  });
  await project.succeed('publish --tag v1.0');
  const good = String(folder.feed('appcast.xml'));
  const verify = async (text, target = `${folder.url}/appcast.xml`) => {
    folder.write({ 'appcast.xml': text });
    const { findings } = await project.json(['verify', target]);
    return findings.map(
      ({ severity, message }) => `${severity}: ${message.replaceAll(`${folder.url}/v1.0/`, '')}`,
    );
  };
  const unchecked = 'warning: There is no public key to check the signature of foo-setup.exe.';
  expect(await verify(good)).toEqual([unchecked]);
  expect(await verify(good.replace(keys.sign(zip), sparkleKeys(8).sign(zip)))).toEqual([
    expect.stringMatching(/^error: Foo%20Bar.zip does not match its signature/),
    unchecked,
  ]);

  project.write({
    'waybill.yml': project
      .text('waybill.yml')
      .replace('sparkle: null', `sparkle: { public-key: "${keys.public}" }`),
  });
  folder.write({ 'appcast.xml': good });
  expect((await project.json('verify --tag v1.0')).findings).toEqual([]);
  expect(await verify(good.replace(folder.url, ''))).toEqual([]);
  expect(await verify(good.replace(`${folder.url}/`, ''), `${folder.root}/appcast.xml`)).toEqual(
    [],
  );
  expect(await verify(good.replace('>57<', '>58<'))).toEqual([
    expect.stringContaining('CFBundleVersion is "57", where "58" is stated'),
  ]);
  expect(await verify(good.replace('length="4"', 'length="5"'))).toEqual([
    expect.stringContaining('has 4 bytes'),
  ]);
  const unsigned = good.replace(` sparkle:edSignature="${keys.sign('good')}"`, '');
  expect(await verify(unsigned)).toEqual(['error: foo-setup.exe has no EdDSA signature.']);
  const later = /<item>(?:(?!<item>)[^])*foo-setup[^]*?<\/item>/
    .exec(good)[0]
    .replaceAll('>1.0<', '>2.0<');
  expect(await verify(unsigned.replace('<item>', `${later}<item>`))).toEqual([]);
  folder.write({ 'v1.0/foo-setup.exe': 'evil' });
  expect(await verify(good)).toEqual([
    expect.stringMatching(/^error: foo-setup.exe does not match its signature/),
  ]);
});

test("a second job keeps the items in a draft's appcast, or is refused", async () => {
  const server = await startDestination('github');
  try {
    const project = appProject({}, null, { publish: server.publish });
    const job = (files, flags) =>
      project.write({ dist: null, ...files }).run(`publish --tag ${flags}`, { env: server.env });
    const windows = { 'dist/foo-setup.exe': 'setup' };
    await job({ 'dist/Foo.zip': await appZip('1') }, 'v1.0 --draft');
    await job(windows, 'v1.0 --draft');
    await job(windows, 'v1.0');
    const items = itemsOf(server.publicFiles('v1.0').get('appcast.xml'));
    expect(items.map(({ os }) => os).sort()).toEqual(['macos', 'windows']);

    await job({ 'dist/Foo.zip': await appZip('3') }, 'v3.0 --draft');
    await job(windows, 'v2.0');
    const { code, output } = await job(windows, 'v3.0');
    expect([code, output]).toEqual([1, expect.stringMatching(/has macos for 3.0.*would drop/)]);
  } finally {
    await stopDestination(server);
  }
});
