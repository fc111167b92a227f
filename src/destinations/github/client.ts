import { Refusal } from '../../io/findings.js';
import { Collision } from '../../io/http/transient.js';
import { encodePath } from '../../io/paths.js';
import { fitNotes } from '../../release/notes.js';
import type { Asset } from '../../release/release.js';
import { compareVersions, stableReleases } from '../../release/version.js';
import type * as contract from '../contract.js';
import type { ForgeAddress } from '../forge-keys.js';
import { movedTarget, noTag } from '../forge-tags.js';
import type { Listing } from '../listing.js';
import { GithubApi } from './api.js';
import { type AssetJson, removeAsset, renameAsset, toStoredAsset, uploadAsset } from './assets.js';
import { openFeedBranch } from './feed-branch.js';
import { NOTES } from './limits.js';
import { explainFailure } from './refusals.js';
import {
  assetsOf,
  listReleases,
  publishedReleases,
  readPastDrafts,
  type ReleaseJson,
} from './releases.js';
import type { GithubOptions } from './schema.js';

export function connect(
  address: ForgeAddress,
  options: GithubOptions,
  job: contract.Job,
  access: contract.Access,
): contract.DestinationClient {
  return new GithubClient(new GithubApi(address, options, job, access), options, job, access);
}

class GithubClient implements contract.DestinationClient {
  /** Far below GitHub's limit of 100 requests at once. */
  readonly concurrency = 16;
  #listing: Listing<ReleaseJson> | undefined;
  /** The release being worked on. A new draft may be missing from listings for a while. */
  #current: ReleaseJson | undefined;
  readonly #created = new Set<number>();
  /** The ids of the assets known to be on the current release. */
  #assetIds = new Set<string>();
  readonly #sentBlobs = new Set<string>();
  #notes: string | undefined;
  /** Asked at most once in a try. */
  #lacksTag: Promise<boolean> | undefined;

  constructor(
    readonly api: GithubApi,
    readonly options: GithubOptions,
    readonly job: contract.Job,
    readonly access: contract.Access,
  ) {}

  async find(): Promise<contract.StoredRelease | undefined> {
    const releases = listReleases(this.api);
    const [published] = await Promise.all([
      this.api.find<ReleaseJson>(`/releases/tags/${encodeURIComponent(this.job.tag)}`),
      releases.firstPage(),
    ]);
    const listing = published ? releases.items : await readPastDrafts(releases);
    this.#listing = releases;
    this.#lacksTag = undefined;
    const known = this.#current;
    const unlisted = !published && known && !listing.some(({ id }) => id === known.id);
    const own = unlisted ? await this.api.find<ReleaseJson>(`/releases/${known.id}`) : undefined;
    this.#current = published ?? this.#choose([...listing, ...(own ? [own] : [])]);
    return this.#current && this.#adopt(this.#current, await assetsOf(this.api, this.#current));
  }

  history(fresh: boolean, enough?: contract.Enough): Promise<contract.PublishedRelease[]> {
    return publishedReleases(this.api, fresh ? undefined : this.#listing, this.#current, enough);
  }

  async isPrivate(): Promise<boolean> {
    const reply = await this.api.send('GET', '');
    return reply.ok && reply.json<{ private: boolean }>().private;
  }

  /** Alone, a missing permission shows at the first write, which then has no effect. */
  async preflight(
    uploads: readonly Asset[],
    alone: boolean,
    details: Pick<contract.ReleaseDetails, 'commit' | 'draft'>,
  ): Promise<void> {
    if (alone || !this.access.writes || uploads.length === 0) return;
    // This route stores nothing, and needs the same permission as a release.
    const reply = await this.#generateNotes(undefined);
    if (reply.status === 401 || reply.status === 403) throw this.api.refusal(reply);
    if (details.commit === undefined || details.draft || this.#current?.draft === false) return;
    const target = await this.#target(details.commit);
    if (target !== undefined && (await this.api.lacks([`/git/commits/${target}`])))
      throw new Refusal(noTag(this.api.address.label, this.job.tag));
  }

  async create(details: contract.ReleaseDetails): Promise<contract.StoredRelease> {
    const json = {
      tag_name: this.job.tag,
      target_commitish: await this.#target(details.commit),
      name: details.title,
      body: await this.#body(details),
      draft: true,
      prerelease: details.prerelease,
    };
    const reply = await this.api.send('POST', '/releases', { json });
    const write = { tag: this.job.tag, makesTag: json.target_commitish !== undefined };
    if (!reply.ok) throw await explainFailure(this.api, reply, write);
    const created = this.api.take<ReleaseJson>(reply);
    this.#created.add(created.id);
    return this.#adopt(created, []);
  }

  async upload(_release: contract.StoredRelease, asset: Asset): Promise<contract.StoredAsset> {
    const stored = await uploadAsset(this.api, this.#current?.upload_url ?? '', asset);
    this.#assetIds.add(stored.id);
    return stored;
  }

  rename(_release: contract.StoredRelease, asset: contract.StoredAsset, name: string) {
    return renameAsset(this.api, asset, name);
  }

  async remove(_release: contract.StoredRelease, asset: contract.StoredAsset): Promise<void> {
    await removeAsset(this.api, asset);
    this.#assetIds.delete(asset.id);
  }

  async refresh(release: contract.StoredRelease): Promise<contract.StoredRelease> {
    const json = await this.api.find<ReleaseJson>(`/releases/${release.id}`);
    if (!json) throw new Collision('The draft on GitHub has been removed', 0);
    const shown = new Set(json.assets.map(({ id }) => String(id)));
    const whole = [...this.#assetIds].every((id) => shown.has(id));
    return this.#adopt(json, whole ? json.assets : await assetsOf(this.api, json));
  }

  async finish(
    release: contract.StoredRelease,
    details: contract.ReleaseDetails,
    assets: readonly Asset[],
  ) {
    const publishing = !release.public && !details.draft;
    if (publishing) await this.#publish(release, details);
    // New drafts and releases are on the first page.
    const listing = release.public
      ? (this.#listing?.items ?? [])
      : await listReleases(this.api).firstPage();
    if (!release.public && details.draft) {
      const chosen = this.#choose([...listing, ...(this.#current ? [this.#current] : [])]);
      if (String(chosen?.id) !== release.id)
        throw new Collision('Another job has made this draft too', 0);
    }
    await this.#removeStrayDrafts(
      release,
      [...listing, ...(this.#listing?.items ?? [])],
      details,
      assets,
    );
    if (publishing && details.latest && this.options.latest === undefined)
      await this.#yieldLatest(listing);
    return { ...release, public: release.public || publishing };
  }

  openFeeds(): Promise<contract.FeedStorage> {
    return openFeedBranch(this.api, this.options['feed-branch'] ?? '', this.#sentBlobs);
  }

  async #publish(release: contract.StoredRelease, details: contract.ReleaseDetails): Promise<void> {
    const prerelease = details.prerelease || this.#current?.prerelease === true;
    const json = {
      // Without its tag, an edited draft can lose it.
      tag_name: this.job.tag,
      target_commitish: await this.#target(movedTarget(this.#current, details)),
      draft: false,
      prerelease,
      make_latest: String(details.latest && !prerelease),
      discussion_category_name: this.options['discussion-category'],
    };
    const reply = await this.api.send('PATCH', `/releases/${release.id}`, { json });
    if (!reply.ok) {
      throw await explainFailure(this.api, reply, {
        tag: this.job.tag,
        makesTag: (await this.#target(details.commit)) !== undefined,
        draftId: release.id,
        discussionCategory: json.discussion_category_name,
      });
    }
    this.#current = this.api.take<ReleaseJson>(reply);
  }

  /** For a tag that exists GitHub has no use for a target, but still refuses one with new workflows. */
  async #target(commit: string | undefined): Promise<string | undefined> {
    if (commit === undefined) return undefined;
    const route = `/git/ref/tags/${encodePath(this.job.tag)}`;
    this.#lacksTag ??= this.api.send('GET', route).then((reply) => !reply.ok);
    return (await this.#lacksTag) ? commit : undefined;
  }

  /** A higher version that came out while ours was uploading gets the Latest mark back. */
  async #yieldLatest(listing: readonly ReleaseJson[]): Promise<void> {
    const published = listing.filter((it) => !it.draft).map((it) => ({ ...it, tag: it.tag_name }));
    const [top] = stableReleases(published, this.job);
    if (!top || compareVersions(top.version, this.job.version) <= 0) return;
    const id = published.find(({ tag }) => tag === top.tag)?.id ?? 0;
    const json = { make_latest: 'true' };
    this.api.take(await this.api.send('PATCH', `/releases/${id}`, { json, repeatable: true }));
  }

  /** A lost reply or a second job leaves drafts with our own words and files. A person's draft stays. */
  async #removeStrayDrafts(
    kept: contract.StoredRelease,
    listed: ReleaseJson[],
    details: contract.ReleaseDetails,
    ours: readonly Asset[],
  ) {
    const strays = new Set(this.#created);
    const names = new Set(ours.map(({ name }) => name));
    for (const { id, draft, tag_name, name, body, assets } of listed) {
      if (!draft || tag_name !== this.job.tag || String(id) === kept.id) continue;
      if (!assets.every((it) => names.has(it.name))) continue;
      if (name === details.title && (body ?? '') === (await this.#body(details))) strays.add(id);
    }
    strays.delete(Number(kept.id));
    for (const id of strays) {
      // The listing may be behind, and a published release must never go.
      if ((await this.api.find<ReleaseJson>(`/releases/${id}`))?.draft !== true) continue;
      await this.api.remove(`/releases/${id}`);
    }
  }

  /** The published release, else the oldest draft, so that all jobs agree on one. */
  #choose(releases: readonly ReleaseJson[]): ReleaseJson | undefined {
    return releases
      .filter((it) => it.tag_name === this.job.tag)
      .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
  }

  #adopt(json: ReleaseJson, assets: readonly AssetJson[]): contract.StoredRelease {
    const { serverUrl, repository } = this.api.address;
    this.#current = json;
    this.#assetIds = new Set(assets.map(({ id }) => String(id)));
    return {
      id: String(json.id),
      // A draft's own URL holds "untagged-", and dies when it is published.
      url: `${serverUrl}/${repository}/releases/tag/${encodePath(this.job.tag)}`,
      public: !json.draft,
      immutable: json.immutable === true,
      assets: assets.map((it) => toStoredAsset(this.api, it)),
    };
  }

  #generateNotes(commit: string | undefined) {
    const json = { tag_name: this.job.tag, target_commitish: commit };
    return this.api.send('POST', '/releases/generate-notes', { json, repeatable: true });
  }

  /** Generated notes are fetched first, since they count towards the limit. */
  async #body(details: contract.ReleaseDetails): Promise<string> {
    if (this.#notes !== undefined) return this.#notes;
    const generated = details.generateNotes
      ? this.api.take<{ body: string }>(
          await this.#generateNotes(await this.#target(details.commit)),
        ).body
      : '';
    const whole = [details.notes, generated].filter(Boolean).join('\n\n');
    const { text, problem } = fitNotes(whole, NOTES, 'GitHub');
    if (problem) this.access.findings.add(problem);
    return (this.#notes = text);
  }
}
