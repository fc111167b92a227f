import { homesAt } from '../config/feed-homes.js';
import type { Destination, DestinationClient } from '../destinations/contract.js';
import type { FeedLocation, FeedStore } from '../destinations/feed-contract.js';
import { error, warning } from '../io/findings.js';
import type { BuildContext } from './build-context.js';

const homesOf = ({ project }: BuildContext, destination: Destination) =>
  new Set(homesAt(destination, project.config).values());

/**
 * Reads the token of each `token-env` variable, by variable name. A missing token is an error, except in a dry run,
 * which warns and reads with the forge's token.
 */
export function readFeedTokens(build: BuildContext, destination: Destination): Map<string, string> {
  const tokens = new Map<string, string>();
  for (const { entry, label } of homesOf(build, destination)) {
    const variable = entry?.['token-env'];
    if (!entry || variable === undefined || destination.serverUrl === undefined) continue;
    const { token, isJobToken } = build.environment.namedToken(variable, destination.serverUrl);
    if (token !== undefined) {
      tokens.set(variable, token);
      continue;
    }
    const cause = isJobToken
      ? "holds this job's own token, which goes to no other server"
      : 'is not set, or is empty';
    build.findings.add(
      (build.publishes ? error : warning)(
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
  build: BuildContext,
  destination: Destination,
  client: DestinationClient,
  tokens: ReadonlyMap<string, string>,
): Map<FeedLocation, FeedStore> {
  const stores = new Map<FeedLocation, FeedStore>();
  for (const home of homesOf(build, destination)) {
    const token = tokens.get(home.entry?.['token-env'] ?? '');
    const store = home.attached ? undefined : client.feedStore?.(home.entry, token);
    if (store) stores.set(home, store);
  }
  return stores;
}
