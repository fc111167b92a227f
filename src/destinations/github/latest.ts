import type { Identity } from '../../release/release.js';
import { compareVersions, stableReleases } from '../../release/version.js';
import type { ReleaseDetails } from '../contract.js';
import type { GithubApi } from './api.js';
import { listReleases, type ReleaseJson } from './releases.js';

/** The highest stable version among these, if it is above ours. */
function higher(releases: readonly ReleaseJson[], own: Identity): ReleaseJson | undefined {
  const [top] = stableReleases(
    releases.map((it) => ({ ...it, tag: it.tag_name })),
    own,
  );
  return top && compareVersions(top.version, own.version) > 0 ? top : undefined;
}

const published = (releases: readonly ReleaseJson[]) => releases.filter(({ draft }) => !draft);

/** Has `publish` take Latest, unless that was a guess and a higher version has come out since. */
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
  // The draft of a higher version may have gone public in the same moment. It gets Latest back.
  if (!higher(listing, own)) return;
  const top = higher(published(await listReleases(api).firstPage()), own);
  const json = { make_latest: 'true' };
  if (top) api.take(await api.send('PATCH', `/releases/${top.id}`, { json, repeatable: true }));
}
