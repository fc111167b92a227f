import { namesWith, projectFor, release } from '../support/destinations.js';
import { brokenPromises } from '../support/promises.js';
import { commitIn } from '../support/releases.js';
import { sweepRun } from '../support/sweep.js';

const feedOf = (server) =>
  server.feed?.('update.xml') ?? server.branchFiles?.('feeds')?.get('update.xml');

/** Sweeps a withdrawal of 1.1.0, or its undo, after these versions were published. */
function sweepWithdrawal(name, title, { keys, versions = ['1.0.0', '1.1.0'], undo = false } = {}) {
  sweepRun(name, title, {
    tag: 'v1.1.0',
    command: 'withdraw',
    flags: undo ? '--undo' : '',
    project(server) {
      const project = projectFor(server, { keys });
      // Only its git tag tells a release that Tuleap hides from one that never existed.
      if (name === 'tuleap') commitIn(project, { tag: 'v1.1.0' });
      return project;
    },
    async prepare(_server, project) {
      for (const version of versions) await release(project, version);
      project.write({ dist: null, app: null });
      if (undo) await project.succeed('withdraw --tag v1.1.0');
    },
    broken: (server) =>
      versions.flatMap((it) => brokenPromises(server, { tag: `v${it}`, feed: feedOf(server) })),
  });
}

const ON_BRANCH = { 'feed-branch': 'feeds' };
for (const name of namesWith('branches')) {
  sweepWithdrawal(name, 'from a branch', { keys: ON_BRANCH });
  sweepWithdrawal(name, "from a higher release's copy", { versions: ['1.0.0', '1.1.0', '1.2.0'] });
}
sweepWithdrawal('github', 'undone', { keys: ON_BRANCH, undo: true });
sweepWithdrawal('s3', 'from a bucket');
sweepWithdrawal('tuleap', 'by hiding');
