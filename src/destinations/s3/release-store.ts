import pMap from 'p-map';
import { Content } from '../../io/content.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import { assetUrl } from '../../io/urls.js';
import { contentTypeOf } from '../../release/content-types.js';
import type { Asset } from '../../release/release.js';
import type {
  PreflightDetails,
  PublishedRelease,
  ReleaseDetails,
  ReleaseStore,
  StoredAsset,
  StoredRelease,
} from '../connection.js';
import type { Access, Job } from '../contract.js';
import { WITHDRAWN_FILE } from '../shared/withdrawn-file.js';
import type { Bucket } from './bucket.js';
import { listReleases } from './history.js';
import { listKeys } from './listing.js';
import { abortUpload, abortUploads, LARGEST_SINGLE_UPLOAD, startUpload } from './multipart.js';
import type { StoredObject } from './objects.js';
import { checkPublicAccess } from './public-access.js';

const LOOKUPS_AT_ONCE = 16;
/** A bucket has no empty folders, so this object stands for a release without files. */
const PLACEHOLDER = '.waybill-empty';

/** Publishes to a bucket, where a release is the objects in its tag's folder. All are public. */
export class BucketReleases implements ReleaseStore {
  readonly #folder: string;
  readonly #url: string;
  /** The objects whose digests are known, by key. A listing gives no digests. */
  readonly #described = new Map<string, StoredObject>();
  /** The smallest asset that this run has uploaded. It is fetched to test the public URL. */
  #sample: Asset | undefined;
  #exists = false;

  constructor(
    private readonly bucket: Bucket,
    private readonly job: Job,
    private readonly access: Access,
  ) {
    const { root, publicUrl } = bucket.api.address;
    this.#folder = `${root}${job.tag}/`;
    this.#url = `${publicUrl}/${encodePath(job.tag)}`;
  }

  async find(): Promise<StoredRelease | undefined> {
    const release = await this.refresh();
    return this.#exists ? release : undefined;
  }

  async refresh(): Promise<StoredRelease> {
    const { objects } = await listKeys(this.bucket.api, this.#folder);
    this.#exists = objects.size > 0;
    const describe = async ([key, etag]: [string, string]) => {
      const known = this.#described.get(key);
      return known?.etag === etag ? known : this.bucket.head(key);
    };
    const markers = [PLACEHOLDER, WITHDRAWN_FILE].map((name) => this.#folder + name);
    const files = [...objects].filter(([key]) => !key.endsWith('/') && !markers.includes(key));
    const found = await pMap(files, describe, { concurrency: LOOKUPS_AT_ONCE });
    const release = this.#release(found.flatMap((it) => (it ? this.#toAsset(it) : [])));
    return objects.has(this.#folder + WITHDRAWN_FILE) ? { ...release, withdrawn: {} } : release;
  }

  listPublished(): Promise<PublishedRelease[]> {
    return listReleases(this.bucket.api, this.job);
  }

  async preflight([first]: readonly Asset[], details: PreflightDetails): Promise<void> {
    if (!first || !this.access.writes || details.isOnlyDestination) return;
    // Starting an upload stores no object and needs the same permission, so it tests the
    // credentials.
    const { api, aclHeader } = this.bucket;
    const key = this.#folder + first.name;
    await abortUpload(api, key, await startUpload(api, key, aclHeader));
  }

  createDraft(): Promise<StoredRelease> {
    return Promise.resolve(this.#release([]));
  }

  async upload(release: StoredRelease, asset: Asset): Promise<StoredAsset> {
    const { name, content, role, file } = asset;
    const key = this.#folder + name;
    const isThere = release.assets.some((it) => it.name === name);
    const object = await this.bucket.put({
      key,
      content,
      contentType: contentTypeOf(file ?? name),
      // Other jobs add to the checksum file, and a tag such as nightly gets new files on every run.
      changes: role === 'checksums' || role === 'signature' || !/^\d/.test(this.job.version),
      replaces: isThere ? this.#described.get(key)?.etag : undefined,
    });
    if (!this.#sample || content.size < this.#sample.content.size) this.#sample = asset;
    return this.#toAsset(object);
  }

  /**
   * Stores an object that records a fact about the release, such as its withdrawal, and is not an
   * asset.
   */
  async putMarker(name: string, content: Content): Promise<void> {
    const key = this.#folder + name;
    await this.bucket.put({
      key,
      content,
      contentType: 'text/plain',
      changes: true,
      replaces: undefined,
    });
  }

  remove({ name }: Pick<StoredAsset, 'name'>): Promise<void> {
    return this.bucket.remove(this.#folder + name);
  }

  async publish(release: StoredRelease, _details: ReleaseDetails, assets: readonly Asset[]) {
    const { api } = this.bucket;
    if (!this.#exists) await this.putMarker(PLACEHOLDER, Content.of(''));
    for (const { name, content } of assets)
      if (content.size > LARGEST_SINGLE_UPLOAD) await abortUploads(api, this.#folder + name);
    if (this.#sample) {
      const url = assetUrl(this.#url, this.#sample.name);
      const { findings, network } = this.access;
      findings.add(await checkPublicAccess(url, this.#sample, api.options, network));
      this.#sample = undefined;
    }
    return release;
  }

  #release(assets: readonly StoredAsset[]): StoredRelease {
    return { id: this.job.tag, url: `${this.#url}/`, public: true, assets };
  }

  #toAsset(object: StoredObject): StoredAsset {
    const { key, etag, size, digests } = object;
    this.#described.set(key, object);
    return {
      id: `${key} ${etag}`,
      name: key.slice(this.#folder.length),
      size,
      digests,
      download: async (read) => {
        const found = await this.bucket.get(key, read);
        if (found?.object.etag === etag) return found.value;
        throw new ConcurrentWriteError(`Another job has changed ${key} in the bucket`);
      },
    };
  }
}
