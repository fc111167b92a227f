import type { StoredAsset } from '../destinations/contract.js';
import type { PullRequest } from '../destinations/feed-contract.js';
import type { Feed } from '../release/feed.js';

/** What this run has written to one destination, or tried to. */
export class WriteLog {
  readonly #sent = new Map<string, 'sent' | 'replaced'>();
  readonly #brokenOff = new Set<string>();
  /** By the id that the server gave each. */
  readonly #stored = new Map<string, 'intact' | 'damaged'>();
  readonly #removed = new Set<string>();
  readonly #changed = new Set<string>();
  readonly #pullRequests = new Map<Feed, PullRequest>();
  #committedFeeds = false;

  sending(name: string, replacing: boolean): void {
    if (!this.#sent.has(name)) this.#sent.set(name, replacing ? 'replaced' : 'sent');
  }

  uploadStarted(name: string): void {
    this.#brokenOff.delete(name);
  }

  uploadBrokeOff(name: string): void {
    this.#brokenOff.add(name);
  }

  uploadArrived({ id }: StoredAsset, state: 'intact' | 'damaged'): void {
    this.#stored.set(id, state);
  }

  removing(name: string): void {
    this.#removed.add(name);
  }

  /** Parts of the release in words, such as "the notes". */
  changing(parts: readonly string[]): void {
    for (const part of parts) this.#changed.add(part);
  }

  get amendments(): { removed: string[]; changed: string[] } {
    return { removed: [...this.#removed], changed: [...this.#changed] };
  }

  committingFeeds(): void {
    this.#committedFeeds = true;
  }

  proposed(feeds: Iterable<Feed>, pullRequest: PullRequest): void {
    for (const feed of feeds) this.#pullRequests.set(feed, pullRequest);
  }

  pullRequestOf(feed: Feed): PullRequest | undefined {
    return this.#pullRequests.get(feed);
  }

  get isEmpty(): boolean {
    return this.#sent.size + this.#removed.size + this.#changed.size === 0 && !this.#committedFeeds;
  }

  statusOf(name: string): 'sent' | 'replaced' | undefined {
    return this.#sent.get(name);
  }

  /** Whether this run stored an asset, or left it unfinished. */
  isOurs({ id, name, unfinished }: StoredAsset): boolean {
    return unfinished ? this.#brokenOff.has(name) : this.#stored.has(id);
  }

  /** An upload of our own that arrived damaged is no conflict. */
  isDamaged({ id }: StoredAsset): boolean {
    return this.#stored.get(id) === 'damaged';
  }
}
