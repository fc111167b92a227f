import type { Destination } from '../../destinations/contract.js';
import type { BuildContext } from '../build-context.js';

/**
 * Returns the commit or branch at which the release's tag is created, or to which a rolling tag moves. Undefined if the
 * tag surely exists or no commit is known.
 */
export function commitForTag(
  { project, release, environment }: BuildContext,
  destination: Destination,
): string | undefined {
  const { forge, config } = project;
  const { repository, assetBase, details } = destination;
  // The tag that started the job surely exists only on the job's own server. A mirror may not have it yet.
  const ownServer = assetBase?.startsWith(`${forge?.serverUrl ?? ''}/`) ?? false;
  // The job's commits do not exist in another repository, so only the user's `target` applies there.
  if (repository !== forge?.repository) return details.target;
  if (config.release.rolling) return details.target ?? environment.commit ?? release.commit;
  if (ownServer && environment.tag === release.tag) return undefined;
  return details.target ?? release.commit ?? environment.commit;
}
