import { isError, UserError, userError } from '../../io/findings.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { NotesLimit } from '../../release/notes.js';
import type { Asset } from '../../release/release.js';
import type * as contract from '../contract.js';
import type { FeedEntry, FeedStore } from '../feed-contract.js';
import { addressOf } from '../feed-keys.js';
import { withToken } from '../feed-store.js';
import type { ForgeApi } from '../forge-api.js';
import { latestOf, readHistory, withOwn } from '../forge-history.js';
import type { ForgeAddress } from '../forge-keys.js';
import { fixedTag, movedTarget, noTag } from '../forge-tags.js';
import type { Listing } from '../listing.js';
import { openApi } from './api.js';
import { attach, type AttachmentJson, Attachments, renameAttachment } from './attachments.js';
import { giteaFeeds } from './feeds.js';
import { checkServer } from './preflight.js';
import { explainPublishing, protectionRemedy } from './refusals.js';
import { Repository } from './repository.js';
import type { GiteaOptions } from './schema.js';

interface ReleaseJson {
  readonly id: number;
  readonly tag_name: string;
  readonly target_commitish?: string;
  readonly published_at?: string;
  readonly name: string;
  readonly body?: string;
  readonly draft: boolean;
  readonly prerelease: boolean;
  readonly assets: readonly AttachmentJson[] | null;
}

/** The API states no limit. Notes lie in a TEXT column, which holds this much on MySQL. */
const NOTES: NotesLimit = { most: 65_535, unit: 'bytes' };

export class GiteaClient implements contract.DestinationClient {
  /** Many servers are small, and keep their records in SQLite. */
  readonly concurrency = 4;
  readonly notesLimit = { ...NOTES, holder: 'Gitea' };
  readonly gitTag: contract.ForgeTag;
  readonly #api: ForgeApi;
  readonly #repository: Repository;
  readonly #attachments: Attachments;
  #publicUrl: string;
  #current: ReleaseJson | undefined;
  #listing: Listing<ReleaseJson> | undefined;

  constructor(
    readonly address: ForgeAddress,
    readonly options: GiteaOptions,
    readonly job: contract.Job,
    readonly access: contract.Access,
    private readonly servedAt: (serverUrl: string) => contract.Destination,
  ) {
    this.#api = openApi(address, options, access);
    this.gitTag = fixedTag(
      async () =>
        (await this.#api.peek<{ commit: { sha: string } }>(`/tags/${encodePath(job.tag)}`))?.commit
          .sha,
      async (id) => (await this.#api.peek<{ created?: string }>(`/git/commits/${id}`))?.created,
      (target) =>
        this.#api.lacks([
          `/git/commits/${encodeURIComponent(target)}`,
          `/branches/${encodePath(target)}`,
        ]),
    );
    this.#repository = new Repository(this.#api);
    this.#attachments = new Attachments(this.#api, address, this.#repository);
    this.#publicUrl = address.serverUrl;
  }

  async publicDestination(): Promise<contract.Destination> {
    const configured = this.options.url !== undefined;
    this.#publicUrl = await this.#repository.publicServerUrl(this.address.serverUrl, configured);
    return this.servedAt(this.#publicUrl);
  }

  isPrivate(): Promise<boolean> {
    return this.#repository.isPrivate();
  }

  async find(): Promise<contract.StoredRelease | undefined> {
    const { tag } = this.job;
    const listing = this.#api.listing<ReleaseJson>('/releases');
    const [json] = await Promise.all([
      this.#api.find<ReleaseJson>(`/releases/tags/${encodeURIComponent(tag)}`),
      listing.firstPage(),
    ]);
    if (json && json.tag_name !== tag) {
      throw userError(
        `${this.address.label} has a release for ${json.tag_name}, and cannot tell that tag from ${tag}.`,
        'Use a tag that differs in more than letter case.',
      );
    }
    [this.#current, this.#listing] = [json, listing];
    return json && this.#adopt(json);
  }

  history(fresh: boolean, enough?: contract.StopListingWhen): Promise<contract.PublishedRelease[]> {
    const listing =
      (fresh ? undefined : this.#listing) ?? this.#api.listing<ReleaseJson>('/releases');
    return readHistory(listing, (items) => this.#published(items), enough);
  }

  #published(listing: readonly ReleaseJson[]): contract.PublishedRelease[] {
    // Gitea lists releases newest first, and treats the newest stable release as Latest.
    const latest = listing.find(({ draft, prerelease }) => !draft && !prerelease);
    return withOwn(listing, this.#current)
      .filter(({ draft }) => !draft)
      .map((json) => ({
        tag: json.tag_name,
        prerelease: json.prerelease,
        latest: json === latest,
        assetNames: json.assets?.map(({ name }) => name) ?? [],
        since: Date.parse(json.published_at ?? '') || undefined,
        asset: (name) => Promise.resolve(this.#assetsOf(json).find((it) => it.name === name)),
      }));
  }

  latest(): Promise<contract.PublishedRelease | undefined> {
    return latestOf(this);
  }

  /** The permission is tested only if there are several destinations. With one, the first write fails harmlessly. */
  async preflight(
    uploads: readonly Asset[],
    alone: boolean,
    details: Pick<contract.ReleaseDetails, 'commit' | 'draft'>,
  ): Promise<void> {
    const { writes, findings } = this.access;
    if (uploads.length === 0) return;
    const found = await checkServer(
      this.#api,
      this.address,
      this.#repository,
      uploads,
      writes && !alone,
    );
    if (
      writes &&
      details.commit !== undefined &&
      !details.draft &&
      this.#current?.draft !== false
    ) {
      const { tag } = this.job;
      const routes = [
        `/tags/${encodePath(tag)}`,
        `/git/commits/${encodeURIComponent(details.commit)}`,
      ];
      if (await this.#api.lacks(routes)) found.push(noTag(this.address.label, tag));
    }
    if (found.some(isError)) throw new UserError(found);
    findings.add(found);
  }

  async create(details: contract.ReleaseDetails): Promise<contract.StoredRelease> {
    const json = {
      tag_name: this.job.tag,
      target_commitish: details.commit,
      name: details.title,
      body: await details.notes(),
      draft: true,
      prerelease: details.prerelease,
    };
    return this.#write('POST', '/releases', json);
  }

  async upload(release: contract.StoredRelease, asset: Asset): Promise<contract.StoredAsset> {
    const json = await attach(this.#api, release.id, asset);
    return this.#attachments.toStoredAsset({ id: release.id, draft: !release.public }, json);
  }

  rename(release: contract.StoredRelease, asset: contract.StoredAsset, name: string) {
    return renameAttachment(this.#api, `/releases/${release.id}/assets/${asset.id}`, name);
  }

  remove(release: contract.StoredRelease, asset: contract.StoredAsset): Promise<void> {
    return this.#api.remove(`/releases/${release.id}/assets/${asset.id}`);
  }

  async refresh(release: contract.StoredRelease): Promise<contract.StoredRelease> {
    const json = await this.#api.find<ReleaseJson>(`/releases/${release.id}`);
    if (!json) throw new ConcurrentWriteError('The release on Gitea has been removed', 0);
    return this.#adopt(json);
  }

  async finish(release: contract.StoredRelease, details: contract.ReleaseDetails) {
    if (release.public || details.draft) return release;
    const { prerelease } = details;
    const json = {
      draft: false,
      prerelease,
      target_commitish: movedTarget(this.#current, details),
    };
    return this.#write('PATCH', `/releases/${release.id}`, json, release);
  }

  async edit(release: contract.StoredRelease, { title, notes, prerelease }: contract.ReleaseEdits) {
    const reply = await this.#api.send('PATCH', `/releases/${release.id}`, {
      json: {
        name: title,
        // Gitea ignores an empty body, so a space is sent to erase the notes.
        body: notes === '' ? ' ' : notes,
        prerelease,
      },
    });
    if (reply.status === 404) await this.refresh(release);
    this.#adopt(this.#api.take<ReleaseJson>(reply));
  }

  feedStore(entry: FeedEntry | undefined, token: string | undefined): FeedStore {
    const { options, job } = this;
    const address = addressOf(this.address, entry);
    const access = withToken(this.access, token);
    return giteaFeeds({ address, options, job, access, entry }, this.#api);
  }

  async #write(
    method: string,
    route: string,
    json: { target_commitish: string | undefined },
    existing?: contract.StoredRelease,
  ) {
    const reply = await this.#api.send(method, route, { json }).catch(async (thrown: unknown) => {
      if (!existing) throw thrown;
      const target = json.target_commitish ?? this.#current?.target_commitish;
      throw await explainPublishing(this.#api, thrown, this.job.tag, target);
    });
    if (reply.status === 409) {
      const remedy = `${this.job.tag} has a release or a draft that the token cannot see. Delete it, or set GITEA_TOKEN to a user's token.`;
      throw new Rejection(reply.summary, remedy);
    }
    if (reply.status === 404) {
      // Gitea answers 404 both for a deleted draft and for an unknown commit. `refresh` throws in the first case.
      if (existing) await this.refresh(existing);
      throw reply.userError(`Push the tag ${this.job.tag} first, then run again.`);
    }
    if (reply.status === 422 && /protected/i.test(reply.reason)) {
      throw reply.userError(protectionRemedy(this.job.tag));
    }
    return this.#adopt(this.#api.take<ReleaseJson>(reply));
  }

  /** Returns the assets oldest first, because Gitea serves the oldest of several files with the same name. */
  #assetsOf(json: ReleaseJson): contract.StoredAsset[] {
    return (json.assets ?? [])
      .toSorted((a, b) => a.id - b.id)
      .map((it) => this.#attachments.toStoredAsset(json, it));
  }

  #adopt(json: ReleaseJson): contract.StoredRelease {
    this.#current = json;
    return {
      id: String(json.id),
      url: `${this.#publicUrl}/${this.address.repository}/releases/tag/${encodePath(this.job.tag)}`,
      public: !json.draft,
      target: json.target_commitish,
      title: json.name,
      notes: json.body ?? '',
      prerelease: json.prerelease,
      assets: this.#assetsOf(json),
    };
  }
}
