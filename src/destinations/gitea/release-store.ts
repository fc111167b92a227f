import * as v from 'valibot';
import { isError, userError, UserError } from '../../io/findings.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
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
import type { ForgeApi } from '../forge/api.js';
import type { ForgeAccess } from '../forge/feed-store.js';
import { readHistory, withOwn } from '../forge/history.js';
import type { Listing } from '../forge/listing.js';
import { movedTarget, noTag } from '../forge/tags.js';
import { isWithdrawn, readWithdrawal } from '../forge/withdrawal.js';
import { AttachmentJson, type Attachments } from './attachments.js';
import { explainPublishing, protectionRemedy } from './failures.js';
import { checkServer } from './preflight.js';
import type { Repository } from './repository.js';
import type { GiteaOptions } from './schema.js';

const ReleaseJson = v.object({
  id: v.number(),
  tag_name: v.string(),
  target_commitish: v.optional(v.string()),
  published_at: v.optional(v.string()),
  name: v.string(),
  body: v.optional(v.string()),
  draft: v.boolean(),
  prerelease: v.boolean(),
  assets: v.nullable(v.array(AttachmentJson)),
});
type ReleaseJson = v.InferOutput<typeof ReleaseJson>;

export class GiteaReleases implements ReleaseStore {
  /** The release that is being published, as last read or written. */
  #current: ReleaseJson | undefined;
  #listing: Listing<ReleaseJson> | undefined;

  constructor(
    private readonly own: ForgeAccess<GiteaOptions>,
    private readonly api: ForgeApi,
    private readonly repository: Repository,
    private readonly attachments: Attachments,
    private readonly publicUrl: string,
  ) {}

  async find(): Promise<StoredRelease | undefined> {
    const { tag } = this.own.job;
    const listing = this.api.listing(ReleaseJson, '/releases');
    const [json] = await Promise.all([
      this.api.find(ReleaseJson, `/releases/tags/${encodeURIComponent(tag)}`),
      listing.firstPage(),
    ]);
    if (json && json.tag_name !== tag) {
      throw userError(
        `${this.own.address.label} has a release for ${json.tag_name}, and cannot tell that tag from ${tag}.`,
        'Use a tag that differs in more than letter case.',
      );
    }
    [this.#current, this.#listing] = [json, listing];
    return json && this.#adopt(json);
  }

  listPublished({ refetch, stopWhen }: ListOptions = {}): Promise<PublishedRelease[]> {
    const listing =
      (refetch ? undefined : this.#listing) ?? this.api.listing(ReleaseJson, '/releases');
    return readHistory(listing, (items) => this.#published(items), stopWhen);
  }

  #published(listing: readonly ReleaseJson[]): PublishedRelease[] {
    // Gitea lists releases newest first, and treats the newest stable release as Latest.
    const latest = listing.find(({ draft, prerelease }) => !draft && !prerelease);
    return withOwn(listing, this.#current)
      .filter(({ draft }) => !draft)
      .map((json) => ({
        tag: json.tag_name,
        prerelease: json.prerelease,
        latest: json === latest,
        withdrawn: isWithdrawn(json.body),
        assetNames: json.assets?.map(({ name }) => name) ?? [],
        since: Date.parse(json.published_at ?? '') || undefined,
        asset: (name) => Promise.resolve(this.#assetsOf(json).find((it) => it.name === name)),
      }));
  }

  async preflight(uploads: readonly Asset[], details: PreflightDetails): Promise<void> {
    const { writes, findings } = this.own.access;
    if (uploads.length === 0) return;
    const found = await checkServer(
      this.api,
      this.own.address,
      this.repository,
      uploads,
      writes && !details.isOnlyDestination,
    );
    if (
      writes &&
      details.commit !== undefined &&
      !details.draft &&
      this.#current?.draft !== false
    ) {
      const { tag } = this.own.job;
      const routes = [
        `/tags/${encodePath(tag)}`,
        `/git/commits/${encodeURIComponent(details.commit)}`,
      ];
      if (await this.api.lacks(routes)) found.push(noTag(this.own.address.label, tag));
    }
    if (found.some(isError)) throw new UserError(found);
    findings.add(found);
  }

  async createDraft(details: ReleaseDetails): Promise<StoredRelease> {
    const json = {
      tag_name: this.own.job.tag,
      target_commitish: details.commit,
      name: details.title,
      body: await details.notes(),
      draft: true,
      prerelease: details.prerelease,
    };
    return this.#write('POST', '/releases', json);
  }

  async refresh(release: StoredRelease): Promise<StoredRelease> {
    const json = await this.api.find(ReleaseJson, `/releases/${release.id}`);
    if (!json) throw new ConcurrentWriteError('The release on Gitea has been removed', 0);
    return this.#adopt(json);
  }

  async publish(release: StoredRelease, details: ReleaseDetails) {
    if (release.public || details.draft) return release;
    const { prerelease } = details;
    const json = {
      draft: false,
      prerelease,
      target_commitish: movedTarget(this.#current, details),
    };
    return this.#write('PATCH', `/releases/${release.id}`, json, release);
  }

  async edit(release: StoredRelease, { title, notes, prerelease }: ReleaseEdits) {
    const reply = await this.api.send('PATCH', `/releases/${release.id}`, {
      json: {
        name: title,
        // Gitea ignores an empty body, so a space is sent to erase the notes.
        body: notes === '' ? ' ' : notes,
        prerelease,
      },
    });
    if (reply.status === 404) await this.refresh(release);
    this.#adopt(this.api.take(ReleaseJson, reply));
  }

  async #write(
    method: string,
    route: string,
    json: { draft: boolean; target_commitish: string | undefined },
    existing?: StoredRelease,
  ) {
    const reply = await this.api.send(method, route, { json }).catch(async (thrown: unknown) => {
      if (!existing) throw thrown;
      const target = json.target_commitish ?? this.#current?.target_commitish;
      throw await explainPublishing(this.api, thrown, this.own.job.tag, target);
    });
    if (reply.status === 409) {
      const remedy = `${this.own.job.tag} has a release or a draft that the token cannot see. Delete it, or set GITEA_TOKEN to a user's token.`;
      throw new Rejection(reply.summary, remedy);
    }
    if (reply.status === 404) {
      // Gitea answers 404 both for a deleted draft and for an unknown commit. `refresh` throws in
      // the first case.
      if (existing) await this.refresh(existing);
      throw reply.userError(`Push the tag ${this.own.job.tag} first, then run again.`);
    }
    if (reply.status === 422 && /protected/i.test(reply.reason)) {
      throw reply.userError(protectionRemedy(this.own.job.tag));
    }
    const shape = v.object({ ...ReleaseJson.entries, draft: v.literal(json.draft) });
    return this.#adopt(this.api.take(shape, reply));
  }

  /**
   * Returns the assets oldest first, because Gitea serves the oldest of several files with the same
   * name.
   */
  #assetsOf(json: ReleaseJson): StoredAsset[] {
    return (json.assets ?? [])
      .toSorted((a, b) => a.id - b.id)
      .map((it) => this.attachments.toStoredAsset(json, it));
  }

  #adopt(json: ReleaseJson): StoredRelease {
    this.#current = json;
    return {
      id: String(json.id),
      url: `${this.publicUrl}/${this.own.address.repository}/releases/tag/${encodePath(this.own.job.tag)}`,
      public: !json.draft,
      target: json.target_commitish,
      title: json.name,
      notes: json.body ?? '',
      prerelease: json.prerelease,
      withdrawn: readWithdrawal(json.body, true),
      assets: this.#assetsOf(json),
    };
  }
}
