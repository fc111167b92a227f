import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import { quote } from '../../io/wording.js';
import type { GithubApi } from './api.js';

/**
 * Describes a request that creates or publishes a release, so that its failure can be explained.
 */
export interface ReleaseWrite {
  readonly tag: string;
  /**
   * Whether the request makes GitHub create the tag, at a commit named by the request or by the
   * draft.
   */
  readonly makesTag: boolean;
  readonly draftId?: string;
  readonly discussionCategory?: string | undefined;
}

/**
 * Returns the error for a failed write to a release. GitHub uses the same status for a lost race
 * and for a permanent refusal, so this may make another request to tell them apart.
 */
export async function explainFailure(
  api: GithubApi,
  reply: Reply,
  write: ReleaseWrite,
): Promise<Error> {
  const { tag, draftId } = write;
  const { status, text } = reply;
  if (status === 422 && text.includes('already_exists')) {
    const remedy = `${tag} has a release that the token cannot see. Delete it, or use another tag.`;
    return new Rejection(reply.summary, remedy);
  }
  if (status === 422 && text.includes('immutable')) {
    if (!(await api.lacks([`/releases/tags/${encodeURIComponent(tag)}`])))
      return new ConcurrentWriteError(`Another job has published ${tag}`, 0);
    return reply.userError(
      `An immutable release has used ${tag}, and deleting it does not free the tag. This version needs a new tag.`,
    );
  }
  if (status === 422 && text.includes('target_commitish'))
    return reply.userError(`Push the tag ${tag} first, then run again.`);
  if (status === 404 && draftId !== undefined && (await api.lacks([`/releases/${draftId}`])))
    return new ConcurrentWriteError('The draft on GitHub has been removed', 0);
  return api.userError(
    reply,
    status === 403 || status === 404 ? remedyFor(api, reply, write) : undefined,
  );
}

function remedyFor(api: GithubApi, reply: Reply, write: ReleaseWrite): string {
  const { tag, makesTag, discussionCategory: category } = write;
  const first =
    category === undefined
      ? api.remedyFor(reply)
      : `Check that the repository has a discussion category ${quote(category)}, or correct discussion-category. The job also needs "discussions: write".`;
  if (!makesTag) return first;
  return `${first} If the commit for ${tag} changes workflow files, a workflow's token may not tag it: push the tag first.`;
}
