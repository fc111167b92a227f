import * as v from 'valibot';
import type { Reply } from '../../io/http/reply.js';
import type { GithubApi } from './api.js';

/** Asks GitHub to generate release notes. The request stores nothing, so it is safe to repeat. */
export function requestNotes(
  api: GithubApi,
  tag: string,
  previousTag?: string,
  commit?: string,
): Promise<Reply> {
  const json = { tag_name: tag, target_commitish: commit, previous_tag_name: previousTag };
  return api.send('POST', '/releases/generate-notes', { json, repeatable: true });
}

export async function generateNotes(
  api: GithubApi,
  tag: string,
  previousTag: string | undefined,
  commit: string | undefined,
): Promise<string> {
  const reply = await requestNotes(api, tag, previousTag, commit);
  if (reply.status === 400 && previousTag !== undefined) {
    throw reply.userError(
      `The generated notes are to start at ${previousTag}. Push that tag, or name another with --previous.`,
    );
  }
  return api.take(v.object({ body: v.string() }), reply).body;
}
