import pMap from 'p-map';
import picomatch from 'picomatch';
import { userError, warning } from '../../io/findings.js';
import { isGlob } from '../../io/workspace.js';
import type { ReleaseFile } from '../../release/files.js';
import type { Asset } from '../../release/release.js';
import { labelsOf } from '../../services/indefero.js';
import type * as contract from '../contract.js';
import { unlistedUpload } from '../rejections.js';
import { Archives } from './archives.js';
import {
  type Download,
  listDownloads,
  readDownload,
  rowNamed,
  toStoredAsset,
} from './downloads.js';
import { isGarbled, MOST_LABELS, readAsMember, setLabels, withDeprecation } from './labels.js';
import type { Row } from './pages.js';
import { type IndeferoOptions, nameKey } from './schema.js';
import { plainForm, Session } from './session.js';

const PAGES_AT_ONCE = 4;

export function connect(
  label: string,
  options: IndeferoOptions,
  job: contract.Job,
  access: contract.Access,
): contract.DestinationClient {
  return new IndeferoClient(new Session(label, options, access), job, access);
}

/** Returns the name in a file's `replaces` key, unless that is the file's own name. */
const predecessorOf = ({ name, file }: Asset) =>
  file?.replaces && nameKey(file.replaces) !== nameKey(name) ? file.replaces : undefined;

/**
 * Publishes to InDefero, which has no releases. The project's downloads that have this release's file names are treated
 * as the release.
 */
class IndeferoClient implements contract.DestinationClient {
  readonly concurrency = 1;
  readonly algorithm = 'md5';
  readonly overwrites = true;
  readonly #archives: Archives;
  #names: readonly string[] = [];
  /** All downloads of the project, as last listed. `#ours` holds the details of this release's downloads, by name. */
  #rows: readonly Row[] = [];
  #ours = new Map<string, Download>();

  constructor(
    readonly session: Session,
    job: contract.Job,
    readonly access: contract.Access,
  ) {
    this.#archives = new Archives(session, job.workspace, access);
  }

  async find(names: readonly string[]): Promise<contract.StoredRelease | undefined> {
    this.#names = names;
    const release = await this.refresh();
    return release.assets.length > 0 || names.length === 0 ? release : undefined;
  }

  history(): Promise<contract.PublishedRelease[]> {
    return Promise.resolve([]);
  }

  async preflight(uploads: readonly Asset[]): Promise<void> {
    if (uploads.length === 0) return;
    await this.#archives.pack(this.#toFiles(uploads));
    if (this.session.hasAccount) await this.session.admit();
  }

  create(): Promise<contract.StoredRelease> {
    return Promise.resolve(this.#release());
  }

  async upload(release: contract.StoredRelease, asset: Asset): Promise<contract.StoredAsset> {
    await this.uploadTogether(release, [asset]);
    const stored = (await this.refresh()).assets.find(({ name }) => name === asset.name);
    if (!stored) throw unlistedUpload('InDefero', asset.name);
    return stored;
  }

  async uploadTogether(_release: contract.StoredRelease, assets: readonly Asset[]): Promise<void> {
    // An archive entry can replace only one file. A re-uploaded file replaces itself, so the older file that it
    // supersedes is deprecated separately.
    for (const asset of assets.filter(({ name }) => this.#ours.has(name))) {
      await this.#deprecatePredecessor(asset);
    }
    await this.#archives.send(this.#toFiles(assets));
  }

  async remove(_release: contract.StoredRelease, { name }: contract.StoredAsset): Promise<void> {
    const download = this.#ours.get(name);
    if (!download) return;
    const form = (token: string) => plainForm({ csrfmiddlewaretoken: token });
    const reply = await this.session.post(`${download.id}/delete/`, form);
    if (reply && reply.status !== 404) throw this.session.userError(reply);
  }

  async refresh(): Promise<contract.StoredRelease> {
    const { session } = this;
    const rows = await listDownloads(session);
    const ours = new Set(
      this.#names.flatMap((name) => rowNamed(rows, name) ?? this.#matching(rows, name)),
    );
    const read = (row: Row) => readDownload(session, row);
    const downloads = await pMap(ours, read, { concurrency: PAGES_AT_ONCE });
    const twin = rows.find((row) => !ours.has(row) && downloads.some((it) => it.name === row.name));
    if (twin) {
      // If the duplicate was only replaced while the list was being read, reading its page fails and causes a retry.
      await read(twin);
      throw userError(
        `${session.label} lists ${twin.name} twice, as it does when two uploads cross, and cannot serve it.`,
        `Delete both at ${session.home}, since they share one file on disk; then run again.`,
      );
    }
    this.#rows = rows;
    this.#ours = new Map(downloads.map((it) => [it.name, it]));
    return this.#release();
  }

  async finish(
    release: contract.StoredRelease,
    _details: contract.ReleaseDetails,
    assets: readonly Asset[],
  ) {
    let amended = false;
    for (const asset of assets) {
      const seen = this.#ours.get(asset.name);
      if (!seen || !asset.file || predecessorOf(asset) === undefined) continue;
      const wanted = labelsOf(asset.file);
      if (seen.texts && !isGarbled(seen, wanted)) continue;
      // The page is read again, to keep any labels that a person or a later release has changed meanwhile.
      const now = await readAsMember(this.session, seen);
      if (!isGarbled(now, wanted)) continue;
      await setLabels(this.session, now, now.deprecated ? withDeprecation(wanted, now) : wanted);
      this.access.network.say(`${this.session.label}: set the labels of ${asset.name}.`);
      amended = true;
    }
    return { ...release, amended };
  }

  /** Finds downloads by a glob from the config. `verify` needs this when the built files are not at hand. */
  #matching(rows: readonly Row[], glob: string): Row[] {
    if (this.access.writes || !isGlob(glob)) return [];
    const matches = picomatch(glob, { dot: true });
    return rows.filter(({ name }) => matches(name));
  }

  /**
   * Describes the assets for the upload archive. Their `replaces` and labels depend on what the project already has.
   */
  #toFiles(assets: readonly Asset[]): ReleaseFile[] {
    return assets.map((asset) => {
      const { name, content, file } = asset;
      if (!file) throw new Error(`${name} is not one of the user's files`);
      const old = this.#ours.get(name);
      const predecessor = predecessorOf(asset);
      const replaces = old ? name : predecessor && rowNamed(this.#rows, predecessor)?.name;
      const described = { ...file, name, content, replaces };
      if (!old?.deprecated) return described;
      // A later release has deprecated this file, and replacing its bytes must not remove that label.
      const labels = withDeprecation(labelsOf(file), old);
      return { ...described, kind: undefined, os: undefined, labels };
    });
  }

  async #deprecatePredecessor(asset: Asset): Promise<void> {
    const name = predecessorOf(asset);
    const row = name === undefined ? undefined : rowNamed(this.#rows, name);
    const old = row && (await readAsMember(this.session, row));
    if (!old || old.deprecated) return;
    if (old.labels.length < MOST_LABELS) {
      return setLabels(this.session, old, withDeprecation(old.labels, old));
    }
    const message = `${old.name} has no room for another label, so it is not marked as deprecated.`;
    const remedy = `Edit its labels at ${this.session.home}${old.id}/.`;
    this.access.findings.add(warning(message, remedy, asset.file?.entry.at('replaces')));
  }

  #release(): contract.StoredRelease {
    const { session } = this;
    return {
      id: session.options.project,
      url: session.home,
      public: true,
      assets: [...this.#ours.values()].map((it) => toStoredAsset(session, it)),
    };
  }
}
