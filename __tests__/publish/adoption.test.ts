import {
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

describe.each(namesWith('drafts'))('%s', (name) => {
  test("a person's draft keeps its prerelease mark", async () => {
    const project = await start(name);
    server.seedRelease({ tag: 'v1.0.0', draft: true, prerelease: true });
    await release(project, '1.0.0');
    expect(server.snapshot().releases).toMatchObject([{ draft: false, prerelease: true }]);
  });

  test("a person's draft is tagged at the commit that they chose", async () => {
    const project = await start(name, {}, { tags: [] });
    const chosen = server.commit('main', { code: 'reviewed' });
    server.seedRelease({ tag: 'v1.0.0', title: 'Mine', draft: true }).target = chosen;
    const later = server.commit('main', { code: 'later' });
    const env = { GITHUB_REPOSITORY: 'acme/foo', GITHUB_SHA: later };
    await release(project, '1.0.0', '', { env });
    expect(server.state.git.tags.get('v1.0.0')).toBe(chosen);
  });

  test('a higher version that is marked as a prerelease does not make this one a backport', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    server.seedRelease({ tag: 'v2.0.0', prerelease: true });
    const { stderr } = await release(project, '1.1.0');
    expect(server.snapshot().latest).toBe('v1.1.0');
    expect(stderr).not.toContain('warning');
  });
});

test.each([{ title: 'Mine' }, { notes: 'My words' }])(
  'on GitHub, a second draft stays if it has %j',
  async (words) => {
    const project = await start('github');
    const draft = { tag: 'v1.0.0', notes: 'Fixes & features.', draft: true };
    server.seedRelease(draft);
    server.seedRelease({ ...draft, ...words });
    await release(project, '1.0.0');
    expect(server.snapshot().releases.filter((it) => it.draft)).toMatchObject([words]);
  },
);

test("a person's files in a published folder stay", async () => {
  const project = await start('directory');
  server.write({ 'v1.0.0/theirs.txt': 'theirs', 'v1.0.0/docs/index.html': 'their page' });
  await release(project, '1.0.0');
  expect(texts(server.publicFiles('v1.0.0'))).toMatchObject({
    'foo-1.0.0.zip': 'archive of 1.0.0',
    'theirs.txt': 'theirs',
    'docs/index.html': 'their page',
  });
});
