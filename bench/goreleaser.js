import { execFileSync } from 'node:child_process';
import { stringify } from 'yaml';
import { writeFiles } from './inputs.js';

/**
 * Makes a folder into a project that GoReleaser publishes to the local GitHub, and returns how to
 * run it. `settings` are added to a config that builds and writes nothing.
 */
export function goreleaserIn(folder, server, settings) {
  const { GITHUB_API_URL: api, GITHUB_TOKEN } = server.env;
  const config = {
    version: 2,
    project_name: 'foo',
    dist: 'goreleaser-out',
    // GoReleaser always asks Go for the module's name, and any answer will do.
    gomod: { gobinary: 'echo' },
    builds: [{ skip: true }],
    checksum: { disable: true },
    changelog: { disable: true },
    github_urls: { api: `${api}/`, upload: `${server.uploadsUrl}/`, download: server.url },
    ...settings,
    release: { github: { owner: 'acme', name: 'foo' }, ...settings.release },
  };
  writeFiles(folder, { '.goreleaser.yml': stringify(config), '.gitignore': '*\n' });
  const git = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'ignore' });
  const author = ['-c', 'user.name=Benchmark', '-c', 'user.email=bench@example.org'];
  git('init');
  git(...author, 'commit', '--allow-empty', '--message', 'Release');
  git('tag', 'v1');
  git('remote', 'add', 'origin', `${server.url}/acme/foo.git`);
  // By default GoReleaser sends one file for each core. It gets as many at once as Waybill sends.
  const command = ['goreleaser', 'release', '--clean', '--parallelism', '16'];
  return { command, env: { GITHUB_TOKEN } };
}
