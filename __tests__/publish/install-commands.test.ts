import { execFileSync } from 'node:child_process';
import { shellArgument } from '../../src/release/install-commands.js';
import { makeProject } from '../support/project.js';
import { useServer } from '../support/releases.js';
import { buildPrograms, inTap, tapProject } from '../support/taps.js';

const start = useServer();
const onGithub = (entry) => ({
  github: { repository: 'acme/foo', feeds: [{ formats: ['homebrew', 'scoop'], ...entry }] },
});

async function commands(publish, { tag = 'v1.0.0', homebrew = null } = {}) {
  const config = { name: 'foo', formats: { homebrew, scoop: null }, publish };
  const report = await makeProject({ 'waybill.yml': config }).json(`info --tag ${tag}`);
  expect(report.findings).toEqual([]);
  return report.install?.map(({ command }) => command);
}

test.each(
  [
    [
      onGithub({ repository: 'Acme/homebrew-tap' }),
      'brew install acme/tap/foo',
      'scoop bucket add Acme https://github.com/Acme/homebrew-tap\nscoop install Acme/foo',
    ],
    [
      onGithub({ branch: 'main' }),
      'brew tap acme/foo https://github.com/acme/foo\nbrew install acme/foo/foo',
      'scoop bucket add acme https://github.com/acme/foo\nscoop install acme/foo',
    ],
    [
      { directory: { path: 'public', url: "https://example.org/o'foo" } },
      "scoop install 'https://example.org/o''foo/bucket/foo.json'",
    ],
    [
      onGithub({ branch: 'feeds' }),
      'scoop install https://raw.githubusercontent.com/acme/foo/feeds/bucket/foo.json',
    ],
  ].map(([publish, ...lines]) => [publish, lines]),
)('info has the install commands for %j', async (publish, expected) => {
  expect(await commands(publish)).toEqual(expected);
});

test('a prerelease has only the commands that install it', async () => {
  const homebrew = [{ cask: true }, { cask: true, feed: 'Casks/foo@rc.rb', prereleases: true }];
  expect(
    await commands(onGithub({ repository: 'acme/homebrew-tap' }), { tag: 'v1.0.0-rc.1', homebrew }),
  ).toEqual(['brew install --cask acme/tap/foo@rc']);
});

test('info, build and publish print the commands', async () => {
  const { server } = await start('github');
  const project = await buildPrograms(tapProject(server, [inTap(['homebrew'])]), '1.0.0');
  for (const command of ['info', 'build', 'publish'])
    expect((await project.succeed(`${command} --tag v1.0.0`)).stdout).toContain(
      `Install (Homebrew)\n  brew tap acme/tap ${server.url}/acme/tap\n  brew install acme/tap/foo\n`,
    );
});

(process.platform === 'win32' ? test.skip : test)('sh takes an argument as it is', () => {
  const texts = ["it's", '$HOME `id`', '-', '', 'a b;c', '~', '*'];
  const script = `printf '%s\\n' ${texts.map((it) => shellArgument(it, 'sh')).join(' ')}`;
  expect(execFileSync('sh', ['-c', script], { encoding: 'utf8' })).toBe(`${texts.join('\n')}\n`);
});
