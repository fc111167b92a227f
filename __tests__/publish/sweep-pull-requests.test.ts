import { namesWith, projectFor } from '../support/destinations.js';
import { sweepRun } from '../support/sweep.js';
import { inTap } from '../support/taps.js';

const FEED = 'latest.json';
const custom = [{ feed: FEED, set: [{ at: ['version'], to: '{version}' }] }];
const feeds = [inTap(['custom'], { 'pull-request': true })];
const branchOf = (version) => `waybill/foo-custom-${version}`;

/** What the tap has before the release, beside its feed. */
const SCENARIOS = {
  'a new pull request, after a closed one and over a branch that was left'({ git }) {
    git.pulls.close(git.pulls.get(1));
    git.commit(branchOf('1.1.0'), { left: 'over' });
  },
  'a commit to an open pull request, and the closing of a second'({ git }) {
    git.commit(branchOf('1.1.0'), { left: 'over' });
    git.pulls.open({ head: branchOf('1.1.0'), base: 'main' });
  },
};

for (const name of namesWith('branches')) {
  for (const [title, arrange] of Object.entries(SCENARIOS)) {
    sweepRun(name, title, {
      tag: 'v1.1.0',
      // Other sweeps cover the release, and reads that no write comes before.
      only: (...pair) => pair.some((it) => it?.write && /acme(\/|%2F)tap/.test(it.path)),
      project: (server) =>
        projectFor(server, { keys: { feeds }, config: { files: [], formats: { custom } } }),
      prepare({ tap }) {
        const { git } = tap.state;
        const main = git.commit('main', { [FEED]: '{"version": "0.9.0"}' });
        git.commit(branchOf('1.0.0'), { [FEED]: '{"version": "1.0.0"}' }, 'Add foo 1.0.0', main);
        git.pulls.open({ head: branchOf('1.0.0'), base: 'main' });
        arrange(tap.state);
        return { TAP_TOKEN: tap.token };
      },
      broken(server) {
        const { branches } = server.tap.state.git;
        const isNamed = [...branches.keys()].some((it) =>
          server.tap.branchFiles(it).get(FEED)?.includes('1.1.0'),
        );
        return isNamed && !server.publicFiles('v1.1.0') ? ['the feed is ahead of the release'] : [];
      },
      state: ({ tap, url }) => ({ tap: tap.state.git.snapshot(url), pulls: tap.pullRequests() }),
    });
  }
}
