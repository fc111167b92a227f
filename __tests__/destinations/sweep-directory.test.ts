import * as real from 'node:fs/promises';
import { jest } from '@jest/globals';

/** Sees every call that touches the disk, as a server's `intercept` sees every request. */
let around = (_path, act) => act();
const watched =
  (name) =>
  (path, ...rest) =>
    around(String(path), () => real[name](path, ...rest), name);
jest.unstable_mockModule('node:fs/promises', () => ({
  ...real,
  ...Object.fromEntries(
    ['mkdir', 'readdir', 'rename', 'rm', 'stat'].map((name) => [name, watched(name)]),
  ),
  async open(path, ...rest) {
    const file = await real.open(path, ...rest);
    const write = file.writeFile.bind(file);
    file.writeFile = (chunk) => around(path, () => write(chunk));
    return file;
  },
}));

const { builtFiles, projectFor, release, startDestination, texts } =
  await import('../support/destinations.js');
const { readTree } = await import('../support/project.js');
const { brokenPromises } = await import('../support/promises.js');

const full = () => Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });

test.each([
  ['a full disk before it takes effect', { after: false, dies: false }],
  ['an error after it has taken effect', { after: true, dies: false }],
  ['death once it has taken effect', { after: true, dies: true }],
])('directory survives %s, at every call', async (_, { after, dies }) => {
  const folder = await startDestination('directory');
  const project = projectFor(folder);
  const broken = new Set();

  async function publishFailingAt(k, whole) {
    around = (_path, act) => act();
    folder.reset();
    await release(project, '1.0.0');
    let calls = 0;
    around = async (path, act) => {
      if (!path.startsWith(folder.root)) return act();
      const index = calls++;
      if ((index === k && !after) || (index > k && dies)) throw full();
      const result = await act().catch((failure) =>
        index === k ? undefined : Promise.reject(failure),
      );
      const feed = folder.feed('update.xml');
      if (!String(feed).endsWith('</updatelist>\n')) broken.add('the feed is not whole');
      for (const it of brokenPromises(folder, { tag: 'v1.1.0', whole, feed })) broken.add(it);
      if (index === k) throw full();
      return result;
    };
    const { output } = await project.write(builtFiles('1.1.0')).run('publish --tag v1.1.0');
    around = (_path, act) => act();
    return { calls, output };
  }

  const { calls } = await publishFailingAt(Infinity);
  const clean = folder.snapshot();
  const whole = folder.publicFiles('v1.1.0');
  expect(calls).toBeGreaterThan(20);
  for (let k = 0; k < calls; k++) {
    const { output } = await publishFailingAt(k, whole);
    expect(output).not.toContain('Unexpected');
    await project.succeed('publish --tag v1.1.0');
    expect({ k, broken: [...broken], state: folder.snapshot() }).toEqual({
      k,
      broken: [],
      state: clean,
    });
  }
  await folder.close();
});

test('on Windows, a rename waits until another program has closed the file', async () => {
  const folder = await startDestination('directory');
  const refused = new Set();
  around = async (path, act, name) => {
    if (name !== 'rename' || refused.has(path)) return act();
    refused.add(path);
    throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' });
  };
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  await release(projectFor(folder), '1.0.0').finally(() => {
    Object.defineProperty(process, 'platform', { value: platform });
    return folder.close();
  });
  // Five assets, their folder and the feed.
  expect([refused.size, folder.publicFiles('v1.0.0').size]).toEqual([7, 5]);
});

describe('two jobs with other bytes for one tag', () => {
  const build = (folder, flavour) =>
    projectFor(folder, { config: { formats: {} } }).write({
      'dist/a.zip': `a of ${flavour}`,
      'dist/b.zip': `b of ${flavour}`,
    });

  const publishes = (path, call) => call === 'rename' && /draft[^/\\]*$/.test(path);

  test('do not mix them in a draft', async () => {
    const folder = await startDestination('directory');
    // The second job has written one file, and dies, just before the first publishes.
    const second = build(folder, 'second').write({ 'dist/b.zip': null });
    around = async (path, act, call) => {
      if (!publishes(path, call)) return act();
      around = (it, next, name) => (publishes(it, name) ? Promise.reject(full()) : next());
      expect((await second.run('publish --tag v1.0.0')).code).toBe(1);
      around = (_path, next) => next();
      return act();
    };
    await build(folder, 'first')
      .succeed('publish --tag v1.0.0')
      .finally(() => folder.close());
    expect(texts(readTree(folder.root))).toEqual({
      'v1.0.0/a.zip': 'a of first',
      'v1.0.0/b.zip': 'b of first',
    });
  });

  test('do not overwrite each other in a public release', async () => {
    const folder = await startDestination('directory');
    folder.write({ 'v1.0.0/notes.txt': 'public already' });
    const [first, second] = ['first', 'second'].map((it) =>
      build(folder, it).write({ 'dist/b.zip': null }),
    );
    around = async (path, act, name) => {
      // The first job has looked, and is writing its file, which the second does not get to clear away.
      if (name === undefined && path.includes('.waybill-partial-')) {
        around = (_path, next, call) => (call === 'rm' ? undefined : next());
        await second.succeed('publish --tag v1.0.0');
        around = (_path, next) => next();
      }
      return act();
    };
    const { code, stderr } = await first.run('publish --tag v1.0.0').finally(() => folder.close());
    expect([code, stderr, texts(folder.publicFiles('v1.0.0'))['a.zip']]).toEqual([
      1,
      expect.stringContaining('other bytes as a.zip'),
      'a of second',
    ]);
  });
});
