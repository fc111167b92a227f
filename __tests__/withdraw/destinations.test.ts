import { builtFiles, namesWith, projectFor, release, texts } from '../support/destinations.js';
import { commitIn, said, useServer } from '../support/releases.js';
import {
  errorsOf,
  FORMULA,
  inTap,
  PACKAGES,
  publishPrograms,
  tapProject,
} from '../support/taps.js';
import { tarGzOf } from '../support/tar.js';

const startServer = useServer();
const WITHDRAW = 'withdraw --tag v1.1.0';

/** Publishes some versions with a Jupidator list, and leaves no build behind. */
async function start(name, versions = ['1.0.0', '1.1.0'], { options, ...setup } = {}) {
  const { server, page } = await startServer(name, { options });
  const project = projectFor(server, setup);
  for (const version of versions) await release(project, version);
  project.write({ dist: null, app: null });
  async function offered() {
    const [{ url }] = (await project.json('info --tag v1.0.0')).feeds;
    return (await (await fetch(url)).text()).match(/(?<=<version [^>]*version=")[^"]+/g);
  }
  return { server, page, project, offered };
}

const HOMES = [
  ...namesWith('feeds').map((name) => [name, 'its default place', {}]),
  ...namesWith('branches').map((name) => [name, 'a branch', { 'feed-branch': 'feeds' }]),
];

describe.each(HOMES)('%s, with a feed in %s', (name, _, keys) => {
  test('withdraws, refuses the tag, and puts it back', async () => {
    const { server, project, offered } = await start(name, undefined, { keys });
    const [published, writes] = [server.snapshot(), server.writes()];
    const dryRun = await project.succeed(`${WITHDRAW} --dry-run`);
    expect([dryRun.stdout, server.writes()]).toEqual([
      expect.stringMatching(/Dry run of withdrawing v1\.1\.0.*the mark as withdrawn/s),
      writes,
    ]);
    const assets = server.publicFiles('v1.1.0');

    const report = await project.json(WITHDRAW);
    expect([said(report), report.destinations[0].status]).toEqual([[], 'withdrawn']);
    expect(await offered()).toEqual(['1.0.0']);
    expect(texts(server.publicFiles('v1.1.0'))).toMatchObject(texts(assets));

    const withdrawn = server.writes();
    expect((await project.succeed(WITHDRAW)).stdout).toContain('Nothing to change');
    const rerun = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
    expect(errorsOf(rerun)).toEqual([expect.stringMatching(/has been withdrawn.*--undo/)]);
    await project.write({ dist: null, app: null }).succeed(`${WITHDRAW} --undo --dry-run`);
    expect(server.writes()).toEqual(withdrawn);

    expect((await project.succeed(`${WITHDRAW} --undo`)).stdout).toContain('Put v1.1.0 back');
    expect(await offered()).toEqual(['1.0.0', '1.1.0']);
    if (!keys['feed-branch']) expect(server.snapshot()).toEqual(published);
    const restored = server.writes();
    await project.succeed(`${WITHDRAW} --undo`);
    expect(server.writes()).toEqual(restored);
  });

  test('takes out and puts back a version that is not the newest', async () => {
    const { project, offered } = await start(name, ['1.0.0', '1.1.0', '1.2.0'], { keys });
    await project.succeed(WITHDRAW);
    expect(await offered()).toEqual(['1.0.0', '1.2.0']);
    await project.succeed(`${WITHDRAW} --undo`);
    expect(await offered()).toEqual(['1.0.0', '1.1.0', '1.2.0']);
  });

  test('later releases, lower or higher, do not bring the entry back', async () => {
    const { project, offered } = await start(name, undefined, { keys });
    await project.succeed(WITHDRAW);
    await release(project, '1.0.1');
    expect(await offered()).toEqual(['1.0.0', '1.0.1']);
    await release(project, '1.2.0');
    expect(await offered()).toEqual(['1.0.0', '1.0.1', '1.2.0']);
  });

  test('a tag without its v is an error that names the right one', async () => {
    const { server, project } = await start(name, undefined, { keys });
    const writes = server.writes();
    expect([errorsOf(await project.json('withdraw --tag 1.1.0')), server.writes()]).toEqual([
      [expect.stringContaining('give the tag v1.1.0')],
      writes,
    ]);
  });

  test('an unknown tag is an error, and changes nothing', async () => {
    const { server, project } = await start(name, ['1.0.0'], { keys });
    const writes = server.writes();
    expect([errorsOf(await project.json(WITHDRAW)), server.writes()]).toEqual([
      [expect.stringContaining('There is no release v1.1.0')],
      writes,
    ]);
  });
});

describe.each(namesWith('pages'))('%s', (name) => {
  const PLAIN = { config: { formats: {} } };

  test('shows the reason as text above the notes, and moves Latest', async () => {
    const { server, page, project } = await start(name, undefined, PLAIN);
    await project.succeed([...WITHDRAW.split(' '), '--reason', '<b>Crashes</b>\n# @all -->']);
    expect(page('v1.1.0').notes).toMatch(
      /^> \*\*This release has been withdrawn\.\*\* \\<b\\>Crashes\\<\/b\\> # `@all` --\\>\n.*Fixes & features\.$/ms,
    );
    expect([server.snapshot().latest, page('v1.1.0').prerelease ?? true]).toEqual(['v1.0.0', true]);
  });

  test('an undo reports that the release is Latest again', async () => {
    const { project } = await start(name, undefined, PLAIN);
    await project.succeed(WITHDRAW);
    for (const flags of ['--undo --dry-run', '--undo'])
      expect((await project.succeed(`${WITHDRAW} ${flags}`)).stdout).toContain('Latest: yes');
  });

  test('a prerelease is still one after an undo', async () => {
    const { server, project } = await start(name, ['1.0.0', '1.1.0-rc.1'], PLAIN);
    const before = server.snapshot();
    await project.succeed('withdraw --tag v1.1.0-rc.1');
    expect(server.snapshot()).not.toEqual(before);
    await project.succeed('withdraw --tag v1.1.0-rc.1 --undo');
    expect(server.snapshot()).toEqual(before);
  });

  test("leaves another product's Latest alone", async () => {
    const { server, project } = await start(name, [], PLAIN);
    for (const tag of ['lib-v1.0.0', 'lib-v1.1.0', 'v1.1.0']) server.seedRelease({ tag });
    const before = server.snapshot().releases.filter(({ tag }) => tag !== 'lib-v1.1.0');
    await project.succeed('withdraw --tag lib-v1.1.0');
    expect(server.snapshot()).toMatchObject({
      latest: 'v1.1.0',
      releases: expect.arrayContaining(before),
    });
  });

  test('says what clients of the only release get', async () => {
    const { project } = await start(name, ['1.1.0']);
    expect(errorsOf(await project.json(WITHDRAW), 'warning')).toEqual([
      expect.stringMatching(
        name === 'gitlab' ? /stays Latest.*delete the link to update\.xml/ : /404/,
      ),
    ]);
  });

  test('cleans a feed whose release a person has deleted', async () => {
    const { server, project, offered } = await start(name, undefined, {
      keys: { 'feed-branch': 'feeds' },
    });
    server.state.releases = server.state.releases.filter(({ tag }) => tag !== 'v1.1.0');
    const report = await project.json(WITHDRAW);
    expect([report.code, said(report), await offered()]).toEqual([
      0,
      [expect.stringContaining('warning: There is no release v1.1.0')],
      ['1.0.0'],
    ]);
  });

  test('a withdrawal that overtakes the publish of its tag is noticed, and a rerun ends it', async () => {
    const { server, project, offered } = await start(name, ['1.0.0'], {
      keys: { 'feed-branch': 'feeds' },
    });
    server.intercept = async ({ write, path }) => {
      if (!write || !/git\/blobs|commits$|contents$/.test(path)) return;
      server.intercept = undefined;
      await projectFor(server, { keys: { 'feed-branch': 'feeds' } }).succeed(WITHDRAW);
    };
    const report = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
    expect(errorsOf(report)).toEqual([expect.stringContaining('withdraw --tag v1.1.0 again')]);
    await project.succeed(WITHDRAW);
    expect(await offered()).toEqual(['1.0.0']);
  });

  test('a later release that is under way does not carry the entry on', async () => {
    const { server, project, offered } = await start(name);
    server.intercept = async ({ write }) => {
      if (!write) return;
      server.intercept = undefined;
      await projectFor(server).succeed(WITHDRAW);
    };
    await release(project, '1.2.0');
    expect(await offered()).toEqual(['1.0.0', '1.2.0']);
  });
});

test.each(namesWith('drafts'))('%s: a draft that is withdrawn is not published', async (name) => {
  const { server, project } = await start(name, ['1.0.0']);
  server.intercept = async ({ method, path }) => {
    if (method !== 'POST' || !path.endsWith('/assets')) return;
    server.intercept = undefined;
    await projectFor(server).succeed(WITHDRAW);
  };
  const report = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
  expect([errorsOf(report), server.publicFiles('v1.1.0')]).toEqual([
    [expect.stringContaining('has been withdrawn')],
    undefined,
  ]);
});

test('an immutable copy is named, and the next release drops the entry', async () => {
  const options = { immutable: true };
  const { project, offered } = await start('github', ['1.0.0', '1.1.0', '1.2.0'], { options });
  expect(errorsOf(await project.json(WITHDRAW), 'warning')).toEqual([
    expect.stringMatching(/v1\.2\.0 is immutable .* update\.xml still lists 1\.1\.0/),
  ]);
  await release(project, '1.3.0');
  expect(await offered()).toEqual(['1.0.0', '1.2.0', '1.3.0']);
});

test.each(['github', 'directory', 's3'])(
  '%s: a withdrawn version is not the previous one',
  async (name) => {
    const config = {
      formats: {},
      files: ['dist/*', { path: 'NOTES.md', name: 'since-{previous}' }],
    };
    const { server, project } = await start(name, undefined, { config: { formats: {} } });
    await project.succeed(WITHDRAW);
    for (const withTags of [false, true]) {
      const next = projectFor(server, { config });
      const version = withTags ? '1.1.1' : '1.2.0';
      for (const tag of withTags ? ['v1.0.0', 'v1.1.0', 'v1.1.1'] : []) commitIn(next, { tag });
      await release(next, version);
      expect([...server.publicFiles(`v${version}`).keys()]).toContain('since-1.0.0');
    }
  },
);

describe.each(namesWith('branches'))('%s, with pull requests', (name) => {
  async function startTap(...versions) {
    const { server } = await startServer(name, { options: { tap: {} } });
    const project = tapProject(server, [inTap(['homebrew'], { 'pull-request': true })]);
    const merge = () => server.tap.state.git.pulls.merge(server.tap.state.git.pulls.all.at(-1));
    await publishPrograms(project, '1.0.0');
    merge();
    for (const version of versions) await publishPrograms(project, version);
    const versionOn = (branch) =>
      /foo-([\d.]+)-linux/.exec(server.tap.branchFiles(branch).get(FORMULA))[1];
    return { server, tap: server.tap, project, merge, versionOn };
  }
  const BRANCH = 'waybill/foo-homebrew-1.1.0';
  const SECOND = `${BRANCH}@2`;

  test('an open one loses a version, and is closed when nothing is left', async () => {
    const { tap, project, versionOn } = await startTap('1.1.0', '1.2.0');
    await project.succeed('withdraw --tag v1.2.0');
    expect([tap.pullRequests().at(-1), versionOn(BRANCH)]).toEqual([`open ${BRANCH}`, '1.1.0']);
    const [feed] = (await project.json(WITHDRAW)).destinations[0].feeds;
    expect([tap.pullRequests().at(-1), feed.pullRequest.state]).toEqual([
      `closed ${BRANCH}`,
      'closed',
    ]);
    await project.succeed(`${WITHDRAW} --undo`);
    expect([tap.pullRequests().at(-1), versionOn(SECOND)]).toEqual([`open ${SECOND}`, '1.1.0']);
  });

  test('a merged version is taken back by a new one', async () => {
    const { server, project, merge, versionOn } = await startTap('1.1.0');
    merge();
    const [feed] = (await project.json(WITHDRAW)).destinations[0].feeds;
    expect([versionOn('main'), versionOn(SECOND)]).toEqual(['1.1.0', '1.0.0']);
    expect(feed).toMatchObject({
      pullRequest: { state: 'open' },
      effect: expect.stringMatching(/^Once/),
    });
    const writes = server.writes();
    await project.succeed(WITHDRAW);
    expect(server.writes()).toEqual(writes);
  });

  test('an undo closes the one that would take the version back', async () => {
    const { tap, project, merge, versionOn } = await startTap('1.1.0');
    merge();
    await project.succeed(WITHDRAW);
    const report = await project.json(`${WITHDRAW} --undo`);
    expect([said(report), report.destinations[0].status]).toEqual([[], 'restored']);
    expect([tap.pullRequests().at(-1), versionOn('main')]).toEqual([`closed ${SECOND}`, '1.1.0']);
  });

  test('a release that is made again with other files stays in the open one', async () => {
    const { server, tap, project, merge, versionOn } = await startTap('1.1.0');
    merge();
    await project.succeed(WITHDRAW);
    server.state.releases = server.state.releases.filter(({ tag }) => tag !== 'v1.1.0');
    const archive = await tarGzOf({ foo: { content: '#!/bin/sh\n# mended\n', mode: 0o755 } });
    const rebuilt = { 'dist/foo-1.1.0-linux-x64.tar.gz': archive };
    await project.write(rebuilt).succeed('publish --tag v1.1.0');
    expect([tap.pullRequests().at(-1), versionOn(SECOND)]).toEqual([`open ${SECOND}`, '1.1.0']);
  });

  test('one stays open for a version that was withdrawn and put back', async () => {
    const { server } = await startServer(name, { options: { tap: {} } });
    const formats = { custom: [{ feed: 'feed.json', list: [], entry: { version: '{version}' } }] };
    const feeds = [inTap(['custom'], { 'pull-request': true })];
    const project = tapProject(server, feeds, { formats }).write({ 'feed.json': '[]' });
    for (const version of ['1.1.0', '1.2.0']) await release(project, version);
    for (const flags of ['v1.2.0', 'v1.2.0 --undo', 'v1.1.0'])
      await project.succeed(`withdraw --tag ${flags}`);
    const branch = 'waybill/foo-custom-1.1.0';
    expect(server.tap.pullRequests()).toEqual([`open ${branch}`]);
    expect(JSON.parse(server.tap.branchFiles(branch).get('feed.json'))).toEqual([
      { version: '1.2.0' },
    ]);
  });
});

test('Tuleap hides the release, and says how to undo that', async () => {
  const { server, project } = await start('tuleap');
  commitIn(project, { tag: 'v1.1.0' });
  await project.succeed(`${WITHDRAW} --reason Crashes`);
  expect(server.snapshot().packages[0].releases[1]).toMatchObject({
    hidden: true,
    notes: expect.stringMatching(/^This release has been withdrawn\. Crashes\nFixes/),
  });
  const writes = server.writes();
  await project.succeed(WITHDRAW);
  expect((await project.run('withdraw --tag v9.0.0')).code).toBe(1);
  expect([errorsOf(await project.json(`${WITHDRAW} --undo`)), server.writes()]).toEqual([
    [expect.stringContaining('set the status of the release 1.1.0 to Active')],
    writes,
  ]);
});

test('InDefero says what to do by hand, and does not pass for done', async () => {
  const { project } = await start('indefero');
  expect(errorsOf(await project.json(WITHDRAW))).toEqual([
    expect.stringContaining('Other:Deprecated'),
  ]);
});

test('the tag is never guessed, and a pull request may not withdraw', async () => {
  const { server, project } = await start('directory');
  const writes = server.writes();
  const job = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/tags/v1.1.0' };
  const untagged = await project.run('withdraw', { env: job });
  const proposed = await project.run(WITHDRAW, {
    env: { ...job, GITHUB_EVENT_NAME: 'pull_request' },
  });
  expect([untagged.code, proposed.code, server.writes()]).toEqual([2, 1, writes]);
  expect(untagged.stderr + proposed.stderr).toMatch(/never guesses the tag.*from a pull request/s);
});

test("needs no variable of the release's job, unless that says where the release is", async () => {
  const { server } = await start('directory');
  const formats = { jupidator: { install: ['app'], release: '{vars.build}' } };
  await projectFor(server, { config: { formats } }).succeed(WITHDRAW);
  const lost = projectFor(server, { keys: { path: '{vars.root}' } });
  expect(errorsOf(await lost.json(WITHDRAW))).toEqual([expect.stringContaining('--var root=')]);
});

test('verify with no tag passes over a withdrawn release', async () => {
  const { project } = await start('directory');
  await project.succeed(WITHDRAW);
  expect(await project.json('verify')).toMatchObject({ tag: 'v1.0.0', code: 0 });
});

test('verify says that a release is withdrawn, and accepts that its only formula is gone', async () => {
  const { server } = await startServer('directory');
  const project = projectFor(server, { config: { formats: { homebrew: PACKAGES.homebrew } } });
  await publishPrograms(project, '1.1.0');
  await project.succeed(WITHDRAW);
  const { output } = await project.succeed('verify --tag v1.1.0');
  expect(output).toContain('v1.1.0 has been withdrawn');
  expect(output).toContain('There is no homebrew feed');
});
