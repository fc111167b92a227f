import { rmSync } from 'node:fs';
import { link, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Content } from './content.js';
import { createHasher } from './digests.js';
import { writeChunks } from './disk.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Temporary files for one run: archives, payloads and downloads, which may not fit in memory. */
export class Scratch {
  readonly #made = new Map<string, Promise<Content>>();
  #folder: Promise<string> | undefined;
  #files = 0;
  #onSignal: ((signal: NodeJS.Signals) => void) | undefined;

  constructor(readonly parent = tmpdir()) {}

  /** For a library that writes files of its own. Names that are numbers are taken. */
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

  /** Makes a file once for all destinations and all tries. `recipe` must name everything it depends on. */
  async once(recipe: readonly unknown[], make: () => Promise<Content>): Promise<Content> {
    const key = JSON.stringify(recipe);
    const made = this.#made.get(key) ?? make();
    this.#made.set(key, made);
    // A download that broke off is tried again.
    made.catch(() => this.#made.delete(key));
    return made;
  }

  /** Gives one of its own files a lasting name with no copy. False where that cannot be done. */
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

/** What stands for some content in a recipe. */
export const ingredient = async (content: Content): Promise<string> =>
  content.path ?? content.digest('sha256');
