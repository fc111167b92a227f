import { gunzipSync } from 'node:zlib';
import { openCase } from '../golden/projects.js';
import { said } from '../support/releases.js';

const WITH_FEEDS = [
  'custom',
  'electron',
  'helm',
  'homebrew',
  'homebrew-cask',
  'install-script',
  'jupidator',
  'minecraft',
  'scoop',
  'sparkle',
  'tauri',
  'tuleap',
];

/** The text of each file of the feeds. Tags' folders and the saved copies are not among them. */
const feedsOf = (project) =>
  Object.fromEntries(
    [...project.tree('public')]
      .filter(([path]) => !/^v\d|\.withdrawn$/.test(path))
      .map(([path, bytes]) => [
        path,
        (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1'),
      ]),
  );

async function published(name, ...versions) {
  const project = await openCase(name);
  const states = [];
  for (const version of versions) {
    await project.checkOut(version).succeed(`publish --tag v${version}`);
    states.push(feedsOf(project));
  }
  const withdraw = async (version, flags = '') => {
    const report = await project
      .write({ dist: null, app: null })
      .json(`withdraw --tag v${version} ${flags}`.trim());
    expect(said(report).filter((it) => it.startsWith('error'))).toEqual([]);
    return report;
  };
  return { project, states, withdraw };
}

const naming = (project, version) =>
  Object.entries(feedsOf(project)).flatMap(([path, text]) =>
    (path + text).includes(version) ? path : [],
  );

describe.each(WITH_FEEDS)('%s', (name) => {
  test('has its earlier text after a withdrawal, and its later text after an undo', async () => {
    const { project, states, withdraw } = await published(name, '1.0.0', '1.1.0');
    const assets = project.tree('public/v1.1.0');
    const report = await withdraw('1.1.0');
    expect([feedsOf(project), said(report)]).toEqual([states[0], []]);
    for (const feed of report.destinations[0].feeds)
      expect(feed).toMatchObject({ status: 'updated', effect: expect.stringMatching(/\.$/) });

    const withdrawn = project.tree('public');
    expect((await withdraw('1.1.0')).destinations[0].status).toBe('unchanged');
    expect(project.tree('public')).toEqual(withdrawn);

    await withdraw('1.1.0', '--undo');
    expect([feedsOf(project), project.tree('public/v1.1.0')]).toEqual([states[1], assets]);
    expect([...project.tree('public').keys()].filter((it) => it.endsWith('.withdrawn'))).toEqual(
      [],
    );
  });

  test('loses two in a row, and then takes a fix with a lower number', async () => {
    const { project, states, withdraw } = await published(name, '1.0.0', '1.1.0', '1.2.0');
    await withdraw('1.1.0');
    expect(naming(project, '1.2.0')).not.toEqual([]);
    await withdraw('1.2.0');
    expect(feedsOf(project)).toEqual(states[0]);
    await project.checkOut('1.0.1').succeed('publish --tag v1.0.1');
    expect([naming(project, '1.1.0'), naming(project, '1.2.0')]).toEqual([[], []]);
    expect(naming(project, '1.0.1')).not.toEqual([]);
  });

  test('stops offering its only release, or says what to do, and takes the next', async () => {
    const { project, withdraw } = await published(name, '1.1.0');
    const report = await withdraw('1.1.0');
    const byHand = name === 'custom' ? ['releases.json'] : [];
    expect([naming(project, '1.1.0'), said(report).length]).toEqual([byHand, byHand.length]);
    await project.checkOut('1.0.0').succeed('publish --tag v1.0.0');
    expect([naming(project, '1.1.0'), naming(project, '1.0.0').length > 0]).toEqual([[], true]);
  });
});

test.each([
  ['homebrew', 'public/Formula/tides.rb', /^/, '# Reviewed\n'],
  ['scoop', 'public/bucket/tides.json', /(?<=^\{\n)/, '    "notes": "Reviewed",\n'],
])("%s keeps a person's changes, also while no release is left", async (name, path, at, edit) => {
  const { project, states, withdraw } = await published(name, '1.0.0', '1.1.0');
  const edited = (text) => text.replace(at, edit);
  const first = edited(states[0][path.slice('public/'.length)]);
  project.write({ [path]: edited(project.text(path)) });
  await withdraw('1.1.0');
  expect(project.text(path)).toBe(first);
  await withdraw('1.0.0');
  expect(project.exists(path)).toBe(false);
  await withdraw('1.0.0', '--undo');
  expect([project.text(path), project.exists(`${path}.withdrawn`)]).toEqual([first, false]);
});

test('a formula that cannot go back says what to do, and the release is still marked', async () => {
  const { project, states, withdraw } = await published('homebrew', '1.0.0', '1.1.0');
  const [lost] = project.tree('public/v1.0.0').keys();
  project.write({ [`public/v1.0.0/${lost}`]: null });
  const report = await withdraw('1.1.0');
  expect([said(report), feedsOf(project), project.exists('public/v1.1.0/WITHDRAWN')]).toEqual([
    [expect.stringMatching(/^warning: Formula\/tides\.rb still offers 1\.1\.0.*needs the asset/)],
    states[1],
    true,
  ]);
});

test('a key is needed only to sign anew, and without it nothing changes', async () => {
  const noKey = { env: { SPARKLE_PRIVATE_KEY: '', TAURI_SIGNING_PRIVATE_KEY: '' } };
  const sparkle = await published('sparkle', '1.0.0', '1.1.0');
  await sparkle.project.succeed('withdraw --tag v1.1.0', noKey);

  const { project } = await published('tauri', '1.0.0', '1.1.0');
  const before = project.tree('public');
  const report = await project.json('withdraw --tag v1.1.0', noKey);
  expect([report.code, project.tree('public')]).toEqual([1, before]);
  expect(said(report)[0]).toContain('TAURI_SIGNING_PRIVATE_KEY is not set');
});

test('a signed appcast is signed again', async () => {
  const project = await openCase('sparkle');
  const INFO = 'dist/Tides.app/Contents/Info.plist';
  const states = [];
  for (const version of ['1.0.0', '1.1.0']) {
    const info = project.checkOut(version).text(INFO);
    project.write({
      [INFO]: info.replace('<dict>', '<dict><key>SURequireSignedFeed</key><true/>'),
    });
    await project.succeed(`publish --tag v${version}`);
    states.push(project.text('public/appcast.xml'));
  }
  const noKey = { env: { SPARKLE_PRIVATE_KEY: '' } };
  expect((await project.run('withdraw --tag v1.1.0', noKey)).code).toBe(1);
  await project.succeed('withdraw --tag v1.1.0');
  expect(states[0]).toContain('sparkle-signatures');
  expect(project.text('public/appcast.xml')).toBe(states[0]);
});

test('an Electron channel goes back to its own prerelease, and leaves the stable file', async () => {
  const { project, states, withdraw } = await published(
    'electron',
    '1.0.0',
    '1.1.0-beta.1',
    '1.1.0-beta.2',
  );
  await withdraw('1.1.0-beta.2');
  expect(feedsOf(project)).toEqual(states[1]);
  await withdraw('1.1.0-beta.1');
  const linesOf = (feeds) => Object.values(feeds).map((text) => text.split('\n').sort());
  expect(linesOf(feedsOf(project))).toEqual(linesOf(states[0]));
});

test('a custom feed loses the key of the version, and its other values go back', async () => {
  const project = await openCase('custom');
  const set = [
    { at: ['promos', 'latest'], to: '{version}' },
    { at: ['changes', '{version}'], to: '{notes}' },
  ];
  const publish = { directory: { path: 'public', url: 'https://example.org' } };
  const config = {
    files: ['dist/*'],
    notes: 'CHANGELOG.md',
    formats: { custom: [{ feed: 'a.json', set }] },
    publish,
  };
  project.write({ 'waybill.yml': config, 'a.json': '{ "promos": {}, "changes": {} }\n' });
  await project.checkOut('1.0.0').succeed('publish --tag v1.0.0');
  const before = project.text('public/a.json');
  await project.checkOut('1.1.0').succeed('publish --tag v1.1.0');
  await project.succeed('withdraw --tag v1.1.0');
  expect(project.text('public/a.json')).toBe(before);
});
