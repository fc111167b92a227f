import { fakeClock } from '../support/project.js';
import { sha256 } from '../support/promises.js';
import { DESTINATIONS, namesWith, projectFor, texts } from '../support/destinations.js';
import { said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

const line = (name, bytes = name) => `${sha256(bytes)}  ${name}\n`;
const JOBS = ['linux.tar.gz', 'mac.zip', 'win.zip'];
const WHOLE = {
  ...Object.fromEntries(JOBS.map((it) => [it, it])),
  SHA256SUMS: JOBS.map((it) => line(it)).join(''),
};

/** A job that has built one file. */
const job = (server, file, bytes = file) =>
  projectFor(server, { config: { formats: { checksums: null } } }).write({
    [`dist/${file}`]: bytes,
  });
const publish = (project, flags = '', options = undefined) =>
  project.succeed(`publish --tag v1.0.0 ${flags}`.trim(), options);

describe.each(namesWith('feeds'))('%s', (name) => {
  const modes = ['', '--on-conflict replace', ...(DESTINATIONS[name].drafts ? ['--draft'] : [])];

  test.each(modes)(
    'jobs in turn share the checksum file with "%s", and no rerun writes',
    async (flags) => {
      const { server } = await start(name);
      const jobs = JOBS.toReversed().map((file) => job(server, file));
      for (const it of jobs)
        await publish(it, it === jobs.at(-1) && flags === '--draft' ? '' : flags);
      const writes = server.writes();
      for (const it of jobs) await publish(it, flags);
      expect([texts(server.publicFiles('v1.0.0')), server.writes()]).toEqual([WHOLE, writes]);
    },
  );

  test.each(modes)('jobs at once share it with "%s"', async (flags) => {
    const { server } = await start(name);
    const clock = fakeClock();
    await Promise.all(JOBS.map((file) => publish(job(server, file), flags, { clock })));
    if (flags === '--draft') await publish(job(server, JOBS[0]));
    expect(texts(server.publicFiles('v1.0.0'))).toEqual(WHOLE);
  });

  test("a job that replaces its file keeps the other jobs' lines", async () => {
    const { server } = await start(name);
    for (const file of JOBS) await publish(job(server, file));
    const rebuilt = job(server, 'mac.zip', 'again');
    expect((await rebuilt.run('publish --tag v1.0.0')).code).toBe(1);
    await publish(rebuilt, '--on-conflict replace');
    expect(texts(server.publicFiles('v1.0.0')).SHA256SUMS).toBe(
      line(JOBS[0]) + line('mac.zip', 'again') + line(JOBS[2]),
    );
  });
});

describe.each(FORGES)('%s', (name) => {
  test('a true checksum file gains our line and those of other files, but none for feeds or checksums', async () => {
    const { server } = await start(name);
    const theirs = `${sha256('mac.zip').toUpperCase()} *mac.zip`;
    const assets = {
      'mac.zip': 'mac.zip',
      'win.zip': 'win.zip',
      'latest.json': '{}',
      MD5SUMS: 'x',
      'MD5SUMS.asc': 'x',
      SHA256SUMS: `${theirs}\r\n`,
    };
    server.seedRelease({ tag: 'v1.0.0', assets });
    const { stderr } = await publish(job(server, JOBS[0]));
    expect([texts(server.publicFiles('v1.0.0')).SHA256SUMS, stderr]).toEqual([
      `${line(JOBS[0])}${theirs}\n${line('win.zip')}`,
      expect.stringMatching(/notice: .*also has .*win.zip.*which this run did not make/),
    ]);
  });

  test.each([
    ['a wrong line', { SHA256SUMS: line('mac.zip', 'other') }, 'other bytes as SHA256SUMS'],
    ['other text', { SHA256SUMS: `Signed off\n${line('mac.zip')}` }, 'other bytes as SHA256SUMS'],
    [
      'a signature',
      { SHA256SUMS: line('mac.zip'), 'SHA256SUMS.asc': 'x' },
      'cannot renew its signature SHA256SUMS.asc',
    ],
  ])('a checksum file with %s stops the run before a write', async (_, more, message) => {
    const { server } = await start(name);
    server.seedRelease({ tag: 'v1.0.0', assets: { 'mac.zip': 'mac.zip', ...more } });
    const { code, stderr } = await job(server, JOBS[0]).run('publish --tag v1.0.0');
    expect([code, stderr, server.writes()]).toEqual([1, expect.stringContaining(message), []]);
  });
});

test('drafts that a lagging listing has left stop the release, and stay until their jobs have run again', async () => {
  const { server } = await start('github', { options: { listingLag: 50 } });
  const jobs = JOBS.map((file) => job(server, file));
  for (const it of jobs) await publish(it, '--draft');
  for (const it of server.state.releases) it.unlistedFor = 0;
  const before = server.snapshot();
  const { code, stderr } = await job(server, 'last.zip').run('publish --tag v1.0.0');
  expect([code, stderr, server.snapshot()]).toEqual([
    1,
    expect.stringMatching(/another draft .* with (mac|win).zip[^]*another draft/),
    before,
  ]);
  for (const it of jobs.slice(1)) await publish(it, '--draft');
  await publish(jobs[0]);
  expect(texts(server.publicFiles('v1.0.0'))).toEqual(WHOLE);
});

test('an older draft that the listing shows only after the uploads gets our files', async () => {
  const { server } = await start('github');
  server.seedRelease({ tag: 'v1.0.0', draft: true, assets: { 'mac.zip': 'mac' } }).unlistedFor = 1;
  await publish(job(server, 'win.zip'));
  expect(server.snapshot().releases).toMatchObject([
    { draft: false, assets: [{ name: 'SHA256SUMS' }, { name: 'mac.zip' }, { name: 'win.zip' }] },
  ]);
});

test('a draft that appears during the uploads, and whose job has ended, stops the release', async () => {
  const { server } = await start('github');
  server.afterEach = () => {
    if (server.state.releases.length === 1)
      server.seedRelease({ tag: 'v1.0.0', draft: true, assets: { 'mac.zip': 'mac' } });
  };
  const { code } = await job(server, 'win.zip').run('publish --tag v1.0.0');
  expect([code, server.snapshot().releases.map(({ draft }) => draft)]).toEqual([1, [true, true]]);
});

test("a failed try's file that goes public, and a name that the server changes, are named", async () => {
  const { server } = await start('github');
  await publish(job(server, 'foo-SNAPSHOT.zip'), '--draft');
  expect(said(await job(server, 'My App.zip').json('publish --tag v1.0.0'))).toEqual([
    'notice: My App.zip is stored as My.App.zip at GitHub acme/foo.',
    'warning: v1.0.0 at GitHub acme/foo also has foo-SNAPSHOT.zip, which this run did not make and makes public.',
  ]);
});

test('draft on a release that is public is a warning', async () => {
  const { server } = await start('github');
  await publish(job(server, 'mac.zip'));
  expect((await publish(job(server, 'win.zip'), '--draft')).stderr).toMatch(
    /warning: v1.0.0 is already public/,
  );
});

test.each(FORGES)('on %s, a last job with no files lists those of the others', async (name) => {
  const { server } = await start(name);
  server.seedRelease({ tag: 'v1.0.0', assets: Object.fromEntries(JOBS.map((it) => [it, it])) });
  const last = projectFor(server, { config: { files: [], formats: {} } });
  await publish(last, '--checksums');
  const writes = server.writes();
  await publish(last, '--checksums');
  expect([texts(server.publicFiles('v1.0.0')), server.writes()]).toEqual([WHOLE, writes]);
});

test.each([
  [
    'a line for a file that is gone',
    'win.zip',
    '',
    /warning: SHA256SUMS .* is wrong about mac.zip/,
  ],
  [
    'a file that a run without checksums replaces',
    'new',
    '--no-checksums --on-conflict replace',
    /warning: SHA256SUMS .* old checksum of win.zip/,
  ],
])('a checksum file that stays with %s is a warning', async (_, bytes, flags, message) => {
  const { server } = await start('github');
  server.seedRelease({
    tag: 'v1.0.0',
    assets: { 'win.zip': 'win.zip', SHA256SUMS: line('mac.zip') + line('win.zip') },
  });
  expect((await publish(job(server, 'win.zip', bytes), flags)).stderr).toMatch(message);
});

test('a signature of another file does not join the checksum file', async () => {
  const { server } = await start('github');
  server.seedRelease({
    tag: 'v1.0.0',
    assets: { 'mac.zip': 'mac.zip', 'mac.zip.minisig': 'x', SHA256SUMS: line('mac.zip') },
  });
  await publish(job(server, 'win.zip'));
  expect(texts(server.publicFiles('v1.0.0')).SHA256SUMS).toBe(line('mac.zip') + line('win.zip'));
});

test('a job that three others overtake while it downloads the checksum file goes on', async () => {
  const { server } = await start('gitea');
  await publish(job(server, 'first.zip'));
  const rivals = ['a.zip', 'b.zip', 'c.zip'];
  const isSums = (path) =>
    server.state.releases[0].assets.some(
      ({ name, id }) => name === 'SHA256SUMS' && path.endsWith(String(id).padStart(12, '0')),
    );
  const overtake = async ({ method, path }) => {
    if (method !== 'GET' || rivals.length === 0 || !isSums(path)) return;
    server.intercept = undefined;
    await publish(job(server, rivals.shift()));
    server.intercept = overtake;
  };
  server.intercept = overtake;
  const { stderr } = await publish(job(server, 'last.zip'));
  expect(stderr.match(/answered 404/g)).toHaveLength(3);
  expect(texts(server.publicFiles('v1.0.0')).SHA256SUMS).toBe(
    ['a', 'b', 'c', 'first', 'last'].map((it) => line(`${it}.zip`)).join(''),
  );
});
