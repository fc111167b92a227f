import { marked } from 'marked';
import { globSync } from 'tinyglobby';
import { parse, stringify } from 'yaml';
import { gpgKeys } from '../formats/signatures/keys.js';
import { actionFiles, passAct, runAct } from '../support/act.js';
import { conformance, execute } from '../support/conformance.js';
import { projectFor, release, texts } from '../support/destinations.js';
import { programFor } from '../support/packages.js';
import { listArchive } from '../support/packed.js';
import { sha256 } from '../support/promises.js';
import { startRealGitea } from '../support/real-gitea.js';
import { useServer } from '../support/releases.js';
import { ROOT } from '../support/runner.js';
import { TAP } from '../support/servers/core/tap.js';
import { ownText } from '../support/validators.js';
import { filesOfPage } from '../support/workflow.js';

// In these tests a real runner, act, starts the bundled action from the workflows in the docs.

const startServer = useServer();
const CHANGELOG = '## 1.1.0\n\nLocal time.\n';
const PUSH = { event: 'push', payload: { ref: 'refs/tags/v1.1.0' } };

const pageNamed = (name) => globSync(`docs/**/${name}.md`, { cwd: ROOT })[0];

/** The first YAML block of a page that is a whole workflow and uses the action. */
const firstWorkflow = (page) =>
  marked
    .lexer(ownText(page))
    .find(({ lang, text }) => lang === 'yaml' && /^jobs:.*uses: waybill-action\//ms.test(text))
    .text;

/** Only the servers of the tests speak plain http. */
const remarksOf = ({ annotations }) =>
  annotations.filter((it) => it.severity !== 'notice' && !it.message.includes('plain-http'));

const namesOf = (assets) => assets.map(({ name }) => name).sort();

/** Downloads each asset that a run's outputs list, and finds its link in the summary. */
async function expectTrueAssets({ outputs, summary }, names) {
  const assets = JSON.parse(outputs.assets);
  expect(namesOf(assets)).toEqual(names);
  for (const { name, url, size, sha256: digest } of assets) {
    const bytes = Buffer.from(await (await fetch(url)).arrayBuffer());
    expect([name, bytes.length, sha256(bytes)]).toEqual([name, size, digest]);
    expect(summary).toContain(url);
  }
}

conformance('act, with a real Gitea,', ['act', 'gitea', 'python'], () => {
  let gitea;
  beforeAll(async () => (gitea = await startRealGitea()));
  afterAll(() => gitea?.close());
  const jobIn = async (name) => ({
    ...(await gitea.jobIn(name)),
    GITHUB_API_URL: `${gitea.url}/api/v1`,
  });

  test('publishes, hands the outputs to a later step, and masks a key there', async () => {
    const job = await jobIn('pushed');
    await gitea.post('/repos/acme/pushed/tags', { tag_name: 'v1.1.0', target: 'main' });
    const steps = [
      { uses: 'actions/checkout@v6' },
      { id: 'it', uses: 'waybill-action/waybill@v0', with: { files: 'a.txt', checksums: true } },
      { run: 'sha256sum --check "${{ steps.it.outputs.checksums }}"' },
      { run: 'echo "${{ steps.it.outputs.version }}: $ROLE $AWS_SECRET_ACCESS_KEY"' },
    ];
    // This key is no secret of the job, so act masks it only if Waybill tells it to.
    const env = { ROLE: 'releases', AWS_SECRET_ACCESS_KEY: 'loopback0key0123456789' };
    const workflow = { on: 'push', jobs: { publish: { 'runs-on': 'ubuntu-latest', env, steps } } };
    const run = await passAct(stringify(workflow), { ...PUSH, job, files: { 'a.txt': 'a' } });

    const page = await gitea.send('GET', '/repos/acme/pushed/releases/tags/v1.1.0');
    expect([page.draft, namesOf(page.assets)]).toEqual([false, ['SHA256SUMS', 'a.txt']]);
    expect(run.outputs).toMatchObject({ id: String(page.id), url: page.html_url });
    await expectTrueAssets(run, namesOf(page.assets));
    expect(run.log.split('\n')).toEqual(
      expect.arrayContaining(['a.txt: OK', '1.1.0: releases ***']),
    );
    expect(run.log).not.toContain(env.AWS_SECRET_ACCESS_KEY);
    expect(remarksOf(run)).toEqual([]);
  });

  test('lints a pull request, and annotates the line of a mistake', async () => {
    const job = await jobIn('proposed');
    const lint = (format) =>
      runAct(firstWorkflow(pageNamed('action')), {
        event: 'pull_request',
        payload: { number: 1, pull_request: { head: { ref: 'topic' }, base: { ref: 'main' } } },
        job,
        files: { 'waybill.yml': `name: foo\nfiles: [dist/*]\nformats:\n  ${format}:\n` },
      });
    const good = await lint('checksums');
    expect([good.jobs, good.annotations]).toEqual([[expect.stringMatching(/ success$/)], []]);

    const bad = await lint('cheksums');
    expect(bad.jobs).toEqual([expect.stringMatching(/ failure$/)]);
    expect(bad.annotations).toMatchObject([
      {
        severity: 'error',
        file: 'waybill.yml',
        line: '4',
        col: '3',
        message: expect.stringMatching(/cheksums.*checksums/),
      },
    ]);
    expect(bad.summary).toContain('cheksums');
    expect(await gitea.send('GET', '/repos/acme/proposed/releases')).toEqual([]);
  });

  test("withdraws a release with the guide's workflow, and puts it back", async () => {
    const job = await jobIn('recalled');
    const project = projectFor({ publish: { gitea: {} }, env: job });
    for (const version of ['1.0.0', '1.1.0']) await release(project, version);
    const files = Object.fromEntries(project.write({ dist: null, app: null }).tree());
    const start = (inputs) =>
      passAct(firstWorkflow(pageNamed('withdraw')), {
        event: 'workflow_dispatch',
        payload: { ref: 'refs/heads/main', inputs: { tag: 'v1.1.0', ...inputs } },
        job,
        files,
      });
    const feed = `${gitea.url}/acme/recalled/releases/download/latest/update.xml`;
    const listed = async () =>
      (await (await fetch(feed)).text()).match(/(?<=<version [^>]*version=")[^"]+/g);

    const run = await start({ reason: 'Crashes at start' });
    expect(await listed()).toEqual(['1.0.0']);
    const { body } = await gitea.send('GET', '/repos/acme/recalled/releases/tags/v1.1.0');
    expect(body).toMatch(/withdrawn.*Crashes at start/);
    expect([run.outputs.tag, remarksOf(run)]).toEqual(['v1.1.0', []]);
    expect(run.summary).toMatch(/Withdrew.*v1\.1\.0.*update\.xml/s);

    await start({ undo: 'true' });
    expect(await listed()).toEqual(['1.0.0', '1.1.0']);
  });
});

// These workflows need what Gitea lacks: a job's token that commits, artifacts, and assets' digests.
conformance("act, with GitHub's test server,", ['act', 'zip', 'gh', 'curl', 'gpg'], () => {
  test("publishes with the README's first workflow", async () => {
    const { server } = await startServer('github');
    const run = await passAct(firstWorkflow('README.md'), {
      ...PUSH,
      job: server.env,
      // A step gets the key only if the workflow hands it over, as it must for a signed repository.
      secrets: { GPG_PRIVATE_KEY: gpgKeys().secret },
      files: {
        'waybill.yml': filesOfPage('README.md')['waybill.yml'],
        'prebuilt/linux/tides': programFor('linux-x86_64'),
        'prebuilt/macos/tides': programFor('macos-arm64'),
        'prebuilt/windows/tides.exe': programFor('windows-x86_64'),
      },
      programs: { make: 'cp -R prebuilt dist' },
    });
    expect(run.outputs).toMatchObject({ tag: 'v1.1.0', version: '1.1.0', prerelease: 'false' });
    const published = server.publicFiles('v1.1.0');
    await expectTrueAssets(run, [...published.keys()].sort());
    const formula = JSON.parse(run.outputs.feeds).find(({ path }) => path.endsWith('.rb'));
    expect(await (await fetch(formula.url)).text()).toContain(
      sha256(published.get('tides-1.1.0-macos-arm64.tar.gz')),
    );
    const { rows } = marked.lexer(ownText('README.md')).find(({ type }) => type === 'table');
    const listed = rows.flatMap(([{ text }]) => text.replaceAll('`', '').split(', '));
    expect([...published.keys(), formula.path].sort()).toEqual(
      [...listed.map((it) => it.replace('1.2.0', '1.1.0')), 'SHA256SUMS'].sort(),
    );
    expect(remarksOf(run)).toEqual([]);
  });

  test("publishes the artifacts of the command-line guide's matrix", async () => {
    const { server } = await startServer('github', { options: { tap: {} } });
    const page = pageNamed('command-line');
    const workflow = firstWorkflow(page);
    const { include: matrix } = parse(workflow).jobs.build.strategy.matrix;
    const built = matrix.map(({ target, file }) => {
      const os = /linux|windows/.exec(target)?.[0] ?? 'macos';
      const arch = target.startsWith('aarch64') ? 'arm64' : 'x86_64';
      return [`prebuilt/${target}/${file}`, programFor(`${os}-${arch}`)];
    });
    // The test server has one other repository, which stands for both.
    const config = filesOfPage(page)['waybill.yml'];
    const run = await passAct(workflow, {
      ...PUSH,
      // The artifact library takes any other host for Enterprise Server.
      job: {
        ...server.env,
        GITHUB_SERVER_URL: server.url.replace('127.0.0.1', 'github.localhost'),
      },
      secrets: { TAP_TOKEN: server.tap.token },
      files: {
        'waybill.yml': config.replaceAll(/acme\/(homebrew-tap|scoop-bucket)/g, TAP),
        'CHANGELOG.md': CHANGELOG,
        LICENSE: 'MIT',
        'README.md': 'Tides',
        ...Object.fromEntries(built),
      },
      programs: {
        rustup: '',
        // The last argument is the target.
        cargo: 'for t; do :; done; mkdir -p "target/$t"; cp -R "prebuilt/$t" "target/$t/release"',
      },
    });
    expect(run.jobs).toEqual([...matrix.map(() => 'build success'), 'publish success']);

    const published = server.publicFiles('v1.1.0');
    const archives = [...published.keys()].filter((it) => /\.(tar\.gz|zip)$/.test(it));
    expect(archives).toHaveLength(matrix.length);
    expect(await listArchive(published.get('tides-1.1.0-linux-arm64.tar.gz'))).toContain(
      '755 tides',
    );
    const tap = texts(server.tap.branchFiles('main'));
    for (const name of archives) {
      const feed = name.endsWith('.zip') ? 'bucket/tides.json' : 'Formula/tides.rb';
      expect(tap[feed]).toContain(sha256(published.get(name)));
    }
    const feeds = JSON.parse(run.outputs.feeds).map(({ path }) => path);
    expect(feeds.sort()).toEqual(
      Object.keys(tap)
        .filter((it) => it.includes('/'))
        .sort(),
    );
    expect(run.summary).toMatch(/Formula\/tides\.rb.*\+class Tides/s);
    // act keeps no digest of an artifact.
    expect(remarksOf(run).map(({ message }) => message)).toEqual(
      matrix.map(() => expect.stringContaining('has no digest to check')),
    );
  });

  describe("runs this repository's live test on Linux,", () => {
    async function runLive(server) {
      // With this host, and the test server as its proxy, gh speaks plain http.
      const settings = `GH_HOST=github.localhost http_proxy=${server.url} no_proxy= GH_NO_UPDATE_NOTIFIER=1 GH_TELEMETRY=false`;
      const gh = execute('sh', ['-c', 'command -v gh']).trim();
      const config = '.github/live/waybill.yml';
      const { git } = server.state;
      return runAct(ownText('.github/workflows/live.yml'), {
        event: 'workflow_dispatch',
        payload: { ref: 'refs/heads/main' },
        job: server.env,
        // The server must have the commit at which the tag is made.
        onCommit: (sha) => git.commits.set(sha, { ...git.resolve('main'), sha }),
        files: { ...actionFiles(), [config]: ownText(config) },
        programs: { gh: `${settings} exec '${gh}' "$@"` },
        flags: ['--matrix=os:ubuntu-latest'],
      });
    }
    const leftAt = (server) => [...server.state.releases, ...server.state.git.tags.keys()];

    test('which passes, and leaves nothing behind', async () => {
      const { server } = await startServer('github', { options: { tags: [] } });
      const run = await runLive(server);
      if (run.code !== 0) throw new Error(run.log);
      expect(run.log).toMatch(/^Published live-.*^Nothing to do.*^Withdrew live-/ms);
      expect(run.log).not.toContain('\x1b');
      expect([remarksOf(run), leftAt(server)]).toEqual([[], []]);
      expect(server.writes().at(-1)).toMatch(/^DELETE .*\/git\/refs\/tags\/live-/);
    });

    test('which deletes the draft of a publish that has failed', async () => {
      const { server } = await startServer('github', { options: { tags: [] } });
      server.intercept = ({ method, path }) =>
        method === 'POST' && path.endsWith('/assets') ? { status: 401 } : undefined;
      const run = await runLive(server);
      expect([run.jobs, leftAt(server)]).toEqual([['live failure'], []]);
      expect(server.writes().at(-1)).toMatch(/^DELETE .*\/releases\/\d+$/);
    });
  });
});
