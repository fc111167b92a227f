import type { StoredAsset, StoredRelease } from '../../destinations/connection.js';
import { type Clock, WaitForOtherJob } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import type { AssetChange } from '../read/comparer.js';
import type { WriteLog } from '../write-log.js';

/**
 * How long a draft must stay unchanged before this run replaces its files. That is enough for
 * another job to publish the draft.
 */
const LEAST_STILL_MS = 3000;
/**
 * A random extra wait of up to this long keeps two jobs from taking over the same draft at the same
 * moment.
 */
const SPREAD_MS = 4000;
/**
 * Another job's unfinished upload is left alone for as long as the upload would take at this speed.
 */
const SLOWEST_BYTES_PER_SECOND = 2 * MIB;
const LEAST_PATIENCE_MS = 5000;
const LONGEST_POLL_MS = 15_000;

/**
 * Waits before this run overwrites another run's files, to tell the leftovers of a dead run from
 * the work of a running job.
 */
export class OtherJobs {
  /**
   * The assets that the draft had when it was last seen, and the time until which they must stay
   * unchanged.
   */
  #draft: { readonly assetIds: string; readonly until: number } | undefined;
  /** The time at which each unfinished upload was first seen, by asset id. */
  readonly #firstSeen = new Map<string, number>();

  constructor(
    private readonly label: string,
    private readonly clock: Clock,
    private readonly writeLog: WriteLog,
  ) {}

  /**
   * If this run would replace another run's files in a draft, throws WaitForOtherJob until the
   * draft has stayed unchanged for a few seconds.
   */
  awaitDraft(release: StoredRelease | undefined, changes: readonly AssetChange[]): void {
    if (!release || release.public) return;
    const overwrites = ({ asset, other }: AssetChange) =>
      other && !asset.addsLines && asset.role !== 'signature' && !this.writeLog.isOurs(other);
    if (!changes.some(overwrites)) return;
    const assetIds = release.assets.map(({ id }) => id).join('\n');
    const now = this.clock.now();
    if (this.#draft?.assetIds !== assetIds)
      this.#draft = { assetIds, until: now + LEAST_STILL_MS + Math.random() * SPREAD_MS };
    const wait = Math.ceil(this.#draft.until - now);
    if (wait > 0)
      throw new WaitForOtherJob(
        `Another job may be about to publish its own build at ${this.label}`,
        wait,
      );
  }

  /**
   * Throws WaitForOtherJob while another job's unfinished upload of about `size` bytes could still
   * be running.
   */
  awaitUpload(stored: StoredAsset, size: number): void {
    if (!stored.unfinished || this.writeLog.isOurs(stored)) return;
    const now = this.clock.now();
    const seen = this.#firstSeen.get(stored.id) ?? now;
    this.#firstSeen.set(stored.id, seen);
    const age = now - Math.min(seen, stored.unfinished.since ?? seen);
    const patience = LEAST_PATIENCE_MS + (1000 * size) / SLOWEST_BYTES_PER_SECOND;
    if (age >= patience) return;
    const wait = Math.min(patience - age, 1000 + (now - seen), LONGEST_POLL_MS);
    throw new WaitForOtherJob(`Another job may still be uploading ${stored.name}`, wait);
  }
}
