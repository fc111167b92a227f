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

/** The other name that a file replaces, if it does. */
const predecessorOf = ({ name, file }: Asset) =>
  file?.replaces && nameKey(file.replaces) !== nameKey(name) ? file.replaces : undefined;

/** InDefero has no releases. Ours is those of the project's files that have our names. */
class IndeferoClient implements contract.DestinationClient {
  readonly concurrency = 1;
  readonly algorithm = 'md5';
  readonly overwrites = true;
  readonly #archives: Archives;
  #names: readonly string[] = [];
  /** As last read: all the project's files, and ours by name. */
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
    // A file that replaces itself cannot name its predecessor too.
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
      // Reading it tells a true twin from a file that was replaced between two pages of the list.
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
      // Read again, to keep what a person or a later release has changed meanwhile.
      const now = await readAsMember(this.session, seen);
      if (!isGarbled(now, wanted)) continue;
      await setLabels(this.session, now, now.deprecated ? withDeprecation(wanted, now) : wanted);
      this.access.network.say(`${this.session.label}: set the labels of ${asset.name}.`);
      amended = true;
    }
    return { ...release, amended };
  }

  /** Without the built files, `verify` has only the config's globs to go by. */
  #matching(rows: readonly Row[], glob: string): Row[] {
    if (this.access.writes || !isGlob(glob)) return [];
    const matches = picomatch(glob, { dot: true });
    return rows.filter(({ name }) => matches(name));
  }

  /** The files as the archive is to describe them, given what the project holds. */
  #toFiles(assets: readonly Asset[]): ReleaseFile[] {
    return assets.map((asset) => {
      const { name, content, file } = asset;
      if (!file) throw new Error(`${name} is not one of the user's files`);
      const old = this.#ours.get(name);
      const predecessor = predecessorOf(asset);
      const replaces = old ? name : predecessor && rowNamed(this.#rows, predecessor)?.name;
      const described = { ...file, name, content, replaces };
      if (!old?.deprecated) return described;
      // A later release has deprecated it, and new bytes do not make it current again.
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
