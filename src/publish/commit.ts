import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { gitCommit, gitCommitOfTag } from '../io/git.js';

/** The commit that dates the release: the tag's, or for a rolling release the job's. */
export const releaseCommit = ({ workspace: { root }, tag, config }: Project, context: Context) =>
  config.release.rolling
    ? gitCommit(root, context.environment.commit ?? 'HEAD', context)
    : gitCommitOfTag(root, tag, context);
