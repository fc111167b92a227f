import type { Finding } from '../io/findings.js';
import type { FeedCommit, FeedSnapshot } from './feed-contract.js';

/** A branch at one commit. */
export interface Branch {
  readonly files: Pick<FeedSnapshot, 'read' | 'namesIn' | 'has' | 'holds'>;
  readonly exists: boolean;
  /** Set where the forge says beforehand that the token may not push: what to do about it. */
  readonly pushRemedy?: string | undefined;
  /** With `newBranch`, the commit starts that branch, and this one stays as it is. */
  commit(commit: FeedCommit, newBranch?: string): Promise<void>;
}

/** What feeds need of one repository at a forge, with one token. */
export interface FeedRepository {
  readonly label: string;
  /** Asked once. Refuses if the repository is not there, or the token cannot see it. */
  defaultBranch(): Promise<string>;
  isPrivate(): Promise<boolean>;
  openBranch(name: string): Promise<Branch>;
  /** One that is already gone is no failure. */
  deleteBranch(name: string): Promise<void>;
  /** Errors for what would stop a commit to any branch, or the entry's pull request. */
  preflight(branch: string): Promise<Finding[]>;
  readonly pullRequests: PullRequestRoutes;
}

export interface ListedPullRequest {
  readonly number: number;
  readonly url: string;
  /** The branch that it comes from. */
  readonly head: string;
  readonly merged: boolean;
}

export interface NewPullRequest {
  readonly head: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
}

/** The listings leave out pull requests from forks, where anyone can name a branch as ours. */
export interface PullRequestRoutes {
  listOpen(base: string): Promise<ListedPullRequest[]>;
  /** Closed and merged ones: any from `head`, and a page of those that changed last. */
  listEnded(base: string, head: string): Promise<ListedPullRequest[]>;
  commitMessages(number: number): Promise<string[]>;
  /** Throws a Rejection if the branch has one already. */
  create(request: NewPullRequest): Promise<ListedPullRequest>;
  close(number: number): Promise<void>;
}
