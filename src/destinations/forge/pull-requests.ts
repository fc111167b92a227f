import { type Finding, type UserError, userError } from '../../io/findings.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { listOf } from '../../io/wording.js';
import { commitMessage, withdrawalMessage } from '../../release/feed.js';
import type { Identity } from '../../release/release.js';
import type { FeedCommit, FeedEntry, FeedSnapshot, PullRequest } from '../feed-contract.js';
import type { Branch, FeedRepository, ListedPullRequest } from './feed-repository.js';

/** An entry of `feeds` that sets `pull-request`, together with the release whose feeds go there. */
interface Target {
  readonly repository: FeedRepository;
  readonly base: string;
  readonly entry: FeedEntry;
  readonly job: Identity;
  readonly preflight: (name: string, branch: Branch | undefined) => Promise<Finding[]>;
}

const refPart = (text: string) =>
  text.replace(/[^\p{L}\p{N}_.+-]+/gu, '-').replace(/\.(?=\.|lock$|$)/g, '-');

const prefixOf = ({ job, entry }: Target) =>
  `waybill/${refPart([job.name, ...entry.formats.toSorted()].join('-'))}-`;

const ownBranch = (target: Target) => prefixOf(target) + refPart(target.job.version);

/** A version's second branch ends in `@2`, its third in `@3`, and so on. */
const isOwn = (target: Target, { head }: ListedPullRequest) =>
  head.replace(/@\d+$/, '') === ownBranch(target);

/**
 * Whether a pull request was opened for this entry of `feeds`. A version must follow the branch
 * prefix, because the prefix `foo-helm-` also matches the branches of `foo-helm-scoop-`.
 */
function isOfEntry(target: Target, pullRequest: ListedPullRequest): boolean {
  const [prefix, { head }] = [prefixOf(target), pullRequest];
  if (isOwn(target, pullRequest)) return true;
  return head.startsWith(prefix) && /^[^-]*\d/.test(head.slice(prefix.length));
}

/**
 * Lists the entry's open pull requests, oldest first, so that parallel jobs all pick the same pull
 * request.
 */
async function listOpen(target: Target): Promise<ListedPullRequest[]> {
  const all = await target.repository.pullRequests.listOpen(target.base);
  return all.filter((it) => isOfEntry(target, it)).sort((a, b) => a.number - b.number);
}

export const noBaseBranch = (label: string, branch: string, entry: FeedEntry): UserError =>
  userError(
    `${label} has no branch ${branch} to open a pull request against.`,
    'Push that branch first, or correct branch. An empty repository needs a first commit.',
    entry.at('branch'),
  );

/**
 * Opens the feeds on the branch of the entry's open pull request, or on the base branch if none is
 * open.
 */
export async function openThroughPullRequest(target: Target): Promise<FeedSnapshot> {
  const [open] = await listOpen(target);
  const name = open?.head ?? target.base;
  const branch = await target.repository.openBranch(name);
  if (!branch.exists) {
    const { label } = target.repository;
    if (!open) throw noBaseBranch(label, name, target.entry);
    const message = `${label} has no branch ${name}, which ${open.url} comes from.`;
    throw userError(message, 'Close that, or restore the branch.');
  }
  return open ? addingTo(target, branch, open) : opening(target, branch);
}

function addingTo(target: Target, branch: Branch, open: ListedPullRequest): FeedSnapshot {
  const pullRequest: PullRequest = { url: open.url, state: 'open' };
  return {
    ...branch.files,
    pullRequest,
    preflight: () => target.preflight(open.head, branch),
    async closedPullRequest() {
      // A closed pull request that is newer than the open one was only a duplicate, so it is
      // ignored.
      const ended = await target.repository.pullRequests.listEnded(target.base, ownBranch(target));
      return findClosed(
        target,
        ended.filter(({ number }) => number < open.number),
      );
    },
    async commit(commit) {
      await assertOldest(target, open);
      if (await wouldBeEmpty(target, open, commit)) {
        await target.repository.pullRequests.close(open.number);
        return { url: open.url, state: 'closed' };
      }
      await branch.commit(commit);
      // The pull request is checked again, since a commit made just after a merge would never reach
      // the base branch.
      await assertOldest(target, open);
      return pullRequest;
    },
  };
}

/**
 * Whether a commit takes back the last change that a pull request makes. It does if it withdraws
 * the last version that is added there, or undoes the last withdrawal. A pull request with any
 * other commit, such as a person's, is never empty.
 */
async function wouldBeEmpty(target: Target, { number }: ListedPullRequest, commit: FeedCommit) {
  const { job, repository } = target;
  const messages = [...(await repository.pullRequests.commitMessages(number)), commit.message];
  const subjects = messages.map((it) => it.trim());
  const cancelOut = subjects.every((subject) => {
    const release = { ...job, version: subject.slice(subject.lastIndexOf(' ') + 1) };
    const pair = [commitMessage(release), withdrawalMessage(release)];
    // A version's commits cancel out if the last one is the opposite of the first.
    const ofVersion = subjects.filter((it) => pair.includes(it));
    return pair.includes(subject) && ofVersion[0] !== ofVersion.at(-1);
  });
  if (!cancelOut || commit.message === withdrawalMessage(job)) return cancelOut;
  // A release that was deleted and published again may have other files than it had before.
  return hasCommit(await repository.openBranch(target.base), commit);
}

/**
 * Chooses the branch for a new pull request. A branch `isReady` if an earlier run made the commit on
 * it and stopped before it could open the pull request. Any other branch that exists is passed over.
 * It is not deleted and made again, because Gitea handles a deletion a moment later, and then closes
 * the new pull request.
 */
async function chooseBranch(target: Target, commit: FeedCommit, ended: ListedPullRequest[]) {
  for (let number = 1; ; number++) {
    const head = ownBranch(target) + (number === 1 ? '' : `@${number}`);
    const branch = await target.repository.openBranch(head);
    if (!branch.exists) return { head, isReady: false };
    const isUsed = ended.some((it) => it.head === head);
    if (!isUsed && (await hasCommit(branch, commit))) return { head, isReady: true };
  }
}

function opening(target: Target, base: Branch): FeedSnapshot {
  const { repository, job, entry } = target;
  const { pullRequests } = repository;
  let ended: Promise<ListedPullRequest[]> | undefined;
  const listEnded = () => (ended ??= pullRequests.listEnded(target.base, ownBranch(target)));
  return {
    ...base.files,
    preflight: () => target.preflight(ownBranch(target), undefined),
    closedPullRequest: async () => findClosed(target, await listEnded()),
    async commit(commit) {
      const { head, isReady } = await chooseBranch(target, commit, await listEnded());
      await assertOldest(target, undefined);
      if (!isReady) await base.commit(commit, head);
      const created = await pullRequests.create({
        head,
        base: target.base,
        // The title names no version, because later releases add commits to the same pull request.
        title: `Update ${job.name} for ${listOf(entry.formats)}`,
        body: 'Waybill adds a commit here for each release, until this is merged or closed.',
      });
      const [oldest] = await listOpen(target);
      if (oldest && oldest.number < created.number) throw anotherIsOpen(oldest);
      return { url: created.url, state: 'open' };
    },
  };
}

const anotherIsOpen = ({ url }: ListedPullRequest) =>
  new ConcurrentWriteError(`Another job has opened ${url}`, 0);

/**
 * Throws a ConcurrentWriteError unless `expected` is the entry's oldest open pull request. If two
 * jobs opened pull requests at the same moment, the job that opened the newer one closes it here.
 */
async function assertOldest(target: Target, expected: ListedPullRequest | undefined) {
  const [oldest, ...newer] = await listOpen(target);
  if (expected && oldest?.number !== expected.number)
    throw new ConcurrentWriteError(`${expected.url} has just been merged or closed`, 0);
  if (!expected && oldest) throw anotherIsOpen(oldest);
  const own = newer.find((it) => isOwn(target, it));
  if (own) await target.repository.pullRequests.close(own.number);
}

/**
 * Finds a pull request that contained this version and was closed without a merge. That is either
 * the version's own pull request, or an earlier version's to which this version was added.
 */
async function findClosed(
  target: Target,
  ended: readonly ListedPullRequest[],
): Promise<PullRequest | undefined> {
  const newestFirst = ended
    .filter((it) => isOfEntry(target, it))
    .sort((a, b) => b.number - a.number);
  const own = newestFirst.find((it) => isOwn(target, it));
  if (own) return own.merged ? undefined : { url: own.url, state: 'closed' };
  const subject = commitMessage(target.job);
  for (const it of newestFirst.filter(({ merged }) => !merged)) {
    const messages = await target.repository.pullRequests.commitMessages(it.number);
    if (messages.some((message) => message.trim() === subject))
      return { url: it.url, state: 'closed' };
  }
  return undefined;
}

async function hasCommit({ files }: Branch, commit: FeedCommit): Promise<boolean> {
  for (const [path, content] of commit.files) if (!(await files.holds(path, content))) return false;
  for (const path of commit.removed) if (await files.has(path)) return false;
  return true;
}
