import { Repository } from '../../src/destinations/gitea/repository.js';
import {
  builtFiles,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { sha256 } from '../support/promises.js';

const PUBLISH = 'publish --tag v1.0.0';
const REBUILT = { 'dist/foo-1.0.0.zip': 'ARCHIVE of 1.0.0' };
let server;

/** A project as a job on the server's own runner has it. */
async function start(options, formats = { checksums: null }) {
  server = await startDestination('gitea', options);
  const config = { publish: undefined, formats };
  return projectFor({ ...server, env: server.jobEnv }, { config }).write(builtFiles('1.0.0'));
}
const published = () => texts(server.publicFiles('v1.0.0'));
const JUPIDATOR = { jupidator: { install: ['app'] } };

describe("where a job's token cannot download", () => {
  afterEach(() => stopDestination(server));

  test.each([{ private: true }, { requireSignIn: true }])(
    'uploads are checked by size, and so is a rerun, and both say so: %j',
    async (options) => {
      const project = await start(options);
      expect((await project.succeed(PUBLISH)).stderr).toMatch(/warning: .*checked by size alone/);
      const writes = server.writes();
      const { stderr } = await project.write(REBUILT).succeed(PUBLISH);
      expect(stderr).toMatch(/warning: .*compared by size alone.*may differ.*GITEA_TOKEN/);
      expect([published()['foo-1.0.0.zip'], server.writes()]).toEqual(['archive of 1.0.0', writes]);
    },
  );

  test('another size is a conflict', async () => {
    const project = await start({ private: true });
    await project.succeed(PUBLISH);
    const { code, stderr } = await project.write(builtFiles('1.0.0', '!')).run(PUBLISH);
    expect([code, stderr]).toEqual([1, expect.stringContaining('other bytes as foo-1.0.0.zip')]);
  });

  test.each([
    ['a draft', ' --draft', ''],
    ['on-conflict: replace', '', ' --on-conflict replace'],
  ])('files of the same size are sent again with %s', async (_, first, second) => {
    const project = await start({ private: true });
    await project.succeed(PUBLISH + first);
    const { stderr } = await project.write(REBUILT).succeed(PUBLISH + second);
    expect(stderr).toMatch(/warning: .*cannot be compared, and are sent again/);
    expect(published()).toMatchObject({
      'foo-1.0.0.zip': 'ARCHIVE of 1.0.0',
      SHA256SUMS: expect.stringContaining(sha256('ARCHIVE of 1.0.0')),
    });
  });

  test('an attached feed is not started afresh, and verify does not pass', async () => {
    const project = await start({ private: true }, JUPIDATOR);
    await project.succeed(PUBLISH);
    const writes = server.writes();
    for (const args of ['verify --tag v1.0.0', 'publish --tag v1.1.0']) {
      const { code, output } = await project.run(args);
      expect([code, output]).toEqual([
        1,
        expect.stringMatching(/download update\.xml.*GITEA_TOKEN/),
      ]);
    }
    expect(server.writes()).toEqual(writes);
  });

  test('a server that lets it download gets the whole check', async () => {
    const project = await start({ private: true, trustsJobs: true });
    expect((await project.succeed(PUBLISH)).stderr).not.toContain('warning');
    expect((await project.write(REBUILT).run(PUBLISH)).stderr).toContain('other bytes as');
  });
});

describe('a job', () => {
  afterEach(() => stopDestination(server));

  test("names the server's public address in feeds and in the report", async () => {
    const rootUrl = 'https://git.example.org/code';
    const project = await start({ rootUrl }, JUPIDATOR);
    await release(project, '1.0.0');
    const report = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
    const [{ url, feeds }] = report.destinations;
    expect([url, feeds[0].url]).toEqual([
      `${rootUrl}/acme/foo/releases/tag/v1.1.0`,
      `${rootUrl}/acme/foo/releases/download/latest/update.xml`,
    ]);
    expect(JSON.stringify(report)).not.toContain(server.url);
    expect(texts(server.publicFiles('v1.1.0'))['update.xml']).toContain(
      `baseurl="${rootUrl}/acme/foo/releases/download"`,
    );
  });

  test('that leaves a draft says what a push of the tag would do', async () => {
    const project = await start({ allowedTypes: '.zip' });
    expect((await project.run(PUBLISH)).stderr).toMatch(/warning: Any push of the tag v1\.0\.0/);
    server.pushTag('v1.0.0');
    expect(Object.keys(published())).toEqual(['foo-1.0.0.zip']);
    expect((await project.run(PUBLISH)).stderr).not.toContain('Any push');
    server.options.allowedTypes = '*/*';
    await project.succeed(PUBLISH);
    expect(Object.keys(published())).toHaveLength(3);
  });
});

test.each([
  ['http://gitea:3000', false, 'https://git.example.org', 'own'],
  ['http://172.17.0.1:3000', true, 'https://git.example.org', 'own'],
  ['https://runners.example.org', false, 'https://git.example.org', 'own'],
  ['https://alias.example.org', true, 'https://git.example.org', 'reached'],
  ['https://git.example.org', false, 'http://localhost:3000', 'reached'],
])(
  'reached at %s (in the config: %s), a server at %s is known by the %s address',
  async (reached, configured, own, expected) => {
    const repository = new Repository({ get: async () => ({ html_url: `${own}/acme/foo` }) });
    expect(await repository.publicServerUrl(reached, configured)).toBe({ own, reached }[expected]);
  },
);
