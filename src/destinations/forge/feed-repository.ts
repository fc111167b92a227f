import type { Finding } from '../../io/findings.js';
import type { FeedCommit, FeedSnapshot } from '../feed-contract.js';

/** A git branch as it is at one commit. */
export interface Branch {
  readonly files: Pick<FeedSnapshot, 'read' | 'namesIn' | 'has' | 'holds'>;
  readonly exists: boolean;
  /**
   * Advice for the user if the forge says in advance that the token may not push to this branch.
   */
  readonly pushRemedy?: string | undefined;
  /**
   * Commits to this branch. If `newBranch` is given, the commit goes to a new branch of that name
   * instead.
   */
  commit(commit: FeedCommit, newBranch?: string): Promise<void>;
}

/** The operations that feeds need on one repository at a forge, all made with the same token. */
export interface FeedRepository {
  readonly label: string;
  /**
   * Returns the default branch's name. Throws if the repository does not exist or the token cannot
   * see it.
   */
  defaultBranch(): Promise<string>;
  isPrivate(): Promise<boolean>;
  openBranch(name: string): Promise<Branch>;
  /**
   * Reports problems of the repository or the token that would make a commit or a pull request
   * fail.
   */
  preflight(branch: string): Promise<Finding[]>;
  readonly pullRequests: PullRequestRoutes;
}

export interface ListedPullRequest {
  readonly number: number;
  readonly url: string;
  /** The pull request's source branch. */
  readonly head: string;
  readonly merged: boolean;
}

export interface NewPullRequest {
  readonly head: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
}

/**
 * A forge's API calls for pull requests. The listings leave out pull requests from forks, because
 * anyone can give a fork's branch the name that Waybill uses.
 */
export interface PullRequestRoutes {
  listOpen(base: string): Promise<ListedPullRequest[]>;
  /**
   * Lists closed and merged pull requests: those from the branch `head`, and one page of the most
   * recently updated.
   */
  listEnded(base: string, head: string): Promise<ListedPullRequest[]>;
  /** Lists the messages of a pull request's commits, oldest first. */
  commitMessages(number: number): Promise<string[]>;
  /**
   * Opens a pull request. Throws a Rejection if the source branch already has an open pull request.
   */
  create(request: NewPullRequest): Promise<ListedPullRequest>;
  close(number: number): Promise<void>;
}
