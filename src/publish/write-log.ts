import type { StoredAsset } from '../destinations/connection.js';
import type { PullRequest } from '../destinations/feed-contract.js';
import type { Feed } from '../release/feed.js';

/** Records what this run has written, or tried to write, to one destination. */
export class WriteLog {
  readonly #sent = new Map<string, 'sent' | 'replaced'>();
  readonly #brokenOff = new Set<string>();
  /** The state of each asset that this run has uploaded, by the server's id for the asset. */
  readonly #stored = new Map<string, 'intact' | 'damaged'>();
  readonly #removed = new Set<string>();
  readonly #changed = new Set<string>();
  readonly #pullRequests = new Map<Feed, PullRequest>();
  #committedFeeds = false;
  #resumePoints = 0;

  sending(name: string, replacing: boolean): void {
    if (!this.#sent.has(name)) this.#sent.set(name, replacing ? 'replaced' : 'sent');
  }

  uploadStarted(name: string): void {
    this.#brokenOff.delete(name);
  }

  uploadBrokeOff(name: string): void {
    this.#brokenOff.add(name);
  }

  /** Records that an interrupted upload has got further than any attempt before. */
  uploadResumed(): void {
    this.#resumePoints++;
  }

  get resumePoints(): number {
    return this.#resumePoints;
  }

  uploadArrived({ id }: StoredAsset, state: 'intact' | 'damaged'): void {
    this.#stored.set(id, state);
  }

  removing(name: string): void {
    this.#removed.add(name);
  }

  /**
   * Records which parts of the release are being changed, in words for the report, such as "the
   * notes".
   */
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

  /** Whether this run uploaded the asset, or started its upload and broke off. */
  isOurs({ id, name, unfinished }: StoredAsset): boolean {
    return unfinished ? this.#brokenOff.has(name) : this.#stored.has(id);
  }

  /**
   * Whether this run uploaded the asset and it arrived damaged. Replacing such an asset is not a
   * conflict.
   */
  isDamaged({ id }: StoredAsset): boolean {
    return this.#stored.get(id) === 'damaged';
  }
}
