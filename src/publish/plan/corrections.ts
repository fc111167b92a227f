import type { Content } from '../../io/content.js';

/** The names and bytes at a destination that take the place of ours. Formats describe these. */
export class Corrections {
  readonly #names = new Map<string, string>();
  readonly #kept = new Map<string, Content>();

  /** The server has stored a name differently than its known rules say. */
  renamed(name: string, storedName: string): void {
    this.#names.set(name, storedName);
  }

  /** With `on-conflict: keep`, the published bytes stay. */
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
