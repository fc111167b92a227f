import type { Reply } from '../io/http/reply.js';
import { Rejection } from '../io/http/retryable.js';
import type { NewPullRequest } from './feed-repository.js';

/** A listed file that answers 404: removed a moment ago, or lost from the server's storage. */
export const missingDownload = (name: string, reply: Reply): Rejection =>
  new Rejection(
    reply.summary,
    `The server lists ${name} but does not serve it. Check that the token may download it; if the file is lost, delete it there and run again.`,
  );

/** A commit that was refused as if another had come first. If `head` has not moved, none has. */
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

/** Each try sends the file once more, so there are few. */
export const unlistedUpload = (server: string, name: string): Rejection =>
  new Rejection(
    `${server} has taken ${name}, and does not list it`,
    'Check that the account may read what it uploads, and that the server neither renames files nor holds them back for a scan.',
  );

/** Another job may have opened it, or deleted its branch to build that again. */
export const refusedPullRequest = ({ head, base }: NewPullRequest, reply: Reply): Rejection =>
  new Rejection(
    reply.summary,
    `The commit is on the branch ${head}. Open a pull request from it against ${base} yourself, or correct what the server names and run again.`,
    { base: head },
  );
