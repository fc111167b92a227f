import type { Reply } from '../../io/http/reply.js';
import { Rejection } from '../../io/http/retryable.js';
import type { NewPullRequest } from '../forge/feed-repository.js';

/**
 * The error for a listed file whose download answers 404. The file was just removed, or the server
 * has lost it.
 */
export const missingDownload = (name: string, reply: Reply): Rejection =>
  new Rejection(
    reply.summary,
    `The server lists ${name} but does not serve it. Check that the token may download it; if the file is lost, delete it there and run again.`,
  );

/**
 * The error for a commit that the server refused as if another commit had come first. If the
 * refusal repeats at the same `head`, there was no race, and the run fails with the advice given
 * here.
 */
export const refusedCommit = (
  branch: string,
  head: string | undefined,
  reply: Pick<Reply, 'summary'>,
): Rejection =>
  new Rejection(
    `The branch ${branch} has not taken the commit: ${reply.summary}`,
    head === undefined
      ? `Check that no other branch's name is in the way, as feeds is for feeds/app, and that the repository's rules let the token create ${branch}.`
      : `Check that the repository's rules and hooks let the token push to ${branch}, and that no file or folder there is in a feed's way.`,
    { base: `${branch} ${head ?? ''}` },
  );

/**
 * The error for an upload that the server accepted but does not list. It is retried only a few
 * times, since each retry sends the whole file.
 */
export const unlistedUpload = (server: string, name: string): Rejection =>
  new Rejection(
    `${server} has taken ${name}, and does not list it`,
    'Check that the account may read what it uploads, and that the server neither renames files nor holds them back for a scan.',
  );

/**
 * The error for a refused pull request. Another job may have opened the same pull request, or
 * deleted its branch to recreate it.
 */
export const refusedPullRequest = ({ head, base }: NewPullRequest, reply: Reply): Rejection =>
  new Rejection(
    reply.summary,
    `The commit is on the branch ${head}. Open a pull request from it against ${base} yourself, or correct what the server names and run again.`,
    { base: head },
  );
