import { type Finding, formatFinding, isError } from '../../io/findings.js';
import type { CurrentFeed } from '../contract.js';

/**
 * Drops the warnings that a published feed already had before this release, since they would return
 * with every release. They are shown once, when the feed is taken over from the checkout, and by
 * `lint`. Errors stay, because the feed's clients fail on them until someone mends the feed.
 */
export function withoutOldWarnings(
  findings: Iterable<Finding>,
  lintBefore: () => Iterable<Finding>,
  { isPublished }: Pick<CurrentFeed, 'isPublished'>,
): Finding[] {
  const all = [...findings];
  // Linting a long feed a second time is slow, so it is done only if something could be dropped.
  if (!isPublished || all.every(isError)) return all;
  const old = new Set(Array.from(lintBefore(), formatFinding));
  return all.filter((it) => isError(it) || !old.has(formatFinding(it)));
}
