import { spawnSync } from 'node:child_process';
import { execute } from './conformance.js';
import { makeProject } from './project.js';
import { ROOT } from './runner.js';

/** Every later bundle must be able to build on what the bundles of these commits have published. */
export const RELEASED_COMMITS = {
  '0.1.0': 'dce66548241c11f22bd995bf0e3473d2c05df9a8',
  '0.2.0': 'd0498dc834eb17fea9eeeff91fc0d51c6b089e1f',
};

/**
 * Declares a suite that needs a released commit. In a clone without that commit, the suite skips
 * and says why.
 */
export function withRelease(version, title, body) {
  const commit = RELEASED_COMMITS[version];
  const { error, status } = spawnSync('git', ['cat-file', '-e', `${commit}:dist`], { cwd: ROOT });
  if (status === 0) return describe(title, body);
  const reason = `${title}: needs ${error ? 'git' : `a clone that has commit ${commit}`}`;
  if (process.env.WAYBILL_CONFORMANCE === 'required') throw new Error(reason);
  process.stderr.write(`Skipped: ${reason}\n`);
  return test.skip(reason, () => {});
}

/** Takes a released version's dist/ out of git, and returns its path. */
export function extractBundle(version) {
  const folder = makeProject();
  const args = ['archive', '--output', folder.path('dist.tar'), RELEASED_COMMITS[version], 'dist'];
  execute('git', args, { cwd: ROOT });
  execute('tar', ['-xf', 'dist.tar'], { cwd: folder.root });
  return folder.path('dist');
}
