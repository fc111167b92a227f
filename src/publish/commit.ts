import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { gitCommit, gitCommitOfTag } from '../io/git.js';

/**
 * Finds the commit that gives the release its timestamp: the tag's commit, or for a rolling release the CI job's
 * commit.
 */
export const releaseCommit = ({ workspace: { root }, tag, config }: Project, context: Context) =>
  config.release.rolling
    ? gitCommit(root, context.environment.commit ?? 'HEAD', context)
    : gitCommitOfTag(root, tag, context);
