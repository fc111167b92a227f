import type { StoredAsset, StoredRelease } from '../../destinations/contract.js';
import { WaitForOtherJob, type Clock } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import type { AssetChange } from '../compare/assets.js';
import type { WriteLog } from '../write-log.js';

/** Long enough for a job that has checked its uploads to publish them. */
const LEAST_STILL_MS = 3000;
/** Two jobs that each hold half of a draft must not both take it over at once. */
const SPREAD_MS = 4000;
/** Another job's upload is left alone for as long as it could take at this speed. */
const SLOWEST_BYTES_PER_SECOND = 2 * MIB;
const LEAST_PATIENCE_MS = 5000;
const LONGEST_POLL_MS = 15_000;

/** Tells what a dead run has left from what another job is still writing, by waiting for it. */
export class OtherJobs {
  /** A draft with another run's bytes, and until when it has to stay as it is. */
  #draft: { readonly assetIds: string; readonly until: number } | undefined;
  /** When each unfinished upload was first seen, by id. */
  readonly #firstSeen = new Map<string, number>();

  constructor(
    private readonly label: string,
    private readonly clock: Clock,
    private readonly writeLog: WriteLog,
  ) {}

  /** Throws Busy until a draft with other bytes under our names has been seen to stand still. */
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

  /** Throws Busy while an unfinished upload of about `size` bytes could still be going on. */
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
