import type { Context } from '../ci/context.js';
import type { Config } from '../config/config.js';
import { findDestinations } from '../config/destinations.js';
import { mapFeedLocations } from '../config/feed-locations.js';
import type { Project } from '../config/project.js';
import type { Connection, ListOptions, PublishedRelease } from '../destinations/connection.js';
import type { Access, Destination } from '../destinations/contract.js';
import type { Network } from '../io/http/client.js';
import { previousVersion } from '../release/version.js';
import { connectFeedStores, readFeedTokens } from './read/feed-stores.js';
import type { ConnectedDestination } from './read/state.js';
import { retry } from './retry.js';

/**
 * Connects to a destination for reading only, which works without a token where the destination is
 * public.
 */
export function connectToRead(
  destination: Destination,
  network: Network,
  context: Context,
): Promise<Connection> {
  const access: Access = {
    network,
    secrets: context.environment.secrets,
    writes: false,
    findings: context.findings,
    pack: () => Promise.reject(new Error('Nothing is packed for reading')),
  };
  return retry(context, () => destination.connect(access));
}

/** Connects to a destination, and to each branch or folder that holds its feeds. */
export async function connectWithFeeds(
  destination: Destination,
  config: Config,
  access: Pick<Access, 'network' | 'writes' | 'pack'>,
  context: Context,
): Promise<ConnectedDestination> {
  const { findings, environment } = context;
  const locations = mapFeedLocations(destination, config).values();
  const tokens = readFeedTokens(destination, locations, context, access.writes);
  const { publicUrls, feeds, ...connection } = await retry(context, () =>
    destination.connect({ ...access, findings, secrets: environment.secrets }),
  );
  const served = { ...destination, ...publicUrls };
  const feedLocations = mapFeedLocations(served, config);
  const feedStores = connectFeedStores(feeds, feedLocations.values(), tokens);
  return { ...connection, destination: served, feedLocations, feedStores };
}

/** Lists the public releases at all destinations of the project. */
export async function publishedReleases(
  project: Project,
  network: Network,
  context: Context,
  options?: ListOptions,
): Promise<PublishedRelease[]> {
  // Findings are dropped here, because they are reported when the command connects to the
  // destination again.
  const quiet = { ...context, findings: context.findings.fork() };
  const releases = [];
  for (const destination of await findDestinations(project, quiet.findings)) {
    const connection = await quiet.findings.attempt(() =>
      connectToRead(destination, network, quiet),
    );
    const history = connection
      ? await retry(context, () => connection.releases.listPublished(options))
      : [];
    releases.push(...history);
  }
  // A release that is withdrawn at one destination counts as withdrawn.
  const withdrawn = new Set(releases.filter((it) => it.withdrawn).map(({ tag }) => tag));
  return releases.map((it) => ({ ...it, withdrawn: withdrawn.has(it.tag) }));
}

/**
 * Finds the previous version, if the config needs it. The git tags may lack it, and do not show
 * which versions are withdrawn, so the destinations are asked.
 */
export async function findPrevious(project: Project, network: Network, context: Context) {
  const { config, previous, previousAsGiven } = project;
  const isNeeded = config.needsPrevious || (previous !== undefined && !!config.commitNotes);
  if (!isNeeded || previousAsGiven !== undefined) return previous;
  const options = previous === undefined ? undefined : { stopWhen: () => true };
  const releases = await publishedReleases(project, network, context, options);
  const tagsOf = (withdrawn: boolean) =>
    releases.filter((it) => it.withdrawn === withdrawn).map(({ tag }) => tag);
  return previous === undefined
    ? previousVersion(tagsOf(false), project, config.release.prerelease === false)
    : project.previousWithout(tagsOf(true));
}
