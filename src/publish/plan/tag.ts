import type { Destination } from '../../destinations/contract.js';
import type { BuildContext } from '../build-context.js';

/** Where the release's tag is to be made, or moved to. Undefined where that is not ours to say. */
export function commitForTag(
  { project, release, environment }: BuildContext,
  destination: Destination,
): string | undefined {
  const { forge, config } = project;
  const { repository, assetBase, details } = destination;
  // A mirror may not have the tag yet.
  const ownServer = assetBase?.startsWith(`${forge?.serverUrl ?? ''}/`) ?? false;
  // Another repository does not have this one's commits.
  if (repository !== forge?.repository) return details.target;
  if (config.release.rolling) return details.target ?? environment.commit ?? release.commit;
  if (ownServer && environment.tag === release.tag) return undefined;
  return details.target ?? release.commit ?? environment.commit;
}
