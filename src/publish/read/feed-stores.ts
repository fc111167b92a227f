import type { Context } from '../../ci/context.js';
import type { FeedHost } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import type { FeedLocation, FeedStore } from '../../destinations/feed-contract.js';
import { error, warning } from '../../io/findings.js';

/**
 * Reads the token of each `token-env` variable, by variable name. A missing token is an error,
 * except in a dry run, which warns and reads with the forge's token.
 */
export function readFeedTokens(
  { serverUrl }: Destination,
  locations: Iterable<FeedLocation>,
  { environment, findings }: Pick<Context, 'environment' | 'findings'>,
  writes: boolean,
): Map<string, string> {
  const tokens = new Map<string, string>();
  for (const { entry, label } of locations) {
    const variable = entry?.['token-env'];
    if (!entry || variable === undefined || serverUrl === undefined) continue;
    const { token, isJobToken } = environment.namedToken(variable, serverUrl);
    if (token !== undefined) {
      tokens.set(variable, token);
      continue;
    }
    const cause = isJobToken
      ? "holds this job's own token, which goes to no other server"
      : 'is not set, or is empty';
    findings.add(
      (writes ? error : warning)(
        `There is no token for the feeds in ${label}: ${variable} ${cause}.`,
        `Set ${variable} to a token that may write there. In a workflow, pass the secret under env.`,
        entry.at('token-env'),
      ),
    );
  }
  return tokens;
}

/** Creates a connection to each branch or folder that holds feeds, without making a request. */
export function connectFeedStores(
  host: FeedHost | undefined,
  locations: Iterable<FeedLocation>,
  tokens: ReadonlyMap<string, string>,
): Map<FeedLocation, FeedStore> {
  const stores = new Map<FeedLocation, FeedStore>();
  for (const location of new Set(locations)) {
    if (location.attached) continue;
    if (!host) throw new Error(`${location.label} has a location for feeds, but no FeedHost`);
    stores.set(
      location,
      host.open(location.entry, tokens.get(location.entry?.['token-env'] ?? '')),
    );
  }
  return stores;
}
