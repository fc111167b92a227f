import type { Access, Store } from '../../destinations/contract.js';
import { persist } from '../../destinations/reconcile/persist.js';
import type { Network } from '../../io/http/client.js';
import type { Context } from '../contract.js';
import type { Project } from './project.js';
import { findRoutes, type Route } from './routes.js';

/** Connects with no right to write and nothing to pack. */
export function connectToRead({ site }: Route, network: Network, context: Context): Promise<Store> {
  const access: Access = {
    network,
    secrets: context.environment.secrets,
    writes: false,
    findings: context.findings,
    pack: () => Promise.reject(new Error('Nothing is packed for reading')),
  };
  return site.connect(access);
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
  for (const route of await findRoutes(project, quiet.findings)) {
    const store = await quiet.findings.attempt(() => connectToRead(route, network, quiet));
    const history = store ? await persist(context, () => store.history(false)) : [];
    tags.push(...history.map(({ tag }) => tag));
  }
  return tags;
}
