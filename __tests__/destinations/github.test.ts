import { truncateSync } from 'node:fs';
import {
  builtFiles,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { brokenPromises, sha256 } from '../support/promises.js';
import { startCli } from '../support/runner.js';

let server;
const start = async (options, setup) =>
  projectFor((server = await startDestination('github', options)), setup);
afterEach(() => stopDestination(server));

const isUpload = ({ method, path }) => method === 'POST' && path.endsWith('/assets');
/** Gives `fault` to the first request that `matches`. */
function once(matches, fault) {
  let done = false;
  server.intercept = (request) => (!done && (done = matches(request)) ? fault : undefined);
}
const assetNames = () =>
  server
    .snapshot()
    .releases.map(({ assets }) => assets.map(({ name, state }) => `${name} ${state}`));
const WHOLE = [
  ['SHA256SUMS', 'bar.jar', 'foo-1.0.0.txt', 'foo-1.0.0.zip', 'foo.jar', 'update.xml'].map(
    (it) => `${it} uploaded`,
  ),
];

test.each([1, 12, 150])(
  '%i assets take at most 6 requests more, 16 at once, and a rerun at most 4',
  async (count) => {
    const project = await start({}, { config: { files: ['many/*'], formats: {} } });
    project.write(
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`many/${n}`, `${n}`])),
    );
    await release(project, '1.0.0');
    const first = server.requests.length;
    await release(project, '1.0.0');
    expect([
      first <= count + 6,
      server.mostInFlight <= 16,
      server.requests.length - first <= 4,
    ]).toEqual([true, true, true]);
  },
);

describe('within the run it recovers from', () => {
  test('a 502 that leaves a starter', async () => {
    const project = await start();
    once(isUpload, { starter: true });
    await release(project, '1.0.0');
    expect(assetNames()).toEqual(WHOLE);
  });

  test('damage on a server that gives no digest', async () => {
    const project = await start({ digests: false });
    once(isUpload, { corrupt: true });
    await release(project, '1.0.0');
    expect([assetNames(), brokenPromises(server, { tag: 'v1.0.0' })]).toEqual([WHOLE, []]);
  });

  test('a lost reply to the creation, while the listing lags', async () => {
    const project = await start({ listingLag: 2 });
    once(({ write }) => write, { after: { status: 502 } });
    await release(project, '1.0.0');
    expect(assetNames()).toEqual(WHOLE);
  });

  test.each([0, 1, 3, 50])(
    'a second job for the tag, while the listing lags by %i',
    async (listingLag) => {
      const project = (await start({ listingLag })).write(builtFiles('1.0.0'));
      const broken = [];
      server.afterEach = () => broken.push(...brokenPromises(server, { tag: 'v1.0.0' }));
      await Promise.all([1, 2].map(() => project.succeed('publish --tag v1.0.0')));
      expect([assetNames(), broken]).toEqual([WHOLE, []]);
    },
  );

  test.each([
    ['Retry-After', () => ({ 'retry-after': '90' }), 90],
    [
      'the reset time',
      () => ({
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 100),
      }),
      100,
    ],
    ['no time at all', () => ({}), 60],
  ])('a rate limit with %s, and says how long it waits', async (_, headers, seconds) => {
    const project = await start();
    once(isUpload, {
      status: 403,
      headers: headers(),
      body: '{"message":"You have exceeded a secondary rate limit."}',
    });
    const { stderr, waits } = await release(project, '1.0.0');
    expect(Math.abs(waits[0] / 1000 - seconds)).toBeLessThanOrEqual(2);
    expect([assetNames(), stderr]).toEqual([
      WHOLE,
      expect.stringMatching(/rate limit reached; waiting \d+ s/),
    ]);
  });

  test('a name that the server rewrites by a rule of its own', async () => {
    const project = (await start({ rewriteName: (name) => name.replaceAll('+', '.') })).write(
      builtFiles('1.0.0'),
    );
    await project.write({ 'dist/c++.zip': 'plus' }).succeed('publish --tag v1.0.0');
    const writes = server.writes();
    await project.succeed('publish --tag v1.0.0');
    const [name] = [...server.publicFiles('v1.0.0')].find(([, bytes]) => String(bytes) === 'plus');
    expect([name.includes('+'), server.writes()]).toEqual([false, writes]);
    expect(String(server.publicFiles('v1.0.0').get('SHA256SUMS'))).toContain(
      `${sha256('plus')}  ${name}\n`,
    );
  });

  test('a repository that has been renamed', async () => {
    const project = await start({ formerName: 'acme/old' }, { keys: { repository: 'acme/old' } });
    await release(project, '1.0.0');
    expect(assetNames()).toEqual(WHOLE);
  });
});

test('past the longest wait it stops, and the rerun sends only the rest', async () => {
  const project = (await start()).write(builtFiles('1.0.0'));
  once(({ query }) => query.name === 'foo.jar', {
    status: 429,
    headers: { 'retry-after': '3000' },
  });
  const stopped = await project.run('publish --tag v1.0.0');
  expect([stopped.code, stopped.stderr, server.publicFiles('v1.0.0')]).toEqual([
    1,
    expect.stringContaining('a wait of 50 min'),
    undefined,
  ]);
  const before = server.requests.length;
  await project.succeed('publish --tag v1.0.0');
  expect(
    server.requests
      .slice(before)
      .filter(isUpload)
      .map(({ query }) => query.name),
  ).toEqual(['foo.jar']);
});

test('after a real kill in the middle of an upload, a rerun finishes', async () => {
  const project = (await start()).write({
    ...builtFiles('1.0.0'),
    'dist/foo-1.0.0.zip': Buffer.alloc(8 << 20, 1),
  });
  const { child, ended } = startCli(project, 'publish --tag v1.0.0');
  server.intercept = ({ query }) => void (query.name === 'foo-1.0.0.zip' && child.kill('SIGKILL'));
  expect([(await ended).code === 0, server.publicFiles('v1.0.0')]).toEqual([false, undefined]);
  server.intercept = undefined;
  await project.succeed('publish --tag v1.0.0');
  expect(assetNames()).toEqual(WHOLE);
});

test('a replacement never leaves the name empty for longer than one rename, and survives a kill there', async () => {
  const project = await start({}, { config: { formats: {} } });
  await release(project, '1.0.0');
  const before = server.writes().length;
  server.intercept = ({ method }) => (method === 'PATCH' ? { status: 400 } : undefined);
  await project
    .write(builtFiles('1.0.0', ' again'))
    .run('publish --tag v1.0.0 --on-conflict replace');
  server.intercept = undefined;
  await project.succeed('publish --tag v1.0.0');
  expect(
    server
      .writes()
      .slice(before)
      .map((it) => it.split(' ')[0]),
  ).toEqual(['POST', 'DELETE', 'PATCH', 'PATCH']);
  expect([...server.publicFiles('v1.0.0').values()].map(String).sort()).toEqual([
    'archive of 1.0.0 again',
    'manual of 1.0.0',
  ]);
});

describe('with immutable releases', () => {
  test.each(['1.0.0', '2.0.0-rc.1'])(
    '%s is published whole, and a rerun is content',
    async (version) => {
      const project = await start({ immutable: true });
      await release(project, version);
      await release(project, '3.0.0');
      expect((await release(project, version)).stdout).toContain('Nothing to do');
    },
  );

  test('one that a person has published is refused, with the remedy', async () => {
    const project = (await start({ immutable: true })).write(builtFiles('1.0.0'));
    server.seedRelease({ tag: 'v1.0.0' });
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, server.writes(), stderr]).toEqual([
      1,
      [],
      expect.stringContaining('Trigger the workflow on the tag'),
    ]);
  });
});

test.each([
  ['an empty file', (project) => project.write({ 'dist/empty.zip': '' }), 'empty.zip is empty'],
  [
    '2 GiB',
    (project) => truncateSync(project.path('dist/foo-1.0.0.zip'), 2 ** 31),
    'only assets under 2 GiB',
  ],
  [
    '1,001 assets',
    (project) =>
      project.write(Object.fromEntries(Array.from({ length: 999 }, (_, n) => [`dist/${n}`, 'x']))),
    'has 1,001 assets',
  ],
  [
    'names that GitHub makes one',
    (project) => project.write({ 'dist/a b.zip': '1', 'dist/A.b.zip': '2' }),
    'would both be stored as',
  ],
])('refuses %s before it writes', async (_, prepare, message) => {
  const project = (await start({}, { config: { formats: {} } })).write(builtFiles('1.0.0'));
  prepare(project);
  const { code, stderr } = await project.run('publish --tag v1.0.0');
  expect([code, server.writes(), stderr]).toEqual([1, [], expect.stringContaining(message)]);
});

test('a backport does not become Latest, even if the higher version comes out while it uploads', async () => {
  const project = await start({}, { config: { formats: {} } });
  await release(project, '2.0.0');
  await release(project, '1.5.0');
  expect(server.snapshot().latest).toBe('v2.0.0');
  server.intercept = (request) => {
    if (isUpload(request) && !server.publicFiles('v3.0.0')) server.seedRelease({ tag: 'v3.0.0' });
  };
  await release(project, '2.1.0');
  expect(server.snapshot().latest).toBe('v3.0.0');
});

test.each([
  [false, '3.0.0', 'v2.0.0'],
  [true, '1.5.0', 'v1.5.0'],
])('latest: %s wins over the order of versions', async (latest, version, expected) => {
  const project = await start({}, { keys: { latest }, config: { formats: {} } });
  server.seedRelease({ tag: 'v2.0.0' });
  await release(project, version);
  expect(server.snapshot().latest).toBe(expected);
});

test('a file that changes after its upload was checked keeps the release a draft', async () => {
  const project = (await start()).write(builtFiles('1.0.0'));
  server.intercept = ({ method, path }) => {
    const readsBack = method === 'GET' && /\/releases\/\d+$/.test(path);
    if (readsBack) project.write({ 'dist/foo-1.0.0.zip': 'built again' });
  };
  const { code, stderr } = await project.run('publish --tag v1.0.0');
  expect([code, stderr, server.publicFiles('v1.0.0')]).toEqual([
    1,
    expect.stringContaining('dist/foo-1.0.0.zip changed while Waybill was reading it'),
    undefined,
  ]);
});

test('notes past the limit are cut, generated ones included', async () => {
  const project = await start({}, { keys: { 'generate-notes': true } });
  await release(project, '1.0.0');
  const { stderr } = await release(project.write({ 'NOTES.md': '😀'.repeat(70_000) }), '1.1.0');
  const [short, long] = server.snapshot().releases.map(({ notes }) => notes);
  expect([short, long.length <= 125_000, long.slice(-18), stderr]).toEqual([
    expect.stringMatching(/^Fixes & features\.\n\n\S/),
    true,
    '😀\n\n… (cut to fit)',
    expect.stringContaining('warning: The notes are longer'),
  ]);
});

test('a feed branch is created as an orphan, and gains one commit for each release', async () => {
  const project = await start({}, { keys: { 'feed-branch': 'pages/feeds' } });
  await release(project, '1.0.0');
  await release(project, '1.1.0');
  expect(server.snapshot().branches['pages/feeds']).toEqual({
    commits: 2,
    files: { 'update.xml': expect.any(String) },
  });
  expect(server.publicFiles('v1.1.0').has('update.xml')).toBe(false);
});

test('two tags that race for the feed branch both end up whole, and their reruns write nothing', async () => {
  const project = await start({}, { keys: { 'feed-branch': 'feeds' } });
  await release(project, '1.0.0');
  const rival = makeProject(Object.fromEntries(project.tree()), server.env);
  server.intercept = async ({ path }) => {
    if (!path.endsWith('/git/trees')) return;
    server.intercept = undefined;
    await rival
      .write({
        ...builtFiles('1.1.0'),
        'app/lib/bar.jar': 'changed',
        'app/foo.jar': 'program 1.2.0',
      })
      .succeed('publish --tag v1.1.0');
  };
  await release(project, '1.2.0');
  const feed = String(server.branchFiles('feeds').get('update.xml'));
  expect(feed.slice(feed.indexOf('"1.2.0"'))).toContain('name="bar.jar" sourcedir="v1.0.0"');
  expect(brokenPromises(server, { tag: 'v1.2.0', feed })).toEqual([]);
  expect((await release(project, '1.2.0')).stdout).toContain('Nothing to do');
});

describe('with a second destination', () => {
  const both = {
    config: {
      publish: { directory: { path: 'public', url: 'https://example.org' }, github: null },
    },
  };

  test('a missing permission is found before the first is written to', async () => {
    const project = (await start({ readOnly: true }, both)).write(builtFiles('1.0.0'));
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, project.exists('public'), stderr]).toEqual([
      1,
      false,
      expect.stringContaining('contents: write'),
    ]);
  });

  test('after a failure the report says what each holds, and each has its own feed', async () => {
    const project = (await start({}, both)).write(builtFiles('1.0.0'));
    server.intercept = ({ query }) => (query.name === 'foo.jar' ? { status: 500 } : undefined);
    const { code, stdout } = await project.run('publish --tag v1.0.0');
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(
        /Published v1.0.0 to the folder public[^]*cannot see, with 5 of 6 assets/,
      ),
    ]);
    server.intercept = undefined;
    await project.succeed('publish --tag v1.0.0');
    expect(project.text('public/update.xml')).toContain('baseurl="https://example.org"');
    expect(String(server.publicFiles('v1.0.0').get('update.xml'))).toContain(
      `baseurl="${server.url}/acme/foo/releases/download"`,
    );
  });
});
