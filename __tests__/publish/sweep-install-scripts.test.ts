import { projectFor } from '../support/destinations.js';
import { archivesFor } from '../support/packages.js';
import { sha256 } from '../support/promises.js';
import { sweepRun } from '../support/sweep.js';

const builds = {};
beforeAll(async () => {
  for (const version of ['1.0.0', '1.1.0'])
    builds[version] = await archivesFor(version, ['linux-x86_64', 'windows-x86_64']);
});

/** Lists the downloads that a script names and that its release does not have. */
function missingDownloads(server, script = '') {
  const files = server.publicFiles(`v${/version ?= ?'(.*)'/.exec(script)?.[1]}`);
  const named = [...String(script).matchAll(/'(foo-\S+)'\D[^']*'([\da-f]{64})'/g)];
  if (script && named.length === 0) return ['a script names no download'];
  return named
    .filter(([, name, digest]) => sha256(files?.get(name) ?? '') !== digest)
    .map(([, name]) => `a script names the missing ${name}`);
}

// A bucket shows each file as it arrives, so it is where a script could get ahead of its downloads.
sweepRun('s3', 'with install scripts', {
  tag: 'v1.1.0',
  // The bucket's own sweep covers the reads.
  only: ({ write }) => write,
  project: (server) => projectFor(server, { config: { formats: { 'install-script': null } } }),
  async prepare(_server, project) {
    await project.write(builds['1.0.0']).succeed('publish --tag v1.0.0');
    project.write(builds['1.1.0']);
  },
  broken: (server) =>
    ['install.sh', 'install.ps1']
      .flatMap((name) => [server.feed(name), server.publicFiles('v1.1.0')?.get(name)])
      .flatMap((script) => missingDownloads(server, script)),
});
