import { startDestination, stopDestination } from '../../support/destinations.js';
import { bytesOf, digestOf, entryOf, feedProject, jsonOf, LISTING } from './fixtures.js';

const CHANGE = { ...LISTING, prereleases: true, set: [{ at: ['latest'], to: '{version}' }] };

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map(stopDestination)));

async function start(name, keys) {
  const server = await startDestination(name);
  servers.push(server);
  const publish = { [name]: { ...server.publish[name], ...keys } };
  const project = feedProject(jsonOf({ releases: [] }), CHANGE, {
    config: { publish },
    env: server.env,
  });
  const release = async (version, more) => {
    const { code, output } = await project.release(version, more);
    expect({ code, output }).toEqual({ code: 0, output: expect.any(String) });
    return output;
  };
  return { server, project, release };
}

const versionsIn = (bytes) => JSON.parse(bytes).releases.map((it) => it.version);

test.each(['github', 'gitlab', 'gitea'])(
  'on a branch at %s, a backport and a prerelease are listed, and reruns write nothing',
  async (name) => {
    const { server, project, release } = await start(name, { 'feed-branch': 'feeds' });
    const versions = ['1.0', '2.0', '1.1', '2.1-rc.1'];
    for (const version of versions)
      expect(await release(version)).not.toMatch(/warning.*feed\.json/);
    const feed = () => server.branchFiles('feeds').get('feed.json');
    expect(versionsIn(feed())).toEqual(['2.1-rc.1', '2.0', '1.1', '1.0']);
    const writes = server.writes();
    for (const version of versions) await release(version);
    await project.write({ 'foo.bin': 'rebuilt' }).succeed('publish --tag v2.0 --on-conflict keep');
    expect(server.writes()).toEqual(writes);
    await project.write({ 'foo.bin': bytesOf('2.0') }).succeed('verify --tag v2.0');

    await project
      .write({ 'foo.bin': bytesOf('rebuilt') })
      .succeed('publish --tag v2.0 --on-conflict replace');
    expect(JSON.parse(feed()).releases[1].sha256).toBe(digestOf('rebuilt'));
  },
);

test('with keep, a new entry describes the published file', async () => {
  const { server, project } = await start('github', { 'feed-branch': 'feeds' });
  const config = project.text('waybill.yml');
  await project.write({ 'waybill.yml': 'files: [foo.bin]' }).release('1.0');
  await project
    .write({ 'waybill.yml': config, 'foo.bin': 'rebuilt' })
    .succeed('publish --tag v1.0 --on-conflict keep');
  expect(JSON.parse(server.branchFiles('feeds').get('feed.json')).releases[0].sha256).toBe(
    digestOf('1.0'),
  );
});

test('a forge does not attach the feed unasked', async () => {
  const { server, project } = await start('github', {});
  const { code, output } = await project.release('1.0');
  expect([code, server.writes(), output]).toEqual([1, [], expect.stringContaining('feed-branch')]);
});

test('an entry that only the checkout has is a warning', async () => {
  const project = feedProject(jsonOf({ releases: [] }));
  await project.release('1.0');
  const { output } = await project
    .write({ 'feed.json': jsonOf({ releases: [entryOf('0.9')] }) })
    .release('1.1');
  expect(output).toContain('This copy holds the entry 0.9, which the one at');
});

test('attached, a backport and a prerelease are left out with a warning', async () => {
  const { server, release } = await start('github', {
    feeds: [{ formats: ['custom'], attached: true }],
  });
  for (const version of ['1.0', '2.0']) await release(version);
  for (const version of ['1.1', '2.1-rc.1']) {
    expect(await release(version)).toContain(`warning: ${version} is left out of feed.json`);
    expect(versionsIn(server.publicFiles(`v${version}`).get('feed.json'))).toEqual(['2.0', '1.0']);
  }
  const writes = server.writes();
  expect(await release('1.0')).not.toContain('warning');
  expect(server.writes()).toEqual(writes);
});
