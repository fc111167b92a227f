import pMap from 'p-map';
import picomatch from 'picomatch';
import { userError, warning } from '../../io/findings.js';
import { isGlob } from '../../io/workspace.js';
import type { ReleaseFile } from '../../release/files.js';
import type { Asset } from '../../release/release.js';
import { labelsOf } from '../../services/indefero.js';
import type {
  Connection,
  PublishedRelease,
  ReleaseDetails,
  ReleaseStore,
  StoredAsset,
  StoredRelease,
} from '../connection.js';
import type { Access, Job } from '../contract.js';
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
  job: Job,
  access: Access,
): Connection {
  const downloads = new IndeferoDownloads(new Session(label, options, access), job, access);
  const { home } = downloads.session;
  return {
    releases: downloads,
    withdrawal: {
      kind: 'by-hand',
      byHand: `At ${home}, give each download of ${job.version} the label Other:Deprecated, and take that label from the downloads that they replaced.`,
      undoByHand: `At ${home}, take the label Other:Deprecated from each download of ${job.version}.`,
    },
    assetStore: {
      concurrency: 1,
      digest: 'md5',
      uploads: { kind: 'one-archive', uploadAll: (assets) => downloads.uploadAll(assets) },
      remove: (_release, asset) => downloads.remove(asset),
    },
  };
}

/** Returns the name in a file's `replaces` key, unless that is the file's own name. */
const predecessorOf = ({ name, file }: Asset) =>
  file?.replaces && nameKey(file.replaces) !== nameKey(name) ? file.replaces : undefined;

/**
 * Publishes to InDefero, which has no releases. The project's downloads that have this release's
 * file names are treated as the release.
 */
class IndeferoDownloads implements ReleaseStore {
  readonly #archives: Archives;
  #names: readonly string[] = [];
  /**
   * All downloads of the project, as last listed. `#ours` holds the details of this release's
   * downloads, by name.
   */
  #rows: readonly Row[] = [];
  #ours = new Map<string, Download>();

  constructor(
    readonly session: Session,
    job: Job,
    readonly access: Access,
  ) {
    this.#archives = new Archives(session, job.workspace, access);
  }

  async find(names: readonly string[]): Promise<StoredRelease | undefined> {
    this.#names = names;
    const release = await this.refresh();
    return release.assets.length > 0 || names.length === 0 ? release : undefined;
  }

  listPublished(): Promise<PublishedRelease[]> {
    return Promise.resolve([]);
  }

  async preflight(uploads: readonly Asset[]): Promise<void> {
    if (uploads.length === 0) return;
    await this.#archives.pack(this.#toFiles(uploads));
    if (this.session.hasAccount) await this.session.admit();
  }

  createDraft(): Promise<StoredRelease> {
    return Promise.resolve(this.#release());
  }

  async uploadAll(assets: readonly Asset[]): Promise<void> {
    // An archive entry can replace only one file. A re-uploaded file replaces itself, so the older
    // file that it supersedes is deprecated separately.
    for (const asset of assets.filter(({ name }) => this.#ours.has(name))) {
      await this.#deprecatePredecessor(asset);
    }
    await this.#archives.send(this.#toFiles(assets));
  }

  async remove({ name }: StoredAsset): Promise<void> {
    const download = this.#ours.get(name);
    if (!download) return;
    const form = (token: string) => plainForm({ csrfmiddlewaretoken: token });
    const reply = await this.session.post(`${download.id}/delete/`, form);
    if (reply && reply.status !== 404) throw this.session.failure(reply);
  }

  async refresh(): Promise<StoredRelease> {
    const { session } = this;
    const rows = await listDownloads(session);
    const ours = new Set(
      this.#names.flatMap((name) => rowNamed(rows, name) ?? this.#matching(rows, name)),
    );
    const read = (row: Row) => readDownload(session, row);
    const downloads = await pMap(ours, read, { concurrency: PAGES_AT_ONCE });
    const twin = rows.find((row) => !ours.has(row) && downloads.some((it) => it.name === row.name));
    if (twin) {
      // If the duplicate was only replaced while the list was being read, reading its page fails
      // and causes a retry.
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

  async publish(release: StoredRelease, _details: ReleaseDetails, assets: readonly Asset[]) {
    let amended = false;
    for (const asset of assets) {
      const seen = this.#ours.get(asset.name);
      if (!seen || !asset.file || predecessorOf(asset) === undefined) continue;
      const wanted = labelsOf(asset.file);
      if (seen.texts && !isGarbled(seen, wanted)) continue;
      // The page is read again, to keep any labels that a person or a later release has changed
      // meanwhile.
      const now = await readAsMember(this.session, seen);
      if (!isGarbled(now, wanted)) continue;
      await setLabels(this.session, now, now.deprecated ? withDeprecation(wanted, now) : wanted);
      this.access.network.say(`${this.session.label}: set the labels of ${asset.name}.`);
      amended = true;
    }
    return { ...release, amended };
  }

  /**
   * Finds downloads by a glob from the config. `verify` needs this when the built files are not at
   * hand.
   */
  #matching(rows: readonly Row[], glob: string): Row[] {
    if (this.access.writes || !isGlob(glob)) return [];
    const matches = picomatch(glob, { dot: true });
    return rows.filter(({ name }) => matches(name));
  }

  /**
   * Describes the assets for the upload archive. Their `replaces` and labels depend on what the
   * project already has.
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
      // A later release has deprecated this file, and replacing its bytes must not remove that
      // label.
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

  #release(): StoredRelease {
    const { session } = this;
    return {
      id: session.options.project,
      url: session.home,
      public: true,
      assets: [...this.#ours.values()].map((it) => toStoredAsset(session, it)),
    };
  }
}
