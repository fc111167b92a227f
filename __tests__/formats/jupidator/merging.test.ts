import { BASE, jupidatorProject } from '../../support/jupidator.js';

const FIRST = 1_000_000;
const NEWEST_FIRST = `<updatelist application="foo" baseurl="${BASE}">
  <version release="2" version="0.0.2"><description/></version>
  <version release="1" version="0.0.1"><description/></version>
</updatelist>`;

/** Publishes with a rule switched off, and switches it on again. */
async function releaseDespite(rule, project, version, app) {
  const config = project.text('waybill.yml');
  project.write({ 'waybill.yml': `${config}lint: { disable: [jupidator/${rule}] }\n` });
  expect((await project.release(version, app)).code).toBe(0);
  project.write({ 'waybill.yml': config });
}

async function expectRerunWarns(project, version, rule) {
  const before = project.tree('public');
  const { code, output } = await project.release(version);
  expect([code, output]).toEqual([0, expect.stringMatching(`warning: .*jupidator/${rule}`)]);
  expect(project.tree('public')).toEqual(before);
}

describe('after an rm of the folder plugins', () => {
  const OLD = { a: '1', b: '1', 'plugins/old.jar': 'old' };
  async function removed(install = ['app'], { files, os } = {}) {
    const actions = [{ rm: 'plugins', version: '1.1.0', os }];
    const project = jupidatorProject({ install, actions }, files);
    await project.release('1.0.0', OLD);
    expect((await project.release('1.1.0', { a: '2', b: '1' })).code).toBe(0);
    return project;
  }

  test.each([
    ['a new file', 'plugins/new.jar', undefined],
    ['a file with its old bytes', 'plugins/old.jar', undefined],
    ['a file on one platform', 'plugins/old.jar', 'linux'],
  ])('%s in it is refused, since a client that is behind would lose it', async (_, path, os) => {
    const project = await removed(undefined, { os });
    const app = { a: '2', b: '1', [path]: 'old' };
    const { code, output } = await project.release('1.2.0', app);
    expect([code, project.exists('public/v1.2.0')]).toEqual([1, false]);
    expect(output.match(/waybill.yml:\d+:\d+: error: Version 1.1.0 removes .*/g)).toEqual([
      expect.stringContaining(path),
    ]);

    await releaseDespite('removed-folder', project, '1.2.0', app);
    expect(await project.updated(OLD, FIRST)).toEqual({ a: '2', b: '1' });
    expect(await project.updated({ a: '2', b: '1' }, FIRST + 1000)).toEqual(app);
    await expectRerunWarns(project, '1.2.0', 'removed-folder');
  });

  test('a published version that did not list a returning file gets a warning', async () => {
    const project = await removed();
    await project.release('1.2.0', { a: '3', b: '1' });
    project.write({ 'app/plugins/old.jar': 'old' });
    await expectRerunWarns(project, '1.2.0', 'removed-folder');
  });

  test('a file in Plugins is a warning, since only some systems take it for the same folder', async () => {
    const { code, output } = await (await removed()).release('1.2.0', { 'Plugins/new.jar': 'a' });
    expect([code, output]).toEqual([0, expect.stringMatching(/warning: .*new\.jar.*on Windows/)]);
  });

  test('a file for another platform passes', async () => {
    const install = ['app', { from: 'win', os: 'windows', to: 'plugins', optional: true }];
    const project = await removed(install, { os: 'linux' });
    expect((await project.write({ 'win/a.dll': 'w' }).release('1.2.0')).code).toBe(0);
  });

  test.each([true, false])('an archive brings the folder back, with prune: %s', async (prune) => {
    const project = await removed([{ from: 'app', archive: true, prune }]);
    await project.write({ 'app/plugins/new.jar': 'new' }).succeed('publish --tag v1.2.0');
    const newest = { a: '2', b: '1', 'plugins/new.jar': 'new' };
    expect(await project.updated(OLD, FIRST)).toEqual(newest);
    expect(await project.updated({}, 0)).toEqual(newest);
    expect((await project.release('1.2.0')).output).toMatch(/^(?![^]*warning)[^]*Nothing to do/);
    expect(await project.lint('public/update.xml')).toEqual([]);
  });

  test('an archive is refused where the rm would run after it', async () => {
    const files = { 'update.xml': NEWEST_FIRST };
    const project = await removed([{ from: 'app', archive: true }], { files });
    expect((await project.release('1.2.0', OLD)).output).toMatch(/error: .*removed-folder/);
  });
});

describe.each([
  ['gz', 'a.js', 'a.js.gz'],
  ['zip', 'src', 'src.zip'],
])('with compress: %s, %s beside %s', (compress, one, other) => {
  const both = { [one]: 'one', [other]: 'other' };

  test.each([[both], [{ [one]: 'one' }]])('is installed, after %j', async (first) => {
    const project = jupidatorProject({ install: [{ from: 'app', compress }] });
    await project.release('1.0.0', first);
    await project.release('1.1.0', both);
    expect(await project.updated({}, 0)).toEqual(both);
    expect((await project.release('1.1.0')).stdout).toContain('Nothing to do');
    expect(await project.lint('public/update.xml')).toEqual([]);
  });

  test('is refused where only the list still has the other', async () => {
    const project = jupidatorProject({ install: [{ from: 'app', compress }] });
    await project.release('1.0.0', { [other]: 'other' });
    const { output } = await project.release('1.1.0', { [one]: 'one' });
    expect(output).toMatch(/waybill.yml.*error: .*temporary-name/);
    await releaseDespite('temporary-name', project, '1.1.0');
    await expect(project.updated({}, 0)).rejects.toThrow(`${other}.jupidator`);
    await expectRerunWarns(project, '1.1.0', 'temporary-name');
  });
});

test('ifexists with archive is refused, and removing it mends a published list', async () => {
  const project = jupidatorProject({ install: [{ from: 'app', archive: true, ifexists: true }] });
  const app = { a: '2', b: '2' };
  expect(await project.lint()).toEqual(['error jupidator/archive-ifexists 7']);
  expect((await project.release('1.0.0', app)).output).toMatch(/yml:7:.*error: .*archive-ifexists/);
  await releaseDespite('archive-ifexists', project, '1.0.0');
  expect(await project.updated({ a: '1', b: '1' }, 1)).toEqual({ a: '1', b: '1' });
  await expectRerunWarns(project, '1.0.0', 'archive-ifexists');
  await project.configure({ install: [{ from: 'app', archive: true }] }).release('1.1.0');
  expect(await project.updated({ a: '1', b: '1' }, 1)).toEqual(app);
  expect(await project.lint('public/update.xml')).toEqual([]);
});
