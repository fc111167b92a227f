import { error, type Finding, warning } from '../../io/findings.js';
import type { FeedBranch } from '../feed-branch.js';
import { noTag } from '../forge-tags.js';
import { type GitlabApi, permissionRemedy, type ProjectJson } from './api.js';
import { pushRemedy } from './feed-branch.js';
import type { GitlabOptions } from './schema.js';

const DEVELOPER = 30;

/** A run that has nothing to commit needs no more than the job's token. A dry run only warns. */
export function* checkFeedBranch(
  api: GitlabApi,
  options: GitlabOptions,
  feedBranch: FeedBranch | undefined,
  writes: boolean,
): Iterable<Finding> {
  const branch = options['feed-branch'];
  if (branch === undefined || !feedBranch?.outdated) return;
  const report = writes ? error : warning;
  const where = `the branch ${branch} of ${api.address.label}`;
  if (!api.personal) {
    yield report(
      `A commit to ${where} needs GITLAB_TOKEN, since CI_JOB_TOKEN cannot commit.`,
      'Set GITLAB_TOKEN to a token with the api scope; or remove feed-branch, to attach feeds to the release.',
      options.at('feed-branch'),
    );
  } else if (feedBranch.head?.canPush === false) {
    yield report(
      `The token may not push to ${where}.`,
      pushRemedy(branch),
      options.at('feed-branch'),
    );
  }
}

/** Without the tag or its commit, the uploads could never become a release. A dry run only warns. */
export async function checkTag(
  api: GitlabApi,
  tag: string,
  commit: string | undefined,
  writes: boolean,
): Promise<Finding[]> {
  const routes = [`/repository/tags/${encodeURIComponent(tag)}`];
  if (commit !== undefined) routes.push(`/repository/commits/${encodeURIComponent(commit)}`);
  if (!(await api.lacks(routes))) return [];
  return [{ ...noTag(api.address.label, tag), severity: writes ? 'error' : 'warning' }];
}

/** No route tells what a job's token may do, and an administrator needs no membership. */
export async function checkRole(api: GitlabApi): Promise<Finding[]> {
  if (!api.personal) return [];
  const { permissions = {} } = await api.get<ProjectJson>('');
  const levels = Object.values(permissions).flatMap((it) => it?.access_level ?? []);
  if (levels.length === 0 || Math.max(...levels) >= DEVELOPER) return [];
  return [error(`The token may not write to ${api.address.label}.`, permissionRemedy(api.address))];
}
