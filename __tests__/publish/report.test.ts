import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

const BRANCH = { keys: { 'feed-branch': 'feeds' } };
const isFeedCommit = ({ write, path }) =>
  write && /git\/refs|repository\/commits$|contents$/.test(path);

test.each([
  ['keep', 'kept', [expect.stringContaining('other bytes under foo-1.0.0.zip; those are kept')]],
  ['replace', 'replaced', []],
  ['replace --dry-run', 'to replace', []],
])('with --on-conflict %s, the report says "%s"', async (flags, expected, messages) => {
  const project = await start('directory', { config: { formats: {} } });
  await release(project, '1.0.0');
  const { destinations, findings } = await project
    .write(builtFiles('1.0.0', ', built again'))
    .json(`publish --tag v1.0.0 --on-conflict ${flags}`);
  expect(destinations[0].assets).toMatchObject([
    { name: 'foo-1.0.0.txt', status: 'already there' },
    { name: 'foo-1.0.0.zip', status: expected },
  ]);
  expect(findings.map(({ message }) => message)).toEqual(messages);
});

test("a draft's feed is reported as waiting", async () => {
  const project = (await start('github', BRANCH)).write(builtFiles('1.0.0'));
  expect((await project.json('publish --tag v1.0.0 --draft')).destinations).toMatchObject([
    { status: 'draft', feeds: [{ status: 'waiting for the draft' }] },
  ]);
});

test('a rerun that has only the feed left to write is not reported as unchanged', async () => {
  const project = (await start('github', BRANCH)).write(builtFiles('1.0.0'));
  server.intercept = (request) => (isFeedCommit(request) ? { status: 403 } : undefined);
  expect((await project.run('publish --tag v1.0.0')).code).toBe(1);
  server.intercept = undefined;
  expect((await project.json('publish --tag v1.0.0')).destinations).toMatchObject([
    { status: 'published', feeds: [{ status: 'created' }] },
  ]);
});

test.each(namesWith('branches'))(
  'on %s, a feed commit whose reply is lost is reported with its diff',
  async (name) => {
    const project = (await start(name, BRANCH)).write(builtFiles('1.0.0'));
    server.intercept = (request) =>
      isFeedCommit(request) ? { after: { status: 502 } } : undefined;
    const { destinations } = await project.json('publish --tag v1.0.0');
    expect(server.requests.filter(isFeedCommit)).toMatchObject([{ status: 502 }]);
    expect(destinations[0].feeds).toMatchObject([
      { status: 'created', diff: expect.stringMatching(/^\+ +<version .*"1\.0\.0"/m) },
    ]);
  },
);

test('a missing secret does not hide what is wrong with the files', async () => {
  const project = await start('github', { config: { files: ['a/x.zip', 'b/x.zip'], formats: {} } });
  const { code, stderr } = await project
    .write({ 'a/x.zip': 'a', 'b/x.zip': 'b' })
    .run('publish --tag v1.0.0', { env: { GITHUB_TOKEN: '' } });
  expect([code, server.requests]).toEqual([1, []]);
  expect(stderr).toContain('GITHUB_TOKEN');
  expect(stderr).toContain('would both be stored as x.zip');
});

test('a feed is created once and updated from then on, and notices follow the result', async () => {
  const project = await start('github', BRANCH);
  const statuses = [];
  for (const version of ['1.0.0', '1.1.0'])
    for (const flags of [' --dry-run', '']) {
      const report = await project
        .write(builtFiles(version))
        .json(`publish --tag v${version}${flags}`);
      statuses.push(report.destinations[0].feeds[0].status);
    }
  expect(statuses).toEqual(['to create', 'created', 'to update', 'updated']);
  const { output } = await project.succeed('publish --tag v1.1.0 --title Other');
  expect(output).toMatch(/^Nothing to do[^]*^notice: .*already has the title/m);
});
