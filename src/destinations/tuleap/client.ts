import { warning } from '../../io/findings.js';
import { MIB } from '../../io/limits.js';
import { formatSize } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { versionOfTag } from '../../release/version.js';
import { TULEAP_NOTES, tuleapNameKey } from '../../services/tuleap.js';
import type * as contract from '../contract.js';
import { unlistedUpload } from '../rejections.js';
import { TuleapApi } from './api.js';
import { removeFile, toStoredAsset } from './files.js';
import { type ReleaseJson, Releases } from './releases.js';
import type { TuleapOptions } from './schema.js';
import { Uploads } from './uploads.js';

/** Tuleap's default limit on file size, which the server setting `sys_max_size_upload` changes. */
const USUAL_FILE_BYTES = 64 * MIB;

export function connect(
  label: string,
  options: TuleapOptions,
  job: contract.Job,
  access: contract.Access,
): contract.DestinationClient {
  return new TuleapClient(new TuleapApi(label, options, access), job, access);
}

class TuleapClient implements contract.DestinationClient {
  /** Each upload holds one of the server's few PHP workers. */
  readonly concurrency = 4;
  readonly #releases: Releases;
  readonly #uploads: Uploads;
  readonly notesLimit = { ...TULEAP_NOTES, holder: 'Tuleap' };

  constructor(
    readonly api: TuleapApi,
    readonly job: contract.Job,
    readonly access: contract.Access,
  ) {
    this.#releases = new Releases(api, api.options.package ?? job.name);
    this.#uploads = new Uploads(api, this.#releases, access.network.clock);
  }

  async find(): Promise<contract.StoredRelease | undefined> {
    const json = await this.#releases.find(this.job.version);
    return json && this.#adopt(json);
  }

  async history(fresh: boolean): Promise<contract.PublishedRelease[]> {
    const listed = (fresh ? undefined : this.#releases.listed) ?? (await this.#releases.list());
    // Tuleap names releases by version, so each gets this tag's prefix. All releases in one package belong to the same
    // product.
    const prefix = this.job.tag.slice(0, this.job.tag.lastIndexOf(this.job.version));
    return listed
      .map(({ name }) => versionOfTag(name))
      .map((version) => ({ tag: prefix + version }));
  }

  /**
   * A trial upload tests the size limit and the permission. It is skipped for small files at a single destination,
   * where the first write fails harmlessly.
   */
  async preflight(uploads: readonly Asset[], alone: boolean): Promise<void> {
    const [largest] = uploads.toSorted((a, b) => b.content.size - a.content.size);
    if (!largest) return;
    const { size } = largest.content;
    const large = size > USUAL_FILE_BYTES;
    const [any] = this.#releases.listed ?? [];
    if (any && this.access.writes) {
      if (large || !alone) await this.#uploads.rehearse(any.id, size);
    } else if (large) {
      const message = `${largest.name} is ${formatSize(size)}, and by default Tuleap takes files up to 64 MiB.`;
      const remedy = "Check that the server's sys_max_size_upload allows it.";
      this.access.findings.add(warning(message, remedy, largest.place));
    }
  }

  async create(details: contract.ReleaseDetails): Promise<contract.StoredRelease> {
    return this.#adopt(await this.#releases.create(this.job.version, await details.notes()));
  }

  async upload(release: contract.StoredRelease, asset: Asset): Promise<contract.StoredAsset> {
    await this.#uploads.send(Number(release.id), asset);
    // Tuleap's response to an upload does not describe the new file, so the release is read again.
    const { assets } = await this.refresh(release);
    const stored = assets.find(({ name }) => tuleapNameKey(name) === tuleapNameKey(asset.name));
    if (!stored) throw unlistedUpload('Tuleap', asset.name);
    return stored;
  }

  advances(): number {
    return this.#uploads.advances;
  }

  remove(_release: contract.StoredRelease, asset: contract.StoredAsset): Promise<void> {
    return removeFile(this.api, asset);
  }

  async refresh(release: contract.StoredRelease): Promise<contract.StoredRelease> {
    return this.#adopt(await this.#releases.read(release.id));
  }

  async edit(
    release: contract.StoredRelease,
    { notes = '' }: contract.ReleaseEdits,
  ): Promise<void> {
    const reply = await this.api.send('PATCH', `frs_release/${release.id}`, {
      release_note: notes,
    });
    if (!reply.ok) throw this.api.userError(reply);
  }

  /** There is nothing to do, since a Tuleap release is public from the moment it is created. */
  finish(release: contract.StoredRelease): Promise<contract.StoredRelease> {
    return Promise.resolve(release);
  }

  #adopt(json: ReleaseJson): contract.StoredRelease {
    return {
      id: String(json.id),
      url: `${this.api.options.url}/frs/release/${json.id}/release-notes`,
      public: true,
      notes: json.release_note ?? '',
      assets: json.files.map((it) => toStoredAsset(this.api, it)),
    };
  }
}
