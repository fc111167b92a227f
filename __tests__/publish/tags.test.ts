import { namesWith } from '../support/destinations.js';
import { atCommit, commitIn, said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

test('a ref that is no tag is refused, unless a release is out under it', async () => {
  const { server, project } = await start('github');
  for (const command of ['build', 'publish']) {
    const report = await project.json(`${command} --tag refs/heads/main`);
    expect([report.code, said(report)]).toEqual([
      1,
      ['error: refs/heads/main is a branch, and not a tag.'],
    ]);
  }
  expect(server.writes()).toEqual([]);
  server.seedRelease({ tag: 'refs/heads/main' });
  expect(said(await project.json('publish --tag refs/heads/main'))).toEqual([
    'warning: refs/heads/main is a branch, and not a tag.',
  ]);
});

test("a tag with the name of the job's branch is a warning", async () => {
  const { project } = await start('github');
  const report = await project.json('publish --tag main', {
    env: { GITHUB_REF: 'refs/heads/main' },
  });
  expect(said(report)).toEqual([
    expect.stringMatching(/^warning: The tag main has the name of this job's branch/),
  ]);
});

describe.each(FORGES)('%s', (name) => {
  const tagged = (server) => server.state.git.tags.get('v1.0.0');

  test.each(['flag', 'key'])('a missing tag is made at the target of a %s', async (kind) => {
    const { server, project } = await start(name, {
      keys: kind === 'key' ? { target: 'release/1' } : {},
      options: { tags: [] },
    });
    const head = server.commit('release/1', { a: '1' });
    const env = atCommit(server, server.commit('main', { a: '2' }));
    await project.succeed(`publish --tag v1.0.0${kind === 'flag' ? ' --target release/1' : ''}`, {
      env,
    });
    expect(tagged(server)).toBe(head);
  });

  test('replaced files from another commit than the tag are a warning', async () => {
    const { server, project } = await start(name);
    await project.succeed('publish --tag v1.0.0');
    const replace = async (bytes, commit) =>
      said(
        await project
          .write({ 'dist/a.zip': bytes })
          .json('publish --tag v1.0.0 --on-conflict replace', { env: atCommit(server, commit) }),
      );
    expect(await replace('b', tagged(server))).toEqual([]);
    expect(await replace('c', server.commit('main', { a: '1' }))).toEqual([
      expect.stringMatching(
        /^warning: The new a.zip will come from commit \w+, but the tag v1.0.0 stays/,
      ),
    ]);
  });
});

test.each([
  [
    [],
    [
      expect.stringMatching(
        /^warning: The tag v1.0.0 is put at the job's commit \w+, but the checkout is at/,
      ),
    ],
  ],
  [['v1.0.0'], []],
])(
  "a checkout that is not at the job's commit, with the tags %j at the forge",
  async (tags, expected) => {
    const { server, project } = await start('github', { options: { tags } });
    commitIn(project);
    const env = { GITHUB_SHA: server.commit('main', { a: '1' }) };
    expect(said(await project.json('publish --tag v1.0.0', { env }))).toEqual(expected);
  },
);

test("repository names another one on the job's forge, where a missing tag is a guess", async () => {
  const { project, page } = await start('github', { options: { tags: [] } });
  const env = { GITHUB_REPOSITORY: 'acme/source', GITHUB_SHA: 'a'.repeat(40) };
  const report = await project.json('publish --tag v1.0.0 --repository acme/foo', { env });
  expect([page('v1.0.0').draft, said(report)]).toEqual([
    false,
    [expect.stringMatching(/^notice: .*its default branch/)],
  ]);
  expect((await project.run('publish --tag v1.0.0 --repository foo')).stderr).toMatch(
    /\(repository\): error: .*owner\/name/,
  );
});

test.each(FORGES)('on %s, a target that does not exist stops a dry run too', async (name) => {
  const { project } = await start(name, { options: { tags: [] } });
  const report = await project.json('publish --tag v1.0.0 --target {nope} --dry-run');
  expect([report.code, said(report)]).toEqual([
    1,
    [expect.stringMatching(/^error: .*no branch or commit \{nope\}/)],
  ]);
});

test.each([
  [
    'a target for a tag that exists',
    undefined,
    ' --target main',
    /^notice: .*so the target main is not used/,
  ],
  ["a person's draft on a branch", [], '', /^warning: The draft makes the tag v1.0.0 at main/],
])('%s is named', async (_, tags, flags, message) => {
  const { server, project } = await start('github', { options: { tags } });
  server.seedRelease({ tag: 'v1.0.0', draft: true });
  const env = atCommit(server, server.commit('main', { a: '1' }));
  expect(said(await project.json(`publish --tag v1.0.0${flags}`, { env }))).toEqual([
    expect.stringMatching(message),
  ]);
});
