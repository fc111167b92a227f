import { namesWith } from '../support/destinations.js';
import { said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

const EARLIER = Date.UTC(2026, 0, 1);
const JUPIDATOR = { formats: { jupidator: { clients: ['0.8.9'], install: ['dist'] } } };

describe.each(['github', 'gitlab'])('on %s, with v1.0.0 as Latest', (name) => {
  test.each([
    ['v1.1.0', '', 'v1.1.0'],
    ['v1.1.0', '--no-latest', 'v1.0.0'],
    ['v1.1.0', '--prerelease', 'v1.0.0'],
    ['v0.9.0', '--latest true', 'v0.9.0'],
    ['v1.1.0-rc.1', '--prerelease=false', 'v1.1.0-rc.1'],
    ['v1.0.0a', '--prerelease=false', 'v1.0.0a'],
    ['v1.0.0-2', '--prerelease=false', 'v1.0.0-2'],
    ['v1.0.0-rc.1', '--prerelease=false', 'v1.0.0'],
    ['nightly-2026-01-05', '', 'v1.0.0'],
    ['build-57', '', 'v1.0.0'],
    ['lib-v3.0.0', '--latest', 'lib-v3.0.0'],
  ])('%s %s leaves %s as Latest', async (tag, flags, expected) => {
    const { server, project } = await start(name);
    server.seedRelease({ tag: 'v1.0.0', releasedAt: EARLIER });
    const report = await project.json(`publish --tag ${tag} ${flags}`.trim());
    expect([server.snapshot().latest, report.latest]).toEqual([expected, expected === tag]);
  });

  test('a prefixed tag says how to take Latest, and takes it for a feed that Latest lacks', async () => {
    const { server, project } = await start(name);
    server.seedRelease({ tag: 'v1.0.0', releasedAt: EARLIER });
    expect((await project.succeed('publish --tag lib-v3.0.0')).stderr).toMatch(
      /notice: lib-v3.0.0 does not take Latest from v1.0.0.* set latest to true/,
    );
    project.write({ 'waybill.yml': { name: 'foo', ...JUPIDATOR, publish: server.publish } });
    await project.succeed('publish --tag lib-v3.1.0');
    expect(server.snapshot().latest).toBe('lib-v3.1.0');
  });
});

test('on Gitea, which goes by date, a prefixed tag that takes Latest is a warning', async () => {
  const { server, project } = await start('gitea');
  server.seedRelease({ tag: 'v1.0.0' });
  const report = await project.json('publish --tag lib-v3.0.0');
  expect([report.latest, said(report)]).toEqual([
    true,
    [expect.stringMatching(/^warning: .*as Latest although v1.0.0 .*another product/)],
  ]);
});

describe.each(FORGES)('%s', (name) => {
  test('warns of each attached feed whose address dies with the new Latest', async () => {
    const { server, project } = await start(name);
    const list = '<updatelist application="lib" baseurl="https://example.org"></updatelist>';
    const assets = {
      'latest.json': '{}',
      'lib.xml': list,
      'pom.xml': '<project><modelVersion/></project>',
    };
    server.seedRelease({ tag: 'lib-v1.0.0', releasedAt: EARLIER, assets });
    const lost = said(await project.json('publish --tag v1.0.0')).map(
      (it) => /^warning: .* has no (\S+),/.exec(it)?.[1],
    );
    expect(lost.sort()).toEqual(['latest.json', 'lib.xml']);
  });

  test('prerelease: false promotes a prerelease, with its attached feed and checksums', async () => {
    const { server, project } = await start(name, {
      config: { formats: { ...JUPIDATOR.formats, checksums: null }, files: ['NOTES.md'] },
    });
    const listed = () =>
      String(server.publicFiles('v1.1.0').get('update.xml')).includes('version="1.1.0"');
    await project.succeed('publish --tag v1.0.0');
    await project.write({ 'dist/a.zip': 'b' }).succeed('publish --tag v1.1.0 --prerelease');
    expect([listed(), server.snapshot().latest]).toEqual([false, 'v1.0.0']);
    const report = await project.json('publish --tag v1.1.0 --prerelease=false');
    expect([report.ok, report.prerelease, listed(), server.snapshot().latest]).toEqual([
      true,
      false,
      true,
      'v1.1.0',
    ]);
    expect(String(server.publicFiles('v1.1.0').get('SHA256SUMS'))).toContain('  a.zip');
    const writes = server.writes();
    for (const version of ['1.1.0', '1.1.0'])
      await project.succeed(`publish --tag v${version} --prerelease=false`);
    expect(server.writes()).toEqual(writes);
  });
});

test('a promotion is refused where the attached feed cannot follow', async () => {
  const { server, project, page } = await start('github', {
    config: JUPIDATOR,
    options: { immutable: true },
  });
  await project.succeed('publish --tag v1.0.0');
  await project.succeed('publish --tag v1.1.0 --prerelease');
  const writes = server.writes();
  const { code, stderr } = await project.run('publish --tag v1.1.0 --prerelease=false');
  expect([code, stderr, page('v1.1.0').prerelease, server.writes()]).toEqual([
    1,
    expect.stringContaining('stays a prerelease'),
    true,
    writes,
  ]);
});

test('a published release neither goes back to a prerelease nor takes Latest on a rerun', async () => {
  const { server, project } = await start('github');
  for (const tag of ['v1.0.0', 'v2.0.0']) await project.succeed(`publish --tag ${tag}`);
  const writes = server.writes();
  const report = await project.json('publish --tag v1.0.0 --prerelease --latest');
  expect([report.prerelease, report.latest, said(report), server.writes()]).toEqual([
    false,
    false,
    [
      expect.stringMatching(/^warning: .*does not go back/),
      expect.stringMatching(/^notice: .*does not become Latest/),
    ],
    writes,
  ]);
});

test("the forge's mark decides whether an earlier release is stable", async () => {
  const { server, project } = await start('github');
  server.seedRelease({ tag: 'v2.0.0-rc.1', prerelease: false });
  await project.succeed('publish --tag v1.5.0');
  expect(server.snapshot().latest).toBe('v2.0.0-rc.1');
});

test('a higher version that goes public in the same moment gets Latest back', async () => {
  const { server, project } = await start('github');
  const higher = server.seedRelease({ tag: 'v3.0.0', draft: true });
  server.intercept = ({ method }) =>
    void (method === 'PATCH' && Object.assign(higher, { draft: false, publishedAt: 1 }));
  await project.succeed('publish --tag v2.0.0');
  expect(server.snapshot().latest).toBe('v3.0.0');
});

describe.each(namesWith('drafts'))('%s', (name) => {
  test('a release that a person has marked a prerelease stays out of the stable feed', async () => {
    const { server, project } = await start(name, {
      keys: { 'feed-branch': 'feeds' },
      config: JUPIDATOR,
    });
    await project.succeed('publish --tag v1.0.0');
    server.seedRelease({ tag: 'v1.1.0', prerelease: true });
    await project.succeed('publish --tag v1.1.0');
    expect(
      String(server.branchFiles('feeds').get('update.xml')).match(/ version="1\.\d\.0"/g),
    ).toEqual([' version="1.0.0"']);
  });

  test('a draft keeps the mark that a later job gives it', async () => {
    const { project, page } = await start(name);
    for (const flags of [' --draft', ' --draft --prerelease', ''])
      await project.succeed(`publish --tag v1.0.0${flags}`);
    expect(page('v1.0.0')).toMatchObject({ draft: false, prerelease: true });
  });
});

test('on GitLab, a mark that the tag contradicts is a warning', async () => {
  const { project } = await start('gitlab');
  expect(said(await project.json('publish --tag v2.0.0 --prerelease'))).toEqual([
    expect.stringMatching(/^warning: .*no prerelease mark/),
  ]);
});

test("a prefix that is the config's own name does not take Latest either", async () => {
  const { server, project } = await start('github', { config: { name: 'cli' } });
  server.seedRelease({ tag: 'server/v3.0.0' });
  await project.succeed('publish --tag cli/v4.0.0');
  expect(server.snapshot().latest).toBe('server/v3.0.0');
});
