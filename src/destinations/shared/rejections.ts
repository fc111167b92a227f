import type { Reply } from '../../io/http/reply.js';
import { Rejection } from '../../io/http/retryable.js';
import type { NewPullRequest } from '../forge/feed-repository.js';

/** A file that a server has listed. Its id changes when another job replaces the file. */
export interface ListedFile {
  readonly id: string | number;
  readonly name: string;
}

/**
 * The error for a listed file whose download answers 404. The file was just removed, or the server
 * has lost it. Only repeated failures for the same id show the second case.
 */
export const missingDownload = ({ id, name }: ListedFile, reply: Reply): Rejection =>
  new Rejection(
    reply.summary,
    `The server lists ${name} but does not serve it. Check that the token may download it; if the file is lost, delete it there and run again.`,
    { base: String(id) },
  );

/**
 * Whether a refused commit may have lost a race. The forges word that in many ways, which change
 * between versions, so only the status is used.
 */
export const mayBeLostRace = ({ status }: Reply): boolean => [400, 404, 409, 422].includes(status);

/**
 * The error for a refused commit that may have lost a race. The branch is read again, and the
 * commit is retried. If the refusal repeats at the same `head`, there was no race, and the run
 * fails.
 */
export const refusedCommit = (
  branch: string,
  head: string | undefined,
  reply: Pick<Reply, 'summary'>,
  remedy = head === undefined
    ? `Check that no other branch's name is in the way, as feeds is for feeds/app, and that the repository's rules let the token create ${branch}.`
    : `Check that the repository's rules and hooks let the token push to ${branch}, and that no file or folder there is in a feed's way.`,
): Rejection =>
  new Rejection(`The branch ${branch} has not taken the commit: ${reply.summary}`, remedy, {
    base: `${branch} ${head ?? ''}`,
  });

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

/** The error for a download that is not the file which the server has listed. */
export const wrongDownload = ({ id, name }: ListedFile): Rejection =>
  new Rejection(
    `The server has sent other bytes for ${name} than it lists`,
    'Check that no sign-in page, proxy or virus scanner changes downloads, then run again.',
    { base: String(id) },
  );
