import { type Delivery, Memory } from '../../destinations/reconcile/delivery.js';
import { refusal } from '../../io/findings.js';
import type { Network } from '../../io/http/client.js';
import type { Feed } from '../../release/feed.js';
import { selectFiles } from '../../release/files.js';
import type { Request } from '../contract.js';
import { type Materials, pack, plannerFor } from './planner.js';
import type { Gathered } from './release.js';
import { canHold, feedsOf, type Route } from './routes.js';

/** Connects to one destination, and puts together all that the reconciler needs for it. */
export async function prepareDelivery(
  materials: Materials & { readonly release: Gathered },
  route: Route,
  request: Request,
  network: Network,
): Promise<Delivery> {
  const { project, release, scratch, context } = materials;
  const { environment, findings, clock, log } = context;
  const { site, options } = route;
  if (request.draft && site.page.draft === undefined) {
    throw refusal(`There are no drafts at ${site.label}.`, 'Publish without draft.', options.at());
  }
  const store = await site.connect({
    network,
    findings,
    secrets: environment.secrets,
    writes: !request.dryRun,
    pack: (format, files) => pack(materials, route, format, files),
  });
  const holds = (feed: Feed) => canHold(site, feed);
  // Another repository does not have this one's commits.
  const ownRepository = site.repository === project.forge?.repository;
  // A mirror may not have the tag yet.
  const ownServer = site.assetBase?.startsWith(`${project.forge?.serverUrl ?? ''}/`) ?? false;
  const tagIsThere = (ownServer && environment.tag === release.tag) || !ownRepository;
  return {
    ...{ site, store, scratch, findings, clock, log },
    identity: project,
    workspace: project.workspace,
    onConflict: project.config.onConflict,
    plan: plannerFor(materials, route, holds),
    hasFeeds: feedsOf(project.config).some(holds),
    fileNames: selectFiles(release.files, options.only).map(({ name }) => site.storedName(name)),
    memory: new Memory(),
    page: {
      title: request.title ?? site.page.title ?? release.tag,
      notes: release.notes,
      generateNotes: request.generateNotes ?? site.page.generateNotes ?? false,
      prerelease: site.page.prerelease ?? release.prerelease,
      draft: request.draft ?? site.page.draft ?? false,
      latest: site.page.latest,
      commit: tagIsThere ? undefined : (release.commit ?? environment.commit),
    },
  };
}
