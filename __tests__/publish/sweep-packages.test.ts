import { projectFor } from '../support/destinations.js';
import { programFor } from '../support/packages.js';
import { sweepRun } from '../support/sweep.js';

// GitHub stores the ~ of a prerelease's packages as a dot.
sweepRun('github', 'Linux packages, each with its checksum file', {
  tag: 'v1.1.0-rc.1',
  project: (server) =>
    projectFor(server, {
      config: { files: ['foo'], formats: { deb: null, rpm: null, checksums: { each: true } } },
    }).write({ foo: programFor('linux-x86_64'), 'NOTES.md': 'New' }),
  prepare() {},
  broken(server, whole) {
    const files = server.publicFiles('v1.1.0-rc.1');
    const isWhole = [...whole].every(([name, bytes]) => files?.get(name)?.equals(bytes));
    return !files || isWhole ? [] : ['the release is public without all its files'];
  },
});
