import type { Content } from '../../io/content.js';

/**
 * The names and contents at a destination that override the planned ones. Checksums and feeds must
 * describe these, since they are what users download.
 */
export class PublishedOverrides {
  readonly #names = new Map<string, string>();
  readonly #kept = new Map<string, Content>();

  /** Records that the server stores an asset under a name that its known rules did not predict. */
  renamed(name: string, storedName: string): void {
    this.#names.set(name, storedName);
  }

  /** Records that an asset keeps its published content, because of `on-conflict: keep`. */
  kept(name: string, published: Content): void {
    this.#kept.set(name, published);
  }

  nameFor(name: string): string | undefined {
    return this.#names.get(name);
  }

  contentFor(name: string): Content | undefined {
    return this.#kept.get(name);
  }
}
