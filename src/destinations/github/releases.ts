import * as v from 'valibot';
import type { PublishedRelease, StopListingWhen } from '../connection.js';
import { readHistory } from '../forge/history.js';
import type { Listing } from '../forge/listing.js';
import { isWithdrawn } from '../forge/withdrawal.js';
import type { GithubApi } from './api.js';
import { AssetJson, toStoredAsset } from './assets.js';

export const ReleaseJson = v.object({
  id: v.number(),
  tag_name: v.string(),
  target_commitish: v.optional(v.string()),
  published_at: v.nullish(v.string()),
  name: v.nullable(v.string()),
  body: v.nullish(v.string()),
  draft: v.boolean(),
  prerelease: v.boolean(),
  immutable: v.optional(v.boolean()),
  upload_url: v.string(),
  assets: v.array(AssetJson),
});
export type ReleaseJson = v.InferOutput<typeof ReleaseJson>;

export const PublicReleaseJson = v.object({ ...ReleaseJson.entries, draft: v.literal(false) });

/**
 * GitHub does not promise that a release's JSON lists all its assets. A list shorter than this
 * default page size is complete.
 */
const SURELY_WHOLE = 30;

/**
 * GitHub cannot look up a draft by its tag. Drafts are listed near the top, so at least this many
 * releases are searched.
 */
const SEARCHED_FOR_DRAFTS = 200;

export const listReleases = (api: GithubApi): Listing<ReleaseJson> =>
  api.listing(ReleaseJson, '/releases');

export const readPastDrafts = (listing: Listing<ReleaseJson>): Promise<ReleaseJson[]> =>
  listing.until((items) => items.length >= SEARCHED_FOR_DRAFTS && items.at(-1)?.draft === false);

export async function assetsOf(api: GithubApi, json: ReleaseJson): Promise<readonly AssetJson[]> {
  if (json.assets.length < SURELY_WHOLE) return json.assets;
  return api.list(AssetJson, `/releases/${json.id}/assets`);
}

/**
 * Lists the public releases from the listing `known`. If that is undefined, the listing and Latest
 * are fetched again.
 */
export async function publishedReleases(
  api: GithubApi,
  known: Listing<ReleaseJson> | undefined,
  own: ReleaseJson | undefined,
  stopWhen: StopListingWhen | undefined,
): Promise<PublishedRelease[]> {
  const listing = known ?? listReleases(api);
  const findLatest = () => api.find(ReleaseJson, '/releases/latest');
  // Latest is requested separately, because the listing may not yet show a release that was just
  // published.
  let [latest] = await Promise.all([known ? undefined : findLatest(), listing.start()]);
  if (known && stopWhen && !listing.complete) latest = await findLatest();
  const describe = (items: readonly ReleaseJson[]) => {
    const all = [own, ...items, latest].flatMap((it) => (it && !it.draft ? [it] : []));
    return [...new Map(all.map((it) => [it.id, it])).values()].map((json) =>
      describePublished(api, json, json.id === latest?.id),
    );
  };
  return readHistory(listing, describe, stopWhen);
}

export const describePublished = (
  api: GithubApi,
  json: ReleaseJson,
  latest: boolean,
): PublishedRelease => ({
  tag: json.tag_name,
  prerelease: json.prerelease,
  latest,
  withdrawn: isWithdrawn(json.body),
  immutable: json.immutable,
  since: Date.parse(json.published_at ?? '') || undefined,
  assetNames: json.assets.map(({ name }) => name),
  async asset(name) {
    const named = (it: AssetJson) => it.name === name && it.state === 'uploaded';
    const found = json.assets.find(named) ?? (await assetsOf(api, json)).find(named);
    return found && toStoredAsset(api, found);
  },
});
