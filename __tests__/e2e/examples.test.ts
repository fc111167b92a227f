import { execSync } from 'node:child_process';
import { cpSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { copyExample, publishAllFormats, VERSIONS } from '../support/all-formats.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { DIST, nodeOf, ROOT, startCli, startNode } from '../support/runner.js';

test("the README's first command publishes an example from a bare clone, and shows what it wrote", async () => {
  const [, args] = /^node (dist\/cli\.js .*)$/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const clone = makeProject();
  cpSync(DIST, clone.path('dist'), { recursive: true });
  cpSync(copyExample('first-release').root, clone.path('examples/first-release'), {
    recursive: true,
  });
  const { code, output } = await startNode(args.split(' '), { cwd: clone.root }).ended;
  const written = [...clone.tree('examples/first-release/public').keys()];
  expect([code, written.length, /warning|error/.test(output)]).toEqual([0, 12, false]);
  for (const path of written) expect(output).toContain(path.replace('v1.0.0/', ''));
});

test.each(['xz', 'zst', 'bz2'])('the bundle reads a .tar.%s', async (extension) => {
  const name = `foo-linux-x86_64.tar.${extension}`;
  const project = makeProject({
    'waybill.yml': { name: 'foo', files: [name], formats: { homebrew: null } },
    [name]: readFileSync(join(ROOT, `__tests__/io/samples/foo.tar.${extension}`)),
  });
  const { code, output } = await startCli(project, 'build --tag v1.0.0').ended;
  expect([code, output]).toEqual([0, expect.stringContaining('Formula/foo.rb')]);
});

test('all five formats go to a folder and to a branch for three versions, and reruns write nothing', async () => {
  const server = await startDestination('github');
  const project = await publishAllFormats(server);
  const folder = project.tree('public');
  expect([...project.tree('github').keys()]).toEqual([...folder.keys()]);
  expect([...folder.keys()]).toEqual(
    expect.arrayContaining([
      'update.xml',
      'import/project.xml',
      'repo/1.10/packages/lanterns/1.9/source',
      'v1.10/lanterns-1.10.xo',
      'v1.10/lanterns-1.10-indefero.zip',
    ]),
  );
  expect(server.snapshot().branches.feeds.commits).toBe(3);

  const writes = server.writes();
  for (const version of VERSIONS)
    await project.checkOut(version).succeed(`publish --tag v${version}`);
  expect([server.writes(), project.tree('public')]).toEqual([writes, folder]);
  await project.succeed(
    'lint --strict github/update.xml github/import github/repo github/v*/*.zip github/v*/*.xo github/v*/SHA256SUMS',
  );
  const feeds = ['update.xml', 'import/project.xml', 'repo/1.10/packages.yml'].map(
    (it) => `${server.url}/acme/foo/raw/feeds/${it}`,
  );
  expect((await project.json(['verify', ...feeds])).checked.length).toBeGreaterThan(15);
  await project.succeed(['verify', ...feeds]);
  await stopDestination(server);
});

test('the same input gives the same bytes, whatever the clock, zone, locale, umask, folder or Node', async () => {
  const build = async (env, umask, major) => {
    const before = process.umask(umask);
    const project = copyExample('all-formats', env);
    utimesSync(project.path('app/guide.txt'), major, major);
    const { ended } = startCli(project, 'build --tag v1.0', { node: nodeOf(major) });
    process.umask(before);
    expect((await ended).code).toBe(0);
    return project.tree('waybill-out');
  };
  const first = await build({ TZ: 'UTC', LC_ALL: 'C' }, 0o022, 20);
  expect(first.size).toBeGreaterThan(15);
  expect(await build({ TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' }, 0o077, 24)).toEqual(
    first,
  );
});

test.each(['a packed tarball', 'a git URL'])(
  'installed from %s, waybill runs the main job',
  (source) => {
    const [checkout, prefix, project] = [
      makeProject(),
      makeProject({ 'package.json': '{}' }),
      copyExample('first-release'),
    ];
    cpSync(DIST, checkout.path('dist'), { recursive: true });
    for (const name of ['package.json', 'action.yml', 'LICENSE'])
      cpSync(join(ROOT, name), checkout.path(name));
    const run = (command, { root }) =>
      execSync(command, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trim();
    const commit =
      'git init -q && git add -A && git -c user.name=a -c user.email=a@example.org commit -qm all';
    const spec =
      source === 'a git URL'
        ? (run(commit, checkout),
          `git+file://${checkout.root.replaceAll('\\', '/').replace(/^(?!\/)/, '/')}`)
        : checkout.path(run('npm pack --silent', checkout));
    run(`npm install --offline --no-audit "${spec}"`, prefix);
    expect(
      run(`"${prefix.path('node_modules/.bin/waybill')}" publish --tag v1.0.0`, project),
    ).toContain('Published v1.0.0');
    expect(prefix.text('node_modules/waybill/dist/licenses.txt').split('\n')).toEqual(
      expect.arrayContaining(Object.keys(JSON.parse(checkout.text('package.json')).dependencies)),
    );
  },
);
