import type { Delivery } from './delivery.js';
import { Busy } from './persist.js';
import type { Survey } from './survey.js';

/** Long enough for a job that has checked its uploads to publish them. */
const LEAST_STILL_MS = 3000;
/** Two jobs that each hold half of a draft must not both take it over at once. */
const SPREAD_MS = 4000;

/**
 * Other bytes in a draft are an earlier run's, or those of a job that is about to publish them.
 * Throws Busy until the draft has been seen to stand still.
 */
export function awaitRival({ site, memory, clock }: Delivery, { release, steps }: Survey): void {
  if (!release || release.public) return;
  if (!steps.some(({ other }) => other && !memory.uploaded.has(other.id))) return;
  const state = release.assets.map(({ id }) => id).join('\n');
  if (memory.watched?.state !== state) {
    const until = clock.now() + LEAST_STILL_MS + Math.random() * SPREAD_MS;
    memory.watched = { state, until };
  }
  const wait = memory.watched.until - clock.now();
  if (wait <= 0) return;
  throw new Busy(
    `Another job may be about to publish other bytes at ${site.label}`,
    Math.ceil(wait),
  );
}
