import { userError } from '../../io/findings.js';
import { Rejection, ServerError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { ForgeApi } from '../forge/api.js';

export const protectionRemedy = (tag: string): string =>
  `Push the tag first, or allow the token's user in the tag protection for ${tag}.`;

/**
 * Explains a 500 response to publishing a draft. Gitea creates a missing tag at that moment, and
 * answers with an empty 500 if it cannot. If the tag exists, the 500 is an ordinary server error
 * and is returned unchanged.
 */
export async function explainPublishing(
  api: ForgeApi,
  thrown: unknown,
  tag: string,
  target: string | undefined,
): Promise<unknown> {
  if (!(thrown instanceof ServerError) || thrown.status !== 500) return thrown;
  if (!(await api.lacks([`/tags/${encodePath(tag)}`]))) return thrown;
  if (target && (await api.lacks([`/git/commits/${encodeURIComponent(target)}`]))) {
    return userError(
      `${thrown.message}: it cannot make the tag ${tag} at ${target}, which it does not have.`,
      `Push that commit, or the tag ${tag}, then run again.`,
    );
  }
  // The tag is probably protected, but only an administrator can check that. One retry rules out a
  // temporary fault.
  const message = `${thrown.message}, as it does when the token may not make the tag ${tag}`;
  return new Rejection(message, protectionRemedy(tag), { tries: 2 });
}
