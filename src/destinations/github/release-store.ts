import { UserError } from '../../io/findings.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { Asset } from '../../release/release.js';
import type {
  ListOptions,
  PreflightDetails,
  PublishedRelease,
  ReleaseDetails,
  ReleaseEdits,
  ReleaseStore,
  StoredAsset,
  StoredRelease,
} from '../connection.js';
import type { Access, Job } from '../contract.js';
import type { Listing } from '../forge/listing.js';
import { movedTarget, noTag } from '../forge/tags.js';
import { readWithdrawal } from '../forge/withdrawal.js';
import type { GithubApi } from './api.js';
import { type AssetJson, removeAsset, toStoredAsset, uploadAsset } from './assets.js';
import { chooseRelease, OtherDrafts } from './drafts.js';
import { explainFailure } from './failures.js';
import { publishAsLatest } from './latest.js';
import { generateNotes, requestNotes } from './notes.js';
import {
  assetsOf,
  describePublished,
  listReleases,
  PublicReleaseJson,
  publishedReleases,
  readPastDrafts,
  ReleaseJson,
} from './releases.js';
import type { GithubOptions } from './schema.js';
import { githubTag, hasTag } from './tag.js';

export class GithubReleases implements ReleaseStore {
  #listing: Listing<ReleaseJson> | undefined;
  /**
   * The first page of releases, which `refresh` fetches after the uploads so that `publish` need
   * not wait for it.
   */
  #recent: readonly ReleaseJson[] | undefined;
  /**
   * The release that is being published. GitHub may leave a new draft out of its listings for a
   * while.
   */
  #current: ReleaseJson | undefined;
  readonly #otherDrafts: OtherDrafts;
  /** The ids of the assets known to be on the current release. */
  #assetIds = new Set<string>();
  #assetNames: readonly string[] = [];
  /** Whether GitHub lacks the tag. The answer is cached until the next call of `find`. */
  #lacksTag: Promise<boolean> | undefined;

  constructor(
    readonly api: GithubApi,
    readonly options: GithubOptions,
    readonly job: Job,
    readonly access: Access,
  ) {
    this.#otherDrafts = new OtherDrafts(api, access);
  }

  async find(): Promise<StoredRelease | undefined> {
    const releases = listReleases(this.api);
    const [published] = await Promise.all([
      this.api.find(ReleaseJson, `/releases/tags/${encodeURIComponent(this.job.tag)}`),
      releases.firstPage(),
    ]);
    const listing = published ? releases.items : await readPastDrafts(releases);
    this.#listing = releases;
    this.#lacksTag = undefined;
    this.#recent = undefined;
    const known = this.#current;
    const unlisted = !published && known && !listing.some(({ id }) => id === known.id);
    const own = unlisted ? await this.api.find(ReleaseJson, `/releases/${known.id}`) : undefined;
    this.#current = published ?? chooseRelease([...listing, ...(own ? [own] : [])], this.job.tag);
    return this.#current && this.#adopt(this.#current, await assetsOf(this.api, this.#current));
  }

  listPublished({ refetch, stopWhen }: ListOptions = {}): Promise<PublishedRelease[]> {
    return publishedReleases(
      this.api,
      refetch ? undefined : this.#listing,
      this.#current,
      stopWhen,
    );
  }

  async latest(): Promise<PublishedRelease | undefined> {
    const json = await this.api.find(ReleaseJson, '/releases/latest');
    return json && describePublished(this.api, json, true);
  }

  async preflight(uploads: readonly Asset[], details: PreflightDetails): Promise<void> {
    this.#checkDrafts(
      this.#listing?.items ?? [],
      uploads,
      this.#current?.draft === true && !details.draft,
    );
    if (details.isOnlyDestination || !this.access.writes || uploads.length === 0) return;
    // Generating notes stores nothing and needs the same permission as creating a release, so it
    // tests the token.
    const reply = await requestNotes(this.api, this.job.tag);
    if (reply.status === 401 || reply.status === 403) throw this.api.userError(reply);
    if (details.commit === undefined || details.draft || this.#current?.draft === false) return;
    const target = await this.#target(details.commit);
    if (target !== undefined && (await githubTag(this.api, this.job.tag).lacks(target)))
      throw new UserError(noTag(this.api.address.label, this.job.tag));
  }

  async createDraft(details: ReleaseDetails): Promise<StoredRelease> {
    const json = {
      tag_name: this.job.tag,
      target_commitish: await this.#target(details.commit),
      name: details.title,
      body: await details.notes(),
      draft: true,
      prerelease: details.prerelease,
    };
    const reply = await this.api.send('POST', '/releases', { json });
    const write = { tag: this.job.tag, makesTag: json.target_commitish !== undefined };
    if (!reply.ok) throw await explainFailure(this.api, reply, write);
    const created = this.api.take(ReleaseJson, reply);
    this.#otherDrafts.created(created);
    return this.#adopt(created, []);
  }

  async upload(asset: Asset): Promise<StoredAsset> {
    const stored = await uploadAsset(this.api, this.#current?.upload_url ?? '', asset);
    this.#assetIds.add(stored.id);
    return stored;
  }

  async removeAsset(asset: StoredAsset): Promise<void> {
    await removeAsset(this.api, asset);
    this.#assetIds.delete(asset.id);
  }

  async refresh(release: StoredRelease): Promise<StoredRelease> {
    const [json, recent] = await Promise.all([
      this.api.find(ReleaseJson, `/releases/${release.id}`),
      release.public ? undefined : listReleases(this.api).firstPage(),
    ]);
    this.#recent = recent;
    if (!json) throw new ConcurrentWriteError('The draft on GitHub has been removed', 0);
    const shown = new Set(json.assets.map(({ id }) => String(id)));
    const whole = [...this.#assetIds].every((id) => shown.has(id));
    return this.#adopt(json, whole ? json.assets : await assetsOf(this.api, json));
  }

  async publish(release: StoredRelease, details: ReleaseDetails, assets: readonly Asset[]) {
    const publishing = !release.public && !details.draft;
    // Drafts and releases that other jobs have created meanwhile are on the listing's first page.
    const recent = release.public
      ? []
      : (this.#recent ?? (await listReleases(this.api).firstPage()));
    const listing = [...recent, ...(this.#listing?.items ?? [])];
    if (!release.public && details.draft) {
      const chosen = chooseRelease(
        [...recent, ...(this.#current ? [this.#current] : [])],
        this.job.tag,
      );
      if (String(chosen?.id) !== release.id)
        throw new ConcurrentWriteError('Another job has made this draft too', 0);
    }
    this.#checkDrafts(listing, assets, publishing);
    const publish = (latest: boolean) => this.#publish(release, { ...details, latest });
    if (publishing) await publishAsLatest(this.api, this.job, listing, details, publish);
    const ours = new Set(assets.map(({ name }) => name));
    const kept = this.#current;
    const amended = !!kept && (await this.#otherDrafts.removeStrays(listing, kept, details, ours));
    return {
      ...release,
      public: release.public || publishing,
      amended,
      immutable: this.#current?.immutable === true,
    };
  }

  async edit(release: StoredRelease, edits: ReleaseEdits): Promise<void> {
    const decidesLatest = edits.prerelease !== undefined || edits.latest;
    const json = {
      // GitHub can drop a draft's tag if an edit does not repeat it.
      tag_name: this.job.tag,
      name: edits.title,
      body: edits.notes,
      prerelease: edits.prerelease,
      // GitHub treats a missing make_latest as "true", but editing the notes must not change which
      // release is Latest.
      make_latest: release.public
        ? String(
            decidesLatest ? edits.latest === true : (await this.latest())?.tag === this.job.tag,
          )
        : undefined,
    };
    const reply = await this.api.send('PATCH', `/releases/${release.id}`, { json });
    if (!reply.ok)
      throw await explainFailure(this.api, reply, {
        tag: this.job.tag,
        makesTag: false,
        draftId: release.id,
      });
    this.#current = this.api.take(ReleaseJson, reply);
  }

  async generateNotes(
    previousTag: string | undefined,
    commit: string | undefined,
  ): Promise<string> {
    return generateNotes(this.api, this.job.tag, previousTag, await this.#target(commit));
  }

  #checkDrafts(listing: readonly ReleaseJson[], adding: readonly Asset[], publishing: boolean) {
    const names = new Set([...this.#assetNames, ...adding.map(({ name }) => name)]);
    if (this.#current) this.#otherDrafts.check(listing, this.#current, names, publishing);
  }

  async #publish(release: StoredRelease, details: ReleaseDetails): Promise<void> {
    const { prerelease } = details;
    const json = {
      // GitHub can drop a draft's tag if an edit does not repeat it.
      tag_name: this.job.tag,
      target_commitish: await this.#target(movedTarget(this.#current, details)),
      draft: false,
      prerelease,
      make_latest: String(details.latest),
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
    this.#current = this.api.take(PublicReleaseJson, reply);
  }

  /**
   * Returns `commit` only if the tag does not exist yet. GitHub ignores the target of an existing
   * tag, but still refuses the request if that commit changes workflow files.
   */
  async #target(commit: string | undefined): Promise<string | undefined> {
    if (commit === undefined) return undefined;
    this.#lacksTag ??= hasTag(this.api, this.job.tag).then((exists) => !exists);
    return (await this.#lacksTag) ? commit : undefined;
  }

  #adopt(json: ReleaseJson, assets: readonly AssetJson[]): StoredRelease {
    const { serverUrl, repository } = this.api.address;
    this.#current = json;
    this.#assetIds = new Set(assets.map(({ id }) => String(id)));
    this.#assetNames = assets.map(({ name }) => name);
    return {
      id: String(json.id),
      // The URL that GitHub reports for a draft contains "untagged-" and stops working once the
      // draft is published.
      url: `${serverUrl}/${repository}/releases/tag/${encodePath(this.job.tag)}`,
      public: !json.draft,
      target: json.target_commitish,
      title: json.name ?? '',
      notes: json.body ?? '',
      prerelease: json.prerelease,
      uploadUrl: json.upload_url,
      immutable: json.immutable === true,
      withdrawn: readWithdrawal(json.body, true),
      assets: assets.map((it) => toStoredAsset(this.api, it)),
    };
  }
}
