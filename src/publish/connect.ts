import type { Context } from '../ci/context.js';
import { findDestinations } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import type { Access, Destination, DestinationClient } from '../destinations/contract.js';
import type { Network } from '../io/http/client.js';
import { retry } from './retry.js';

/** Connects with no right to write and nothing to pack. */
export function connectToRead(
  destination: Destination,
  network: Network,
  context: Context,
): Promise<DestinationClient> {
  const access: Access = {
    network,
    secrets: context.environment.secrets,
    writes: false,
    findings: context.findings,
    pack: () => Promise.reject(new Error('Nothing is packed for reading')),
  };
  return destination.connect(access);
}

/** The tags that the project's destinations have published. */
export async function publishedTags(
  project: Project,
  network: Network,
  context: Context,
): Promise<string[]> {
  // Whatever is wrong with a destination shows, once, when it is used in earnest.
  const quiet = { ...context, findings: context.findings.fork() };
  const tags = [];
  for (const destination of await findDestinations(project, quiet.findings)) {
    const client = await quiet.findings.attempt(() => connectToRead(destination, network, quiet));
    const history = client ? await retry(context, () => client.history(false)) : [];
    tags.push(...history.map(({ tag }) => tag));
  }
  return tags;
}
