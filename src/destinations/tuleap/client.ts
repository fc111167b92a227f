import { warning } from '../../io/findings.js';
import { Rejection } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import { formatSize } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { versionOfTag } from '../../release/version.js';
import { TULEAP_NOTES, tuleapNameKey } from '../../services/tuleap.js';
import type {
  Connection,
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
import { unlistedUpload } from '../shared/rejections.js';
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
  job: Job,
  access: Access,
): Connection {
  const api = new TuleapApi(label, options, access);
  const releases = new TuleapReleases(api, job, access);
  return {
    releases,
    assetStore: {
      // Each upload occupies one of the server's few PHP workers.
      concurrency: 4,
      digest: 'sha256',
      uploads: { kind: 'delete-then-upload', upload: (...args) => releases.upload(...args) },
      remove: (_release, asset) => removeFile(api, asset),
    },
    withdrawal: {
      kind: 'hide',
      hide: (release, reason) => releases.hide(release, reason),
      undoByHand: `In the project's Files service, set the status of the release ${job.version} to Active, and delete the first line of its notes.`,
    },
    page: {
      hasTitle: false,
      notesLimit: { ...TULEAP_NOTES, holder: 'Tuleap' },
      edit: (release, edits) => releases.edit(release, edits),
    },
  };
}

class TuleapReleases implements ReleaseStore {
  readonly #releases: Releases;
  readonly #uploads: Uploads;

  constructor(
    readonly api: TuleapApi,
    readonly job: Job,
    readonly access: Access,
  ) {
    this.#releases = new Releases(api, api.options.package ?? job.name);
    this.#uploads = new Uploads(api, this.#releases, access.network.clock);
  }

  async find(): Promise<StoredRelease | undefined> {
    const json = await this.#releases.find(this.job.version);
    return json && this.#adopt(json);
  }

  async listPublished({ refetch }: ListOptions = {}): Promise<PublishedRelease[]> {
    const listed = (refetch ? undefined : this.#releases.listed) ?? (await this.#releases.list());
    // Tuleap names releases by version, so each gets this tag's prefix. All releases in one package
    // belong to the same product.
    const prefix = this.job.tag.slice(0, this.job.tag.lastIndexOf(this.job.version));
    return listed
      .map(({ name }) => versionOfTag(name))
      .map((version) => ({ tag: prefix + version }));
  }

  /**
   * A trial upload tests the size limit and the permission. It is skipped for small files at a
   * single destination, where the first write fails harmlessly.
   */
  async preflight(
    uploads: readonly Asset[],
    { isOnlyDestination }: PreflightDetails,
  ): Promise<void> {
    const [largest] = uploads.toSorted((a, b) => b.content.size - a.content.size);
    if (!largest) return;
    const { size } = largest.content;
    const large = size > USUAL_FILE_BYTES;
    const [any] = this.#releases.listed ?? [];
    if (any && this.access.writes) {
      if (large || !isOnlyDestination) await this.#uploads.rehearse(any.id, size);
    } else if (large) {
      const message = `${largest.name} is ${formatSize(size)}, and by default Tuleap takes files up to 64 MiB.`;
      const remedy = "Check that the server's sys_max_size_upload allows it.";
      this.access.findings.add(warning(message, remedy, largest.place));
    }
  }

  async createDraft(details: ReleaseDetails): Promise<StoredRelease> {
    return this.#adopt(await this.#releases.create(this.job.version, await details.notes()));
  }

  async upload(
    release: StoredRelease,
    asset: Asset,
    onResumePoint: () => void,
  ): Promise<StoredAsset> {
    await this.#uploads.send(Number(release.id), asset, onResumePoint);
    // Tuleap's response to an upload does not describe the new file, so the release is read again.
    const { assets } = await this.refresh(release);
    const stored = assets.find(({ name }) => tuleapNameKey(name) === tuleapNameKey(asset.name));
    if (!stored) throw unlistedUpload('Tuleap', asset.name);
    return stored;
  }

  async refresh(release: StoredRelease): Promise<StoredRelease> {
    return this.#adopt(await this.#releases.read(release.id));
  }

  async edit(release: StoredRelease, { notes = '' }: ReleaseEdits): Promise<void> {
    const reply = await this.api.send('PATCH', `frs_release/${release.id}`, {
      release_note: notes,
    });
    if (!reply.ok) throw this.api.userError(reply);
    // Tuleap's response has no body, so only reading the release shows that the edit arrived.
    const stored = (await this.refresh(release)).notes ?? '';
    if (stored === release.notes && stored.trim() !== notes.trim()) {
      const remedy = "Check that no sign-in page or proxy answers in the server's place.";
      throw new Rejection(`${reply.summary}, and the notes have not changed`, remedy);
    }
  }

  async hide({ id, notes = '' }: StoredRelease, reason: string | undefined): Promise<void> {
    const line = `This release has been withdrawn. ${reason ?? ''}`.replace(/\s+/g, ' ').trim();
    const json = { status: 'hidden', release_note: `${line}\n${notes}` };
    const reply = await this.api.send('PATCH', `frs_release/${id}`, json);
    if (!reply.ok) throw this.api.userError(reply);
  }

  /** There is nothing to do, since a Tuleap release is public from the moment it is created. */
  publish(release: StoredRelease): Promise<StoredRelease> {
    return Promise.resolve(release);
  }

  #adopt(json: ReleaseJson): StoredRelease {
    return {
      id: String(json.id),
      url: `${this.api.options.url}/frs/release/${json.id}/release-notes`,
      public: true,
      notes: json.release_note ?? '',
      assets: json.files.map((it) => toStoredAsset(this.api, it)),
    };
  }
}
