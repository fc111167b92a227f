import { gunzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { openCase } from '../golden/projects.js';
import { copyExample, VERSIONS } from '../support/all-formats.js';
import {
  builtFiles,
  namesWith,
  projectFor,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { readTree } from '../support/project.js';
import { brokenPromises } from '../support/promises.js';
import { extractBundle, RELEASED_COMMITS, withRelease } from '../support/released-bundles.js';
import { DIST, startNode } from '../support/runner.js';

const [FIRST, SECOND, THIRD] = VERSIONS;

let earlierDist, server;

async function publish(dist, project, version) {
  const args = [`${dist}/cli.js`, 'publish', '--tag', `v${version}`];
  const { code, output } = await startNode(args, { cwd: project.root, env: project.env }).ended;
  if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}:\n${output}`);
  return output;
}

/**
 * Two versions by the earlier bundle, then a rerun and a third by the current one. Returns what
 * `readFeeds` gives before and after the third.
 */
async function upgrade(project, build, readFeeds = () => undefined) {
  for (const version of [FIRST, SECOND])
    await publish(earlierDist, project.write(build(version)), version);
  const released = () => [FIRST, SECOND].map((it) => server.publicFiles(`v${it}`));
  const [writes, files, before] = [server.writes(), released(), readFeeds(SECOND)];

  expect(await publish(DIST, project, SECOND)).toContain('Nothing to do');
  expect(server.writes()).toEqual(writes);

  await publish(DIST, project.write(build(THIRD)), THIRD);
  for (const [at, now] of released().entries())
    expect(Object.fromEntries(now)).toMatchObject(Object.fromEntries(files[at]));
  return { before, after: readFeeds(THIRD) };
}

/** An XML feed must have gained the third version's element, and be the same text without it. */
function expectOneMore(before, after, element, attribute) {
  const entries = new RegExp(` *<${element} [^>]*?${attribute}="(.*?)".*?</${element}>\n`, 'gs');
  const found = [...String(after).matchAll(entries)];
  expect(found.map(([, version]) => version)).toEqual(VERSIONS);
  expect(String(after).replace(found[2][0], '')).toBe(String(before));
}

async function upgradeAllFormats(keys, readFeeds) {
  const project = copyExample('all-formats', server.env);
  const [[name, given]] = Object.entries(server.publish);
  const config = parse(project.text('waybill.yml'));
  project.write({ 'waybill.yml': { ...config, publish: { [name]: { ...given, ...keys } } } });
  const build = (version) => ({ 'app/lanterns.cfg': `version=${version}\n` });
  const { before, after } = await upgrade(project, build, readFeeds);

  expectOneMore(before.get('update.xml'), after.get('update.xml'), 'version', 'version');
  const tuleap = 'import/project.xml';
  expectOneMore(before.get(tuleap), after.get(tuleap), 'release', 'name');
  for (const index of ['repo/1.5.1/packages.yml', 'repo/1.10/packages.yml']) {
    const third = new RegExp(`^ {4}"${THIRD}":\n( {6}.*\n)+ {2}Current Version: "${THIRD}"`, 'm');
    const text = String(after.get(index));
    expect(text).toMatch(third);
    expect(text.replace(third, `  Current Version: "${SECOND}"`)).toBe(String(before.get(index)));
    expect(String(gunzipSync(after.get(`${index}.gz`)))).toBe(text);
  }
  const changed = [...before].filter(([path, bytes]) => !after.get(path)?.equals(bytes));
  expect(changed.map(([path]) => path).sort()).toEqual([
    tuleap,
    'repo/1.10/packages.yml',
    'repo/1.10/packages.yml.gz',
    'repo/1.5.1/packages.yml',
    'repo/1.5.1/packages.yml.gz',
    'update.xml',
  ]);
  expect([...server.publicFiles(`v${THIRD}`).keys()].sort()).toEqual([
    'SHA256SUMS',
    `lanterns-${THIRD}-indefero.zip`,
    `lanterns-${THIRD}.txt`,
    `lanterns-${THIRD}.xo`,
    'lanterns.cfg',
  ]);
  expect(brokenPromises(server, { tag: `v${THIRD}` })).toEqual([]);
}

function continuesFrom(version) {
  beforeAll(() => (earlierDist = extractBundle(version)));
  afterEach(() => stopDestination(server));

  test('all formats in a folder', async () => {
    server = await startDestination('directory');
    await upgradeAllFormats({}, () => readTree(server.root));
  });

  test.each(namesWith('branches'))('all formats on %s, with a feed branch', async (name) => {
    server = await startDestination(name);
    await upgradeAllFormats({ 'feed-branch': 'feeds' }, () => server.branchFiles('feeds'));
  });

  test.each(namesWith('pages'))('an attached feed on %s', async (name) => {
    server = await startDestination(name);
    const attachedTo = (version) => server.publicFiles(`v${version}`).get('update.xml');
    const { before, after } = await upgrade(projectFor(server), builtFiles, attachedTo);
    expectOneMore(before, after, 'version', 'version');
    expect(brokenPromises(server, { tag: `v${THIRD}` })).toEqual([]);
  });

  test.each(['tuleap', 'indefero'])('files on %s', async (name) => {
    server = await startDestination(name);
    await upgrade(projectFor(server), builtFiles);
    for (const version of VERSIONS) {
      expect(texts(server.publicFiles(`v${version}`))).toMatchObject({
        [`foo-${version}.zip`]: `archive of ${version}`,
        [`foo-${version}.txt`]: `manual of ${version}`,
      });
    }
  });
}

for (const version of Object.keys(RELEASED_COMMITS))
  withRelease(version, `the bundle reruns and continues what ${version} has published`, () =>
    continuesFrom(version),
  );

/** The golden cases that 0.2.0 can publish. This list never grows. */
const CASES_OF_0_2_0 = [
  'checksums',
  'custom',
  'electron',
  'helm',
  'homebrew',
  'homebrew-cask',
  'indefero',
  'jupidator',
  'minecraft',
  'pack',
  'scoop',
  'signatures',
  'sparkle',
  'sugar',
  'tauri',
  'tuleap',
  'tuleap-archive',
];

withRelease('0.2.0', 'each format of 0.2.0', () => {
  beforeAll(() => (earlierDist = extractBundle('0.2.0')));

  test.each(CASES_OF_0_2_0)(
    '%s: a rerun writes nothing, and the next release goes on',
    async (name) => {
      const project = await openCase(name);
      for (const version of ['1.0.0', '1.1.0'])
        await publish(earlierDist, project.checkOut(version), version);
      const before = project.tree('public');

      expect(await publish(DIST, project, '1.1.0')).toContain('Nothing to do');
      expect(project.tree('public')).toEqual(before);

      await publish(DIST, project.checkOut('1.2.0'), '1.2.0');
      const after = project.tree('public');
      expect([...after.keys()]).toEqual(expect.arrayContaining([...before.keys()]));
      const assets = [...before].filter(([path]) => path.startsWith('v1.'));
      expect(assets.filter(([path, bytes]) => !after.get(path).equals(bytes))).toEqual([]);
      expect(after.size).toBeGreaterThan(before.size);
    },
  );
});
