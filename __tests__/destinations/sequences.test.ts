import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { fakeClock, makeProject } from '../support/project.js';
import { brokenPromises, sha256 } from '../support/promises.js';

const BRANCH = { keys: { 'feed-branch': 'feeds' } };
const EVERY_VERSION = {
  config: { formats: { jupidator: { clients: ['0.8.9'], install: ['app'], incremental: false } } },
};

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

const versionsIn = (list) =>
  [...String(list).matchAll(/<version .*?version="(.*?)"/g)].map((it) => it[1]);
const attachedTo = (tag) => server.publicFiles(tag).get('update.xml');
const summed = (tag) => String(server.publicFiles(tag).get('SHA256SUMS')).match(/\S+$/gm);

/** Publishes 1.1.0 with another library, so that 1.2.0 has to bring the old one back. */
const publishRival = (project) =>
  makeProject(Object.fromEntries(project.tree()), server.env)
    .write({ ...builtFiles('1.1.0'), 'app/lib/bar.jar': 'changed' })
    .succeed('publish --tag v1.1.0');

function before(matches, act) {
  server.intercept = async (request) => {
    if (!matches(request)) return;
    server.intercept = undefined;
    await act();
  };
}
const isFeedCommit = ({ write, path }) => write && /git\/trees$|\/commits$|contents$/.test(path);

describe.each(namesWith('pages'))('%s', (name) => {
  describe('an attached feed', () => {
    test("goes on a person's backport, which is Latest, also after a failure just before it", async () => {
      const project = await start(name);
      await release(project, '1.1.0');
      server.seedRelease({ tag: 'v1.0.1' });
      server.intercept = ({ write, path, query }) =>
        write && (path + query.name).includes('update.xml') ? { status: 403 } : undefined;
      expect((await project.write(builtFiles('1.0.1')).run('publish --tag v1.0.1')).code).toBe(1);
      server.intercept = undefined;
      await release(project, '1.0.1');
      expect(versionsIn(attachedTo('v1.0.1'))).toEqual(['1.1.0']);
      await project.succeed('verify --tag v1.0.1');
    });

    test('is not added by a rerun to a prerelease that came before it', async () => {
      const project = await start(name);
      await release(project, '2.0.0-rc.1');
      await release(project, '1.0.0');
      const writes = server.writes();
      await release(project, '2.0.0-rc.1');
      expect(server.writes()).toEqual(writes);
    });

    test("takes up a newer copy that appears while a person's release is filled", async () => {
      const project = await start(name);
      await release(project, '1.0.0');
      server.seedRelease({ tag: 'v1.2.0' });
      before(
        ({ write }) => write,
        () => publishRival(project),
      );
      await release(project, '1.2.0');
      expect(versionsIn(attachedTo('v1.2.0'))).toEqual(['1.0.0', '1.1.0', '1.2.0']);
      expect(brokenPromises(server, { tag: 'v1.2.0' })).toEqual([]);
    });

    test('that is frozen is not reported as updated', async () => {
      const project = await start(name);
      await release(project, '1.0.0');
      server.seedRelease({ tag: 'v1.1.0', assets: { 'update.xml': attachedTo('v1.0.0') } });
      for (const flags of [' --dry-run', '']) {
        const report = await project
          .write(builtFiles('1.1.0'))
          .json(`publish --tag v1.1.0${flags}`);
        expect(report.destinations[0].feeds).toMatchObject([{ status: 'unchanged', diff: '' }]);
        expect(report.findings).toMatchObject([{ message: expect.stringContaining('is frozen') }]);
      }
    });

    test('keeps an older release from being replaced under it', async () => {
      const project = await start(name);
      await release(project, '1.0.0');
      await release(project, '1.1.0');
      const writes = server.writes();
      const { code, stderr } = await project
        .write(builtFiles('1.0.0', ', built again'))
        .run('publish --tag v1.0.0 --on-conflict replace');
      expect([code, server.writes()]).toEqual([1, writes]);
      expect(stderr).toMatch(/would make update\.xml on v1\.1\.0 .* wrong/);
      await project
        .write({ ...builtFiles('1.0.0'), 'dist/foo-1.0.0.txt': 'not in the feed' })
        .succeed('publish --tag v1.0.0 --on-conflict replace');
    });

    test('keeps the highest release from being replaced while a backport serves it', async () => {
      const project = await start(name);
      await release(project, '1.1.0');
      server.seedRelease({ tag: 'v1.0.1', assets: { 'update.xml': attachedTo('v1.1.0') } });
      const { code, stderr } = await project
        .write(builtFiles('1.1.0', ', built again'))
        .run('publish --tag v1.1.0 --on-conflict replace');
      expect([code, stderr]).toEqual([1, expect.stringContaining('update.xml on v1.0.1')]);
    });

    test('warns of an entry that no client will get, once', async () => {
      const project = await start(name, EVERY_VERSION);
      const warned = [];
      for (const version of ['1.1.0', '1.2.0-rc.1', '1.0.1', '1.2.0', '1.0.1'])
        warned.push((await release(project, version)).stderr.includes('only in its own copy'));
      expect(warned).toEqual([false, true, true, false, false]);
    });

    test('that is frozen lets no rerun add a payload to the checksums', async () => {
      const { formats } = EVERY_VERSION.config;
      const project = await start(name, { config: { formats: { ...formats, checksums: null } } });
      await release(project, '1.0.0');
      await release(project, '1.1.0-rc.1');
      const writes = server.writes();
      project.write({ 'app/lib/bar.jar': 'changed' });
      const { code } = await project.run('publish --tag v1.1.0-rc.1');
      expect([code, server.writes()]).toEqual([1, writes]);
    });

    test('warns when another product takes its address', async () => {
      const project = (await start(name)).write(builtFiles('1.0.0'));
      server.seedRelease({ tag: 'lib/v3.0.0' });
      const { stderr } = await project.succeed('publish --tag cli/v1.0.0');
      expect(stderr).toMatch(/warning: .* lib\/v3\.0\.0, of another product\. Set feed-branch/);
    });
  });

  describe('when a commit withdraws the entry that has the library', () => {
    let project;
    beforeEach(async () => {
      project = await start(name, BRANCH);
      await release(project, '1.0.0');
    });
    const feed = () => String(server.branchFiles('feeds').get('update.xml'));
    const withdraw = () =>
      server.commit('feeds', { 'update.xml': feed().replace(/<version .*<\/version>/s, '') });
    function expectWhole() {
      expect(versionsIn(feed())).toEqual(['1.1.0']);
      expect(summed('v1.1.0')).toEqual(['bar.jar', 'foo-1.1.0.txt', 'foo-1.1.0.zip', 'foo.jar']);
      expect(brokenPromises(server, { tag: 'v1.1.0', feed: feed() })).toEqual([]);
    }

    test('during the uploads, the release goes public with the library', async () => {
      before(({ write }) => write, withdraw);
      const seen = new Set();
      server.afterEach = () => seen.add(server.publicFiles('v1.1.0')?.has('bar.jar'));
      await release(project, '1.1.0');
      expect([...seen]).toEqual([undefined, true]);
      expectWhole();
    });

    test('after them, the release and its checksums gain the library', async () => {
      before(isFeedCommit, withdraw);
      await release(project, '1.1.0');
      expectWhole();
    });

    test('before a rerun, they do so too', async () => {
      server.intercept = (request) => (isFeedCommit(request) ? { status: 403 } : undefined);
      expect((await project.write(builtFiles('1.1.0')).run('publish --tag v1.1.0')).code).toBe(1);
      server.intercept = undefined;
      withdraw();
      await release(project, '1.1.0');
      expectWhole();
    });
  });

  test("a person's checksums are a conflict if they name a file that is not there", async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const sums = `${sha256('manual of 1.0.0')}  foo-1.0.0.txt\n${sha256('archive of 1.0.0')}  other.zip\n`;
    server.seedRelease({ tag: 'v1.0.0', assets: { SHA256SUMS: sums } });
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, stderr]).toEqual([1, expect.stringContaining('other bytes as SHA256SUMS')]);
  });

  test('checksums are not kept if they would be wrong about a file', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const sums = `${sha256('an earlier build')}  foo-1.0.0.zip\n`;
    server.seedRelease({ tag: 'v1.0.0', assets: { SHA256SUMS: sums } });
    const { code, stderr } = await project.run('publish --tag v1.0.0 --on-conflict keep');
    expect([code, server.writes()]).toEqual([1, []]);
    expect(stderr).toContain('would be wrong about foo-1.0.0.zip');
  });

  test('a tag that cannot be made is found before another destination is written to', async () => {
    server = await startDestination(name, { tags: [] });
    const publish = { directory: { path: 'public', url: server.url }, ...server.publish };
    const project = projectFor(server, { config: { publish } }).write(builtFiles('1.0.0'));
    const unpushed = 'f'.repeat(40);
    const env = { GITHUB_REPOSITORY: 'acme/foo', GITHUB_SHA: unpushed };
    const { code, stderr } = await project.run('publish --tag v1.0.0', { env });
    expect([code, project.exists('public'), server.writes()]).toEqual([1, false, []]);
    expect(stderr).toContain('has no tag v1.0.0. Push the tag');
  });
});

test.each(namesWith('drafts'))(
  '%s makes the tag at the commit that completed the draft',
  async (name) => {
    const project = await start(name, {}, { tags: [] });
    const at = (commit) => ({ env: { GITHUB_REPOSITORY: 'acme/foo', GITHUB_SHA: commit } });
    await release(project, '1.0.0', '--draft', at(server.commit('main', { code: 'broken' })));
    const mended = server.commit('main', { code: 'mended' });
    server.commit('main', { code: 'later' });
    await release(project, '1.0.0', '', at(mended));
    expect(server.state.git.tags.get('v1.0.0')).toBe(mended);
  },
);

test.each(namesWith('pages'))(
  'on %s, a job with other bytes leaves alone a release that is about to go public',
  async (name) => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const rival = projectFor(server).write(builtFiles('1.0.0', ', built again'));
    const goesPublic = ({ write, method, path }) =>
      write && (name === 'gitlab' ? path.endsWith('/releases') : method === 'PATCH');
    let first, second;
    // The first job's last request is held until the second one waits, or has ended.
    before(
      goesPublic,
      () =>
        new Promise((resume) => {
          const clock = fakeClock();
          const sleep = async (milliseconds) => (resume(), await first, clock.sleep(milliseconds));
          second = rival
            .run('publish --tag v1.0.0', { clock: { ...clock, sleep } })
            .finally(resume);
        }),
    );
    await (first = project.succeed('publish --tag v1.0.0'));
    expect((await second).stderr).toContain('already published other bytes as foo-1.0.0.zip');
    expect(String(server.publicFiles('v1.0.0').get('foo-1.0.0.zip'))).toBe('archive of 1.0.0');
    expect(brokenPromises(server, { tag: 'v1.0.0' })).toEqual([]);
  },
);

test("on GitHub, a second draft with our words stays if it has a person's file", async () => {
  const project = await start('github');
  const draft = { tag: 'v1.0.0', notes: 'Fixes & features.', draft: true };
  server.seedRelease(draft);
  server.seedRelease({ ...draft, assets: { 'signed.dmg': 'theirs' } });
  server.seedRelease({ ...draft, assets: { 'foo.jar': 'ours' } });
  await release(project, '1.0.0', '--draft');
  const others = server.snapshot().releases.filter(({ assets }) => assets.length === 1);
  expect(others).toMatchObject([{ draft: true, assets: [{ name: 'signed.dmg' }] }]);
});
