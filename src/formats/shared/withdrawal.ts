import { posix } from 'node:path';
import { Content } from '../../io/content.js';
import { isError, warning } from '../../io/findings.js';
import { parkedPath } from '../../release/feed.js';
import { isMissingKey } from '../../release/keys.js';
import { compareVersions } from '../../release/version.js';
import type {
  BuildInput,
  Built,
  CurrentFeed,
  FeedWithdrawal,
  Target,
  WithdrawInput,
} from '../contract.js';
import { decoded } from './urls.js';

// This file holds what the formats' withdrawals share.

/** Whether a feed's version is `version`. The feed may spell it with a leading v. */
export const isVersion = (text: string | undefined, version: string): boolean =>
  text !== undefined && compareVersions(text.replace(/^v(?=\d)/i, ''), version) === 0;

export const isWithdrawn = ({ withdrawn }: Target, text: string | undefined): boolean =>
  withdrawn.some(({ version }) => isVersion(text, version));

export const isAssetOf = ({ assetBase }: { assetBase: string }, url: string | undefined): boolean =>
  url !== undefined && decoded(url).startsWith(`${decoded(assetBase)}/`);

/**
 * Says what an updater does once its feed has dropped `version`. No updater goes back by itself.
 */
export const noLongerOffered = (version: string, offered?: string): string =>
  `Clients are ${offered === undefined ? 'no longer offered' : `offered ${offered}, and not`} ${version}. Those that have it keep it until a higher version comes out.`;

/** Returns the files of a change that only rewrites a feed's document. */
export const withText = ({ feed }: CurrentFeed, text: string): Map<string, Content> =>
  new Map([[posix.basename(feed.path), Content.of(text)]]);

/** Describes how a format whose feeds offer a single version goes back to an earlier release. */
export interface GoingBack<Options> {
  /** Reads the version that a feed offers. */
  versionOf(feed: CurrentFeed): string | undefined;
  /** Whether a feed may go back to a prerelease. A feed that takes none gets the stable version. */
  readonly prereleases: boolean;
  build(input: BuildInput<Options>): Promise<Built>;
}

/**
 * Builds an earlier release again, and returns its changes to the feeds. If that fails, this
 * returns a warning that says what to do by hand. Only a missing key stops the whole withdrawal.
 */
export async function buildEarlier<Options>(
  input: WithdrawInput<Options>,
  prereleases: boolean,
  build: GoingBack<Options>['build'],
) {
  const findings = input.findings.fork();
  const built = await findings.attempt(async () => {
    const earlier = await input.fallback({ prereleases });
    if (!earlier) return undefined;
    const { feeds = [] } = await build({ ...earlier, findings });
    return { version: earlier.release.version, feeds };
  });
  // Other findings are dropped. They concern publishing the earlier release, which is already done.
  input.findings.add(findings.all.filter(isMissingKey));
  const [obstacle] = findings.all.filter((it) => isError(it) && !isMissingKey(it));
  return obstacle ? { obstacle } : { built };
}

export function leftToPerson(
  { release, findings }: WithdrawInput<unknown>,
  { feed }: CurrentFeed,
  obstacle: { message: string; remedy: string },
): FeedWithdrawal {
  findings.add(
    warning(
      `${feed.path} still offers ${release.version}, since it cannot go back. ${obstacle.message}`,
      `Revert the change that added ${release.version} to it, or release a higher version. Or else: ${obstacle.remedy}`,
      feed.place,
    ),
  );
  return { feed, effect: `Clients are still offered ${release.version}.` };
}

/**
 * Removes a feed when no earlier release is left to offer. A feed that a person may have edited is
 * renamed instead, and the next release builds on that copy.
 */
function takeAway({ feed, document }: CurrentFeed, version: string): FeedWithdrawal {
  const name = posix.basename(feed.path);
  const effect = `No earlier version fits, so the file is gone until the next release. Clients that have ${version} keep it.`;
  if (feed.describesRelease || !document) return { feed, removed: [name], effect };
  const files = new Map([[parkedPath(name), Content.of(document.text)]]);
  return {
    feed,
    files,
    removed: [name],
    effect: `${effect} Its text waits in ${parkedPath(feed.path)}.`,
  };
}

/** Sets each feed that offers the withdrawn version back to the highest version that is left. */
export async function goBack<Options>(
  input: WithdrawInput<Options>,
  how: GoingBack<Options>,
): Promise<FeedWithdrawal[]> {
  const { version } = input.release;
  const published = input.feeds.filter(({ document }) => document);
  const results = new Map<CurrentFeed, FeedWithdrawal>();
  for (const it of published) {
    const offered = how.versionOf(it);
    if (!isVersion(offered, version))
      results.set(it, { feed: it.feed, effect: noLongerOffered(version, offered) });
  }
  for (const prereleases of how.prereleases ? [true, false] : [false]) {
    const open = published.filter((it) => !results.has(it));
    if (open.length === 0) break;
    const { built, obstacle } = await buildEarlier(input, prereleases, (it) => how.build(it));
    for (const it of open) {
      const change = built?.feeds.find(({ feed }) => feed === it.feed);
      if (change) results.set(it, { ...change, effect: noLongerOffered(version, built?.version) });
      else if (obstacle && !prereleases) results.set(it, leftToPerson(input, it, obstacle));
    }
  }
  return published.map((it) => results.get(it) ?? takeAway(it, version));
}
