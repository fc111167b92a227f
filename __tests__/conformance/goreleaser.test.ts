import { conformance, execute } from '../support/conformance.js';
import { init, inGit } from '../support/init.js';
import {
  GO_PROJECT,
  GORELEASER_CASES,
  publishedAssets,
  runGoBuild,
  withStandInGo,
} from '../support/migrations.js';
import { makeProject } from '../support/project.js';

/** Lists the files in an archive, each with its text. */
function contentsOf(path) {
  if (!/\.(zip|tar\.gz)$/.test(path)) return undefined;
  const names = execute('bsdtar', ['-tf', path]).trim().split('\n');
  return names
    .filter((it) => !it.endsWith('/'))
    .sort()
    .map((it) => [it, execute('bsdtar', ['-xOf', path, it]).replace(/ -X main\.date=.*/, '')]);
}

conformance('GoReleaser', ['goreleaser', 'bsdtar'], () => {
  test.each(Object.entries(GORELEASER_CASES))(
    'gives the same assets as the config that init makes of: %s',
    async (_, { settings }) => {
      const files = { ...GO_PROJECT, '.goreleaser.yaml': `version: 2\ndist: theirs\n${settings}` };
      const project = inGit(makeProject(files), 'https://github.com/acme/tides', ['v1.2.0']);
      // GoReleaser is given no token and told to publish nothing, so it makes no request.
      execute('goreleaser', ['release', '--skip=publish,announce,validate'], {
        cwd: project.root,
        env: withStandInGo(),
      });
      const theirs = JSON.parse(project.text('theirs/artifacts.json'))
        .filter(({ type, extra }) => /Archive|Checksum/.test(type) || extra?.Format === 'binary')
        .map(({ name, path }) => [name, contentsOf(project.path(path))]);

      runGoBuild(project, (await init(project)).workflow, 'v1.2.0');
      const ours = Array.from((await publishedAssets(project)).keys(), (name) => [
        name,
        contentsOf(project.path(`public/v1.2.0/${name}`)),
      ]);
      expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
    },
  );
});
