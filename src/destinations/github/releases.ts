import type { StopListingWhen, PublishedRelease } from '../contract.js';
import { readHistory } from '../forge-history.js';
import type { Listing } from '../listing.js';
import type { GithubApi } from './api.js';
import { type AssetJson, toStoredAsset } from './assets.js';

export interface ReleaseJson {
  readonly id: number;
  readonly tag_name: string;
  readonly target_commitish?: string;
  readonly published_at?: string | null;
  readonly name: string | null;
  readonly body?: string | null;
  readonly draft: boolean;
  readonly prerelease: boolean;
  readonly immutable?: boolean;
  readonly upload_url: string;
  readonly assets: readonly AssetJson[];
}

/** A release's own list of assets is not promised to be whole. Below a default page, it is. */
const SURELY_WHOLE = 30;

/** Drafts have no route by tag. They are listed first or among the newest, so this many are searched. */
const SEARCHED_FOR_DRAFTS = 200;

/** Most of a listing's bytes describe each asset's uploader. */
const trim = (json: ReleaseJson): ReleaseJson => ({
  ...json,
  assets: json.assets.map((it) => ({ ...it, uploader: undefined })),
});

export const listReleases = (api: GithubApi): Listing<ReleaseJson> =>
  api.listing('/releases', trim);

export const readPastDrafts = (listing: Listing<ReleaseJson>): Promise<ReleaseJson[]> =>
  listing.until((items) => items.length >= SEARCHED_FOR_DRAFTS && items.at(-1)?.draft === false);

export async function assetsOf(api: GithubApi, json: ReleaseJson): Promise<readonly AssetJson[]> {
  if (json.assets.length < SURELY_WHOLE) return json.assets;
  return api.list<AssetJson>(`/releases/${json.id}/assets`);
}

/** `known` is the listing to go by. Without it, both the listing and Latest are read afresh. */
export async function publishedReleases(
  api: GithubApi,
  known: Listing<ReleaseJson> | undefined,
  own: ReleaseJson | undefined,
  enough: StopListingWhen | undefined,
): Promise<PublishedRelease[]> {
  const listing = known ?? listReleases(api);
  const findLatest = () => api.find<ReleaseJson>('/releases/latest');
  // The listing may lag behind a release that has just come out.
  let [latest] = await Promise.all([known ? undefined : findLatest(), listing.start()]);
  if (known && enough && !listing.complete) latest = await findLatest();
  const describe = (items: readonly ReleaseJson[]) => {
    const all = [own, ...items, latest].flatMap((it) => (it && !it.draft ? [it] : []));
    return [...new Map(all.map((it) => [it.id, it])).values()].map((json) =>
      describePublished(api, json, json.id === latest?.id),
    );
  };
  return readHistory(listing, describe, enough);
}

export const describePublished = (
  api: GithubApi,
  json: ReleaseJson,
  latest: boolean,
): PublishedRelease => ({
  tag: json.tag_name,
  prerelease: json.prerelease,
  latest,
  since: Date.parse(json.published_at ?? '') || undefined,
  assetNames: json.assets.map(({ name }) => name),
  async asset(name) {
    const named = (it: AssetJson) => it.name === name && it.state === 'uploaded';
    const found = json.assets.find(named) ?? (await assetsOf(api, json)).find(named);
    return found && toStoredAsset(api, found);
  },
});
