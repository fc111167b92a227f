import * as v from 'valibot';
import { type Finding, isError, UserError } from '../../io/findings.js';
import { Rejection } from '../../io/http/retryable.js';
import { count } from '../../io/wording.js';
import { type Asset, ROLES } from '../../release/release.js';
import { compareStableVersions, isPrereleaseTag, stableReleases } from '../../release/version.js';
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
import { readHistory, withOwn } from '../forge/history.js';
import type { Listing } from '../forge/listing.js';
import { isWithdrawn, readWithdrawal } from '../forge/withdrawal.js';
import { checkedDownload } from '../shared/checked-download.js';
import type { GitlabApi } from './api.js';
import {
  assetNameOf,
  blockedNames,
  linkedAsset,
  LinkJson,
  newLink,
  pathOf,
  releaseRoute,
  writeLink,
} from './links.js';
import { Package } from './package.js';
import { checkRole, checkTag } from './preflight.js';
import { releaseUrlOf } from './urls.js';

const ReleaseJson = v.object({
  tag_name: v.string(),
  name: v.nullish(v.string()),
  description: v.nullish(v.string()),
  created_at: v.optional(v.string()),
  released_at: v.string(),
  upcoming_release: v.optional(v.boolean()),
  assets: v.object({ links: v.optional(v.array(LinkJson)) }),
});
type ReleaseJson = v.InferOutput<typeof ReleaseJson>;

/**
 * Publishes a release on GitLab. GitLab has no drafts, so the files are uploaded to the package
 * registry first, and the release that links to them is created last.
 */
export class GitlabReleases implements ReleaseStore {
  #listing: Listing<ReleaseJson> | undefined;
  #current: ReleaseJson | undefined;
  #fileNames: ReadonlySet<string> = new Set();
  /**
   * The release's links that are file downloads, by asset name. `#links` holds all of its links.
   */
  #downloads = new Map<string, LinkJson>();
  #links: readonly LinkJson[] = [];
  /**
   * The names that this run has uploaded or tried to upload. Their links must point to the package
   * registry.
   */
  readonly #sent = new Set<string>();

  constructor(
    private readonly api: GitlabApi,
    private readonly registry: Package,
    private readonly job: Job,
    private readonly access: Access,
  ) {}

  async find(names: readonly string[]): Promise<StoredRelease | undefined> {
    this.#fileNames = new Set(names);
    const listing = this.api.listing(ReleaseJson, '/releases');
    const [release] = await Promise.all([this.refresh(), listing.firstPage()]);
    this.#listing = listing;
    return release.public || release.assets.length > 0 ? release : undefined;
  }

  listPublished({ refetch, stopWhen }: ListOptions = {}): Promise<PublishedRelease[]> {
    const listing =
      (refetch ? undefined : this.#listing) ?? this.api.listing(ReleaseJson, '/releases');
    return readHistory(
      listing,
      (items) => this.#published(withOwn(items, this.#current)),
      stopWhen,
    );
  }

  #published(releases: readonly ReleaseJson[]): PublishedRelease[] {
    return releases.map(
      ({ tag_name: tag, description, created_at, assets: { links = [] } }, index) => ({
        tag,
        withdrawn: isWithdrawn(description),
        assetNames: links.map(assetNameOf),
        // GitLab lists releases by release date, newest first, and treats the newest as Latest.
        latest: index === 0,
        since: Date.parse(created_at ?? '') || undefined,
        asset: (name) => {
          const link = links.find((it) => assetNameOf(it) === name);
          return Promise.resolve(link && this.#assetOf(tag, link));
        },
      }),
    );
  }

  /**
   * Describes an asset of any release by its link. A link has no size or digest, so a download is
   * checked against the package file behind it, if there is one.
   */
  #assetOf(tag: string, link: LinkJson): StoredAsset {
    const linked = linkedAsset(this.api, tag, link);
    const registry = new Package(this.api, { name: this.job.name, tag });
    if (!registry.serves(link.url, linked.name)) return linked;
    return {
      ...linked,
      async download(read) {
        const file = (await registry.files()).find(({ name }) => name === linked.name);
        return checkedDownload(file ?? linked, read);
      },
    };
  }

  async preflight(
    uploads: readonly Asset[],
    { commit, isOnlyDestination }: PreflightDetails,
  ): Promise<void> {
    const { writes } = this.access;
    this.#report([
      ...this.#blocked(uploads),
      ...(this.#current ? [] : await checkTag(this.api, this.job.tag, commit, writes)),
      ...(writes && !isOnlyDestination && uploads.length > 0 ? await checkRole(this.api) : []),
    ]);
  }

  createDraft(): Promise<StoredRelease> {
    return Promise.resolve(this.#describe(false, []));
  }

  upload(asset: Asset): Promise<StoredAsset> {
    this.#sent.add(asset.name);
    return this.registry.upload(asset);
  }

  async setDisplayName({ name }: StoredAsset, displayName: string): Promise<void> {
    const link = this.#downloads.get(name);
    // The path is set too, since a link without a path is identified by its name, which changes
    // here.
    const json = { name: displayName, direct_asset_path: `/${name}` };
    if (link) await writeLink(this.api, this.job.tag, displayName, json, link.id);
  }

  async removeLink(name: string): Promise<void> {
    const link = this.#downloads.get(name);
    if (link) await this.api.remove(`${releaseRoute(this.job.tag)}/assets/links/${link.id}`);
  }

  async edit({ title, notes, latest }: ReleaseEdits) {
    const now = new Date(this.access.network.clock.now()).toISOString();
    const json = { name: title, description: notes, released_at: latest && now };
    this.api.take(ReleaseJson, await this.api.send('PUT', releaseRoute(this.job.tag), { json }));
  }

  async refresh(): Promise<StoredRelease> {
    const { tag } = this.job;
    // The release is read before the files, so a release that another job has just created is never
    // seen without its files.
    const json = await this.api.find(ReleaseJson, releaseRoute(tag));
    const files = await this.registry.files();
    this.#current = json;
    this.#links = json?.assets.links ?? [];
    this.#downloads = new Map(
      this.#links.filter((it) => this.#isDownload(it)).map((it) => [assetNameOf(it), it]),
    );
    const replaced = new Set(files.map(({ name }) => name).filter((it) => this.#sent.has(it)));
    const elsewhere = [...this.#downloads]
      .filter(([name, { url }]) => !this.registry.serves(url, name) && !replaced.has(name))
      .map(([, link]) => linkedAsset(this.api, tag, link));
    const shown = files
      .map((it) => ({
        ...it,
        displayName: this.#downloads.get(it.name)?.name,
        pending: json !== undefined && !this.#downloads.has(it.name),
      }))
      // A file without a link counts only for a run that writes, since that run will add the link.
      .filter(({ pending }) => this.access.writes || !pending);
    const release = this.#describe(json !== undefined, [...elsewhere, ...shown]);
    if (!json) return release;
    const notes = json.description ?? '';
    return { ...release, title: json.name ?? '', notes, withdrawn: readWithdrawal(notes, false) };
  }

  async publish(release: StoredRelease, details: ReleaseDetails, assets: readonly Asset[]) {
    const ordered = ROLES.flatMap((role) => assets.filter((it) => it.role === role));
    if (release.public) return { ...release, amended: await this.#addLinks(ordered) };
    await this.#publish(details, ordered);
    return { ...release, public: true };
  }

  async #publish(details: ReleaseDetails, assets: readonly Asset[]): Promise<void> {
    const { tag } = this.job;
    const json = {
      tag_name: tag,
      ref: details.commit,
      name: details.title,
      description: await details.notes(),
      released_at: await this.#releaseDate(details),
      assets: { links: assets.map((it) => newLink(it, this.registry.url(it.name))) },
    };
    const reply = await this.api.send('POST', '/releases', { json });
    if (reply.status === 409) {
      const remedy = `${tag} has a release that the token cannot read. Set GITLAB_TOKEN to one that can.`;
      throw new Rejection(reply.summary, remedy);
    }
    if (reply.status === 422) throw reply.userError(`Push the tag ${tag} first, then run again.`);
    if (reply.status === 403) {
      throw this.api.userError(
        reply,
        `The token's user needs the Developer role, and if ${tag} is a protected tag, the right to create it.`,
      );
    }
    this.api.take(ReleaseJson, reply);
  }

  /**
   * Returns the release date to send, or undefined for now. GitLab treats the newest release as
   * Latest, so a release that must not become Latest is dated one second before the current Latest.
   */
  async #releaseDate(details: ReleaseDetails): Promise<string | undefined> {
    // The first page is fetched again, to see any version that was published during the uploads.
    const recent = await this.api.listing(ReleaseJson, '/releases').firstPage();
    const all = [...recent, ...(this.#listing?.items ?? [])];
    const [top] = stableReleases(
      all.map((it) => ({ ...it, tag: it.tag_name, withdrawn: isWithdrawn(it.description) })),
      this.job,
    );
    const isBeaten = top !== undefined && compareStableVersions(top.version, this.job.version) > 0;
    if (details.latest && !(isBeaten && details.latestIsGuess)) return;
    const newest = all.find((it) => !isPrereleaseTag(it.tag_name, this.job.name));
    const holder = isBeaten ? top : newest;
    if (!holder || holder.upcoming_release) return;
    return new Date(Date.parse(holder.released_at) - 1000).toISOString();
  }

  /**
   * Adds or corrects the links of a public release, and returns true if it wrote any. Links are
   * written one at a time, so that a feed appears only after the files that it refers to.
   */
  async #addLinks(assets: readonly Asset[]): Promise<boolean> {
    this.#report([...this.#blocked(assets)]);
    const { tag } = this.job;
    let written = 0;
    for (const asset of assets) {
      const { name } = asset;
      const link = this.#downloads.get(name);
      const wanted = newLink(asset, this.registry.url(name));
      const moves = link && this.#sent.has(name) && !this.registry.serves(link.url, name);
      if (link && !moves && pathOf(link) !== undefined) continue;
      const change = link && {
        url: moves ? wanted.url : undefined,
        direct_asset_path: wanted.direct_asset_path,
      };
      await writeLink(this.api, tag, name, change ?? wanted, link?.id);
      written++;
    }
    if (written > 0) this.access.network.say(`GitLab: linked ${count(written, 'file')} to ${tag}.`);
    return written > 0;
  }

  /** Whether a link is the download of an asset. A release can also link to ordinary web pages. */
  #isDownload(link: LinkJson): boolean {
    const path = pathOf(link);
    if (path !== undefined) return !path.includes('/');
    return this.#fileNames.has(link.name) || link.url.includes('/packages/generic/');
  }

  #blocked(assets: readonly Asset[]): Iterable<Finding> {
    const unlinked = assets.filter(({ name }) => !this.#downloads.has(name));
    return blockedNames(this.api.address.label, this.#links, unlinked);
  }

  #report(findings: readonly Finding[]): void {
    if (findings.some(isError)) throw new UserError(findings);
    this.access.findings.add(findings);
  }

  #describe(isPublic: boolean, assets: readonly StoredAsset[]): StoredRelease {
    // GitLab's releases have no id of their own, so the tag serves as the id.
    return {
      id: this.job.tag,
      url: releaseUrlOf(this.api.address.home, this.job.tag),
      public: isPublic,
      assets,
    };
  }
}
