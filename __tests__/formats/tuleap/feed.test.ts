import { savedForms } from '../../support/hostile-text.js';
import { ARCHIVE, find, PROJECT, tuleapProject, under, USERS } from './documents.js';

const FEED = 'public/import/project.xml';
const feedProject = (inputs = {}, options = {}) =>
  tuleapProject({ feed: 'import', user: 'alice', ...options }, {}, inputs);
const releases = (project) => find(project.text(FEED), 'release').map((it) => it.attributes.name);
const stored = (project) =>
  find(project.text(FEED), 'file').map((it) => project.text(`public/import/${it.attributes.src}`));

function expectLinesKept(before, after) {
  const lines = after.split('\n');
  let next = 0;
  for (const line of before.split('\n')) {
    next = lines.indexOf(line, next) + 1;
    expect([line, next > 0]).toEqual([line, true]);
  }
}

test('the folder gains each release, and files of one name stay apart', async () => {
  const project = feedProject();
  for (const tag of ['v1.0.0', 'v2.0.0-rc', 'v2.0.0-RC']) {
    await project.write({ 'a.txt': tag }).succeed(`publish --tag ${tag}`);
    project.write({ [`public/${tag}`]: null });
  }
  expect(releases(project)).toEqual(['1.0.0', '2.0.0-rc', '2.0.0-RC']);
  expect(stored(project)).toEqual(['v1.0.0', 'v2.0.0-rc', 'v2.0.0-RC']);
  const paths = [...project.tree('public/import').keys()];
  expect(new Set(paths.map((it) => it.toLowerCase())).size).toBe(5);
  expect(find(project.text('public/import/users.xml'), 'user')).toHaveLength(1);
  const line = project.text(FEED).split('name="2.0.0-RC"')[0].split('\n').length;
  expect(await project.lint('public/import')).toEqual([`warning tuleap/duplicate ${line}`]);
});

test.each([[[]], [[{ file: 'a.txt', md5sum: 'none' }]]])(
  'a rerun at another time changes nothing, with overrides %j',
  async (files) => {
    const project = feedProject({}, { files });
    for (const tag of ['v1.0.0', 'v1.1.0']) await project.succeed(`publish --tag ${tag}`);
    const before = project.tree('public');
    await project.succeed('publish --tag v1.0.0', { env: { SOURCE_DATE_EPOCH: '1800000000' } });
    expect(project.tree('public')).toEqual(before);
  },
);

describe('other bytes for a release of the feed', () => {
  async function rebuilt() {
    const project = feedProject();
    for (const tag of ['v1.0.0', 'v1.1.0']) await project.succeed(`publish --tag ${tag}`);
    return project.write({ 'a.txt': 'other', 'public/v1.0.0': null });
  }

  test('are refused by default', async () => {
    const project = await rebuilt();
    const before = project.tree('public');
    const { code, output } = await project.run('publish --tag v1.0.0');
    expect(output).toMatch(/project.xml.*:\d+:\d+: error: .*differs in a.txt.*--on-conflict/);
    expect([code, project.tree('public')]).toEqual([1, before]);
  });

  test.each([
    ['keep', 'abc'],
    ['replace', 'other'],
  ])('follow %s', async (policy, bytes) => {
    const project = await rebuilt();
    await project.succeed(`publish --tag v1.0.0 --on-conflict ${policy}`);
    expect(releases(project)).toEqual(['1.0.0', '1.1.0']);
    expect(stored(project)).toEqual([bytes, 'abc']);
    expect(await project.lint('public/import')).toEqual([]);
  });
});

const TRACKERS = '  <!-- ours -->\n  <trackers>\n\t<tracker  id="T1" />\n  </trackers>\n';
const WITH_TRACKERS = PROJECT.replace('  <frs>', `${TRACKERS}  <frs>`);

test.each([
  ['the package', WITH_TRACKERS, 1],
  ['another package', WITH_TRACKERS.replace('package name="foo"', 'package name="bar"'), 2],
  ['no frs', WITH_TRACKERS.replace(/ {2}<frs>[^]*<\/frs>\n/, ''), 1],
])("the checkout's project.xml with %s keeps every line", async (_, xml, packages) => {
  const project = feedProject(under('import', { ...ARCHIVE, 'project.xml': xml }));
  await project.succeed('publish --tag v1.0.0');
  expectLinesKept(xml, project.text(FEED));
  expectLinesKept(USERS, project.text('public/import/users.xml'));
  expect(find(project.text(FEED), 'package')).toHaveLength(packages);
  expect(releases(project).at(-1)).toBe('1.0.0');
  expect(await project.lint('public/import')).toEqual([]);
});

test.each(Object.entries(savedForms(PROJECT)))('a feed saved with %s grows', async (_, bytes) => {
  const project = feedProject(under('public/import', { ...ARCHIVE, 'project.xml': bytes }));
  await project.succeed('publish --tag v1.0.0');
  expect(releases(project)).toEqual(['0.9', '1.0.0']);
  expect(project.text(FEED)).toContain('Café');
  expect(await project.lint('public/import')).toEqual([]);
});

test('old mistakes are warnings, and old files are not looked at', async () => {
  const xml = PROJECT.replace('<ugroup>all_users</ugroup>', '');
  const project = feedProject(under('public/import', { 'project.xml': xml, 'users.xml': USERS }));
  const { findings, code } = await project.json('publish --tag v1.0.0');
  expect(findings.map((it) => `${it.severity} ${it.rule}`)).toEqual([
    'warning tuleap/read-access-empty',
  ]);
  expect([code, releases(project)]).toEqual([0, ['0.9', '1.0.0']]);
});

test('existing-project warns of services that the feed already has', async () => {
  const project = feedProject(under('import', ARCHIVE), { 'existing-project': true });
  expect(await project.lint()).toEqual(['warning tuleap/services-listed 4']);
});

test.each([
  ['project.xml', '<project><frs></project>'],
  ['project.xml', '<updatelist/>'],
  ['users.xml', '<users>'],
])('with %s as %s, nothing is changed', async (name, text) => {
  const project = feedProject(under('public/import', { ...ARCHIVE, [name]: text }));
  const before = project.tree('public');
  const { code, output } = await project.run('publish --tag v1.0.0');
  expect(output).toMatch(new RegExp(`${name}.*:1:\\d+: error:`));
  expect([code, project.tree('public')]).toEqual([1, before]);
});
