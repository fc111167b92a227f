import type { Identity } from '../../release/release.js';
import { compareStableVersions, stableReleases } from '../../release/version.js';
import type { ReleaseDetails } from '../connection.js';
import type { GithubApi } from './api.js';
import { listReleases, ReleaseJson } from './releases.js';

/**
 * Returns the stable release with the highest version, if that version is higher than the one being
 * published.
 */
function higher(releases: readonly ReleaseJson[], own: Identity): ReleaseJson | undefined {
  const [top] = stableReleases(
    releases.map((it) => ({ ...it, tag: it.tag_name })),
    own,
  );
  return top && compareStableVersions(top.version, own.version) > 0 ? top : undefined;
}

const published = (releases: readonly ReleaseJson[]) => releases.filter(({ draft }) => !draft);

/**
 * Calls `publish` and tells it whether to make the release Latest. Unless the user set `latest`, a
 * higher version that came out during the uploads stays Latest.
 */
export async function publishAsLatest(
  api: GithubApi,
  own: Identity,
  listing: readonly ReleaseJson[],
  { latest, latestIsGuess }: ReleaseDetails,
  publish: (latest: boolean) => Promise<void>,
): Promise<void> {
  if (!latest || !latestIsGuess) return publish(latest);
  if (higher(published(listing), own)) return publish(false);
  await publish(true);
  // Another job may have published the draft of a higher version at the same moment. If so, that
  // release is made Latest again.
  if (!higher(listing, own)) return;
  const top = higher(published(await listReleases(api).firstPage()), own);
  const json = { make_latest: 'true' };
  if (top)
    api.take(
      ReleaseJson,
      await api.send('PATCH', `/releases/${top.id}`, { json, repeatable: true }),
    );
}
