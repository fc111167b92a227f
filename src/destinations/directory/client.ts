import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Content } from '../../io/content.js';
import { isPartialName, move, replaceFile, writeBeside } from '../../io/disk.js';
import { userError } from '../../io/findings.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { codeOf, ifAbsent } from '../../io/paths.js';
import type { Asset } from '../../release/release.js';
import type {
  Connection,
  PublishedRelease,
  ReleaseDetails,
  ReleaseStore,
  StoredAsset,
  StoredRelease,
} from '../connection.js';
import { WITHDRAWN_FILE, withdrawnFileContent } from '../shared/withdrawn-file.js';
import { openFeedFolder } from './feed-folder.js';
import { assertWritable } from './writable.js';

const CHANGED = 'The folder has changed under us';

/**
 * Rethrows a file system error as a lost race if its code means that another job has published the
 * same tag or file, or has deleted a file that this run was writing.
 */
function asConcurrentWrite(thrown: unknown): never {
  const code = codeOf(thrown) ?? '';
  throw /^(ENOENT|ENOTEMPTY|EEXIST)$/.test(code) ? new ConcurrentWriteError(CHANGED) : thrown;
}

export function connect(root: string, tag: string, url: string, writes: boolean): Connection {
  const folders = new ReleaseFolders(root, tag, url, writes);
  const mark = join(root, tag, WITHDRAWN_FILE);
  return {
    releases: folders,
    assetStore: {
      concurrency: 4,
      digest: 'sha256',
      uploads: { kind: 'overwrite', upload: (release, asset) => folders.upload(release, asset) },
      remove: (release, asset) => folders.remove(release, asset),
    },
    withdrawal: {
      kind: 'mark',
      mark: (_release, reason) => replaceFile(mark, withdrawnFileContent(reason)),
      unmark: () => rm(mark, { force: true }),
    },
    feeds: { open: () => ({ open: () => Promise.resolve(openFeedFolder(root, writes)) }) },
  };
}

/**
 * Publishes a release to a folder. The files are collected in a hidden draft folder, and one rename
 * makes that folder public. Each job has its own draft folder, so the files of two jobs never mix.
 */
class ReleaseFolders implements ReleaseStore {
  readonly #final: string;
  readonly #draft: string;
  /**
   * The prefix of all draft folders of this tag. A tilde follows it, since no git tag can contain
   * one.
   */
  readonly #draftName: string;

  constructor(
    readonly root: string,
    readonly tag: string,
    readonly url: string,
    readonly writes: boolean,
  ) {
    this.#final = join(root, tag);
    this.#draftName = `.waybill-draft-${encodeURIComponent(tag)}`;
    this.#draft = join(root, `${this.#draftName}~${randomBytes(4).toString('hex')}`);
  }

  async find(): Promise<StoredRelease | undefined> {
    return (await this.#read(true)) ?? this.#read(false);
  }

  async listPublished(): Promise<PublishedRelease[]> {
    const parent = dirname(this.#final);
    const prefix = this.tag.slice(0, this.tag.lastIndexOf('/') + 1);
    const entries = (await readdir(parent, { withFileTypes: true }).catch(ifAbsent)) ?? [];
    return entries
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
      .map(({ name }) => ({
        tag: prefix + name,
        withdrawn: existsSync(join(parent, name, WITHDRAWN_FILE)),
        listAssetNames: () => readdir(join(parent, name)).catch(ifAbsent),
      }));
  }

  async preflight(uploads: readonly Asset[]): Promise<void> {
    if (uploads.length === 0) return;
    await assertWritable(this.#final, this.writes);
    const entries = await readdir(this.#final, { withFileTypes: true }).catch(ifAbsent);
    // The draft folder of a new release is created in the root, so the root must be writable too.
    if (!entries) return assertWritable(this.#draft, this.writes);
    const names = new Set(uploads.map(({ name }) => name));
    const folder = entries.find((it) => it.isDirectory() && names.has(it.name));
    if (!folder) return;
    const path = join(this.#final, folder.name);
    throw userError(`${path} is a folder, where a file is to go.`, 'Move it, or rename the file.');
  }

  async createDraft(): Promise<StoredRelease> {
    await mkdir(this.#draft, { recursive: true });
    return { id: this.tag, url: this.url, public: false, assets: [] };
  }

  async upload(release: StoredRelease, asset: Asset): Promise<StoredAsset> {
    const folder = this.#folder(release.public);
    // A file that another job has published since this run listed the folder must not be
    // overwritten.
    const isNew = release.public && !release.assets.some(({ name }) => name === asset.name);
    await (isNew ? addFile : replaceFile)(join(folder, asset.name), asset.content).catch(
      asConcurrentWrite,
    );
    return describe(folder, asset.name).catch(asConcurrentWrite);
  }

  async remove(release: StoredRelease, asset: StoredAsset): Promise<void> {
    await rm(join(this.#folder(release.public), asset.name), { force: true });
  }

  async refresh(release: StoredRelease): Promise<StoredRelease> {
    const now = await this.#read(release.public);
    if (!now) throw new ConcurrentWriteError(CHANGED, 0);
    return now;
  }

  async publish(release: StoredRelease, _details: ReleaseDetails, assets: readonly Asset[]) {
    const folder = this.#folder(release.public);
    const wanted = new Set(assets.map(({ name }) => name));
    // Only Waybill writes to a draft folder, so any other file in there is left over from a failed
    // attempt.
    const stale = (name: string) => !wanted.has(name) && (!release.public || isPartialName(name));
    for (const name of (await readdir(folder).catch(asConcurrentWrite)).filter(stale)) {
      await rm(join(folder, name), { force: true, recursive: true });
    }
    if (!release.public) {
      await mkdir(dirname(this.#final), { recursive: true });
      await move(this.#draft, this.#final).catch(async (thrown: unknown) => {
        // Windows reports EPERM when the target folder of a rename exists already.
        if (codeOf(thrown) === 'EPERM' && (await this.#read(true)))
          throw new ConcurrentWriteError(CHANGED);
        asConcurrentWrite(thrown);
      });
    }
    // Now that the tag's folder exists, no other job can publish its draft folder, so all drafts
    // are deleted.
    for (const name of await readdir(this.root)) {
      if (name.replace(/~[\da-f]{8}$/, '') !== this.#draftName) continue;
      await rm(join(this.root, name), { force: true, recursive: true }).catch(asConcurrentWrite);
    }
    return { ...release, public: true };
  }

  #folder(isPublic: boolean): string {
    return isPublic ? this.#final : this.#draft;
  }

  async #read(isPublic: boolean): Promise<StoredRelease | undefined> {
    const folder = this.#folder(isPublic);
    const entries = await readdir(folder, { withFileTypes: true }).catch(ifAbsent);
    if (!entries) return undefined;
    const all = entries.filter((entry) => !entry.isDirectory() && !isPartialName(entry.name));
    const files = all.filter(({ name }) => name !== WITHDRAWN_FILE);
    const assets = await Promise.all(
      files.map(({ name }) => describe(folder, name).catch(ifAbsent)),
    );
    const withdrawn = files.length < all.length ? {} : undefined;
    return {
      id: this.tag,
      url: this.url,
      public: isPublic,
      withdrawn,
      assets: assets.filter((it) => !!it),
    };
  }
}

/**
 * Creates a file without overwriting an existing one. A hard link fails if the name is taken,
 * unlike a rename. On a file system without hard links, this falls back to a check followed by a
 * rename.
 */
async function addFile(path: string, content: Content): Promise<void> {
  const partial = await writeBeside(path, content);
  try {
    await link(partial, path);
  } catch (thrown) {
    if (codeOf(thrown) === 'EEXIST' || (await stat(path).catch(ifAbsent)))
      throw new ConcurrentWriteError(CHANGED);
    await move(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

async function describe(folder: string, name: string): Promise<StoredAsset> {
  const path = join(folder, name);
  const { size, ino, mtimeMs } = await stat(path);
  const id = `${name} ${ino} ${mtimeMs} ${size}`;
  async function assertNotReplaced() {
    const now = await describe(folder, name).catch(asConcurrentWrite);
    if (now.id !== id) throw new ConcurrentWriteError(CHANGED, 0);
  }
  return {
    id,
    name,
    size,
    digests: {},
    download: (read) =>
      read(Content.ofFile(path, size).chunks()).catch(asConcurrentWrite).finally(assertNotReplaced),
  };
}
