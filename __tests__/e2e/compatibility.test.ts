import { spawnSync } from 'node:child_process';
import { gunzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { copyExample, VERSIONS } from '../support/all-formats.js';
import { execute } from '../support/conformance.js';
import {
  builtFiles,
  namesWith,
  projectFor,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { makeProject, readTree } from '../support/project.js';
import { brokenPromises } from '../support/promises.js';
import { DIST, ROOT, startNode } from '../support/runner.js';

/** What this commit's bundle has published, every later one must be able to build on. */
const EARLIER_COMMIT = 'dce66548241c11f22bd995bf0e3473d2c05df9a8';
const [FIRST, SECOND, THIRD] = VERSIONS;

/** Skips and says why where the commit is out of reach, as `conformance` does for a program. */
function withHistory(title, body) {
  const { error, status } = spawnSync('git', ['cat-file', '-e', `${EARLIER_COMMIT}:dist`], {
    cwd: ROOT,
  });
  if (status === 0) return describe(title, body);
  const reason = `${title}: needs ${error ? 'git' : `a clone that has commit ${EARLIER_COMMIT}`}`;
  if (process.env.WAYBILL_CONFORMANCE === 'required') throw new Error(reason);
  process.stderr.write(`Skipped: ${reason}\n`);
  return test.skip(reason, () => {});
}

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

withHistory('the bundle reruns and continues what an earlier one has published', () => {
  beforeAll(() => {
    const folder = makeProject();
    const args = ['archive', '--output', folder.path('dist.tar'), EARLIER_COMMIT, 'dist'];
    execute('git', args, { cwd: ROOT });
    execute('tar', ['-xf', 'dist.tar'], { cwd: folder.root });
    earlierDist = folder.path('dist');
  });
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
});
