import type { Context } from '../ci/context.js';
import { findDestinations } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import type { Connection } from '../destinations/connection.js';
import type { Access, Destination } from '../destinations/contract.js';
import type { Network } from '../io/http/client.js';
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

/** Lists the tags of the public releases at all destinations of the project. */
export async function publishedTags(
  project: Project,
  network: Network,
  context: Context,
): Promise<string[]> {
  // Findings are dropped here, because they are reported when the command connects to the
  // destination again.
  const quiet = { ...context, findings: context.findings.fork() };
  const tags = [];
  for (const destination of await findDestinations(project, quiet.findings)) {
    const connection = await quiet.findings.attempt(() =>
      connectToRead(destination, network, quiet),
    );
    const history = connection
      ? await retry(context, () => connection.releases.listPublished())
      : [];
    tags.push(...history.map(({ tag }) => tag));
  }
  return tags;
}
