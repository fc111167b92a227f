import { conformance } from '../support/conformance.js';
import { testDestination, testServer } from '../support/destination-tests.js';
import {
  builtFiles,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { testLargeFiles } from '../support/large-files.js';
import { fakeClock } from '../support/project.js';
import { startRealStore } from '../support/real-stores.js';
import { sweep } from '../support/sweep.js';
import { errorsOf } from '../support/taps.js';

// Most tests reach the store through a test server, which injects the faults.

for (const [title, program] of [
  ['MinIO', 'minio'],
  ['SeaweedFS', 'weed'],
]) {
  conformance(`a real ${title}`, [program], () => {
    const store = {};
    beforeAll(async () => Object.assign(store, await startRealStore(program)));
    afterAll(() => store.close?.());
    const projectIn = (prefix, keys) =>
      projectFor({ publish: store.publish(prefix), env: store.env }, { keys });

    describe('as any destination', () => testDestination('s3', { store }));
    describe('as any server', () => testServer('s3', { store }));
    sweep('s3', 'in the sweep', {}, { store });

    describe('with a large file', () => {
      let server;
      beforeEach(async () => (server = await startDestination('s3', { store })));
      afterEach(() => stopDestination(server));
      testLargeFiles(() => ({
        server,
        project: projectFor(server, { config: { formats: {} } }),
        unfinished: () => store.unfinishedUploads('foo/v1.0.0/big.iso'),
      }));
    });

    test('four tags at once all reach the feed', async () => {
      const versions = ['1.0.0', '1.1.0', '1.2.0', '1.3.0'];
      const publish = (version) => {
        const entry = { version: '{version}', url: '{url}' };
        const formats = { custom: [{ feed: 'feed.json', list: [], entry }] };
        const config = { files: ['dist/*.zip'], formats };
        const project = projectFor({ publish: store.publish('race'), env: store.env }, { config });
        return release(project.write({ 'feed.json': '[]' }), version);
      };
      await Promise.all(versions.map(publish));
      const feed = await (await fetch(`${store.url}/rel/race/feed.json`)).json();
      expect(feed.map(({ version }) => version).sort()).toEqual(versions);
    });

    test('withdraws a release, refuses its tag, and puts it back', async () => {
      const project = projectIn('recalled');
      const get = (path) => fetch(`${store.url}/rel/recalled/${path}`);
      const textOf = async (path) => (await get(path)).text();
      const lists = [];
      for (const version of ['1.0.0', '1.1.0']) {
        await release(project, version);
        lists.push(await textOf('update.xml'));
      }

      await project.write({ dist: null, app: null }).succeed('withdraw --tag v1.1.0 --reason Bad');
      expect(await textOf('update.xml')).toBe(lists[0]);
      expect(await textOf('v1.1.0/WITHDRAWN')).toContain('Bad');
      expect(await textOf('v1.1.0/foo-1.1.0.zip')).toBe('archive of 1.1.0');
      const rerun = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
      expect(errorsOf(rerun)).toEqual([expect.stringContaining('has been withdrawn')]);

      await project.write({ dist: null, app: null }).succeed('withdraw --tag v1.1.0 --undo');
      expect(await textOf('update.xml')).toBe(lists[1]);
      expect((await get('v1.1.0/WITHDRAWN')).status).toBe(404);
      await project.succeed('verify --tag v1.1.0');
    });

    test.each([
      ['an unknown key', {}, { env: { AWS_ACCESS_KEY_ID: 'AKIDOTHER' } }, /not know the key/],
      ['a wrong secret', {}, { env: { AWS_SECRET_ACCESS_KEY: 'other' } }, /ACCESS_KEY belongs/],
      ['a stray token', {}, { env: { AWS_SESSION_TOKEN: 'stray' } }, /TOKEN does not belong/],
      ['a missing bucket', { bucket: 'other' }, {}, /Create the bucket/],
      ['a skewed clock', {}, { clock: { ...fakeClock(), now: () => Date.now() + 4e6 } }, /clock/],
      ...(program === 'minio'
        ? [['the wrong region', { region: 'eu-west-1' }, {}, /Set region to us-east-1/]]
        : []),
    ])('names %s', async (_, keys, run, message) => {
      const project = projectIn('refused', keys).write(builtFiles('1.0.0'));
      expect(errorsOf(await project.json('publish --tag v1.0.0', run))).toEqual([
        expect.stringMatching(message),
      ]);
    });
  });
}
