import { rmSync } from 'node:fs';
import { link, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Content } from './content.js';
import { createHasher } from './digests.js';
import { writeChunks } from './disk.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Holds one run's temporary files, such as archives and downloads, which may be too large for
 * memory.
 */
export class Scratch {
  readonly #made = new Map<string, Promise<Content>>();
  #folder: Promise<string> | undefined;
  #files = 0;
  #onSignal: ((signal: NodeJS.Signals) => void) | undefined;

  constructor(readonly parent = tmpdir()) {}

  /**
   * Returns the temporary folder, for a library that writes its own files. `save` uses numbers as
   * file names, so those must be avoided.
   */
  folder(): Promise<string> {
    return (this.#folder ??= this.#create());
  }

  /** Writes a stream to disk, and computes its SHA-256 on the way. */
  async save(chunks: AsyncIterable<Buffer>): Promise<Content> {
    const path = join(await this.folder(), String(this.#files++));
    const hasher = createHasher(['sha256']);
    let size = 0;
    async function* hashed() {
      for await (const chunk of chunks) {
        hasher.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    }
    await writeChunks(path, hashed());
    return Content.ofFile(path, size, hasher.finish());
  }

  /**
   * Calls `make` only once for each `recipe`, and reuses the result for all destinations and
   * retries. `recipe` must list everything that the result depends on.
   */
  async once(recipe: readonly unknown[], make: () => Promise<Content>): Promise<Content> {
    const key = JSON.stringify(recipe);
    const made = this.#made.get(key) ?? make();
    this.#made.set(key, made);
    // A failed result is not cached, so that a broken download can be tried again.
    made.catch(() => this.#made.delete(key));
    return made;
  }

  /**
   * Makes a temporary file permanent under the name `target`, by a hard link. Returns false if that
   * is not possible and the caller must copy.
   */
  async link({ path }: Content, target: string): Promise<boolean> {
    if (path === undefined || dirname(path) !== (await this.#folder)) return false;
    const second = `${path}-${this.#files++}`;
    try {
      await link(path, second);
      await rename(second, target);
      return true;
    } catch {
      return false;
    }
  }

  async dispose(): Promise<void> {
    const folder = await this.#folder?.catch(() => undefined);
    if (folder) await rm(folder, { recursive: true, force: true });
    for (const signal of SIGNALS) if (this.#onSignal) process.off(signal, this.#onSignal);
  }

  async #create(): Promise<string> {
    await mkdir(this.parent, { recursive: true });
    const folder = await mkdtemp(join(this.parent, '.waybill-'));
    // A cancelled job must not leave gigabytes behind on a runner that is used again.
    this.#onSignal = (signal) => {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.once(signal, this.#onSignal);
    return folder;
  }
}

/** Returns a value that identifies some content in a `recipe` of `Scratch.once`. */
export const cacheKey = async (content: Content): Promise<string> =>
  content.path ?? content.digest('sha256');
