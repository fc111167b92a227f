import { savedForms } from '../support/hostile-text.js';
import { makeProject } from '../support/project.js';
import { said } from '../support/releases.js';

const CONFIG = `name: '{vars.name}'
notes-text: '{vars.text} {{vars.text}} {tag}'
prerelease: '{vars.pre}'
files:
  - { path: 'dist/{vars.name}.zip', name: '{vars.text}-{version}.zip' }
formats:
  custom:
    - feed: feed.json
      set: [{ at: [build], to: '{vars.text}' }]
publish:
  directory: { path: public, url: '{vars.url}' }
`;
const VARS = ['name=foo', 'text={os}=$&', 'pre=no', 'url=https://example.org'];
const flags = (vars) => vars.flatMap((it) => ['--var', it]);
const project = (config = CONFIG) =>
  makeProject({ 'waybill.yml': config, 'dist/foo.zip': 'zip', 'feed.json': '{ "build": "" }' });

test.each(Object.entries({ plain: CONFIG, ...savedForms(CONFIG) }))(
  'variables fill values of every kind, and stay text: %s',
  async (_, config) => {
    const built = project(config);
    const report = await built.json([
      'build',
      '--tag=v1-rc.1',
      '--title={vars.name}!',
      ...flags(VARS),
    ]);
    expect(report).toMatchObject({
      code: 0,
      title: 'foo!',
      prerelease: false,
      files: ['{os}=$&-1-rc.1.zip'],
      notes: { text: '{os}=$& {vars.text} {tag}' },
      feeds: [{ url: 'https://example.org/feed.json' }],
    });
    expect(JSON.parse(built.text('waybill-out/feeds/feed.json'))).toEqual({ build: '{os}=$&' });
  },
);

test('a missing variable is an error at its place, and an unused one a warning', async () => {
  const vars = [...VARS.slice(0, 3), 'urls=x'];
  const { code, stderr } = await project().run(['build', '--tag=v1', ...flags(vars)]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/warning: Nothing uses the variable urls/);
  expect(stderr).toMatch(
    /^waybill\.yml:11:35: error: \{vars\.url\} has no value\. The job gives urls/m,
  );
});

test.each([
  [['build'], 'not of the form NAME=VALUE'],
  [['a b=1'], 'not of the form NAME=VALUE'],
  [['a=1', 'a=2'], 'two values for a'],
])('%j is wrong usage', async (vars, message) => {
  const { code, stderr } = await project().run(['info', '--tag=v1', ...flags(vars)]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('lint passes over values whose variables are missing, and over nothing else', async () => {
  expect(said(await project().json('lint'))).toEqual([]);
  const more = `version-file: '{vars.file}'\non-conflict: '{vars.policy}'\n`;
  expect(said(await project(more + CONFIG).json('lint'))).toEqual([]);
  expect(await project(`${CONFIG}on-conflict: never`).lint()).toEqual(['error config/value 12']);
  expect(await project().lint('--var', 'pre=maybe')).toEqual(['error config/value 3']);
});

test('a variable without quotes gets the corrected line', async () => {
  const { stdout } = await project('formats:\n  sparkle:\n    build: {vars.build}').run('lint');
  expect(stdout).toContain('write the line as:     build: "{vars.build}"');
});
