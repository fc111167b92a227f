import type { IncomingHttpHeaders } from 'node:http';
import { userError } from '../findings.js';
import { formatDuration } from '../wording.js';
import type { Clock } from './retryable.js';

/**
 * GitHub's documentation asks clients to wait one minute if a rate-limit response gives no time.
 */
const UNSTATED_WAIT_MS = 60_000;
/**
 * Once a rate limit has been hit, writes are spaced by this much, which stays below GitHub's limit
 * of 80 writes a minute.
 */
const WRITE_SPACING_MS = 800;

/**
 * Returns the wait in milliseconds that a Retry-After header asks for. The header holds either
 * seconds or a date.
 */
export function retryAfter(headers: IncomingHttpHeaders, clock: Clock): number | undefined {
  const value = headers['retry-after'];
  if (value === undefined) return undefined;
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - serverNow(headers, clock);
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/**
 * Returns the server's current time. Times in a response follow the server's clock, which may
 * differ from the local clock.
 */
const serverNow = (headers: IncomingHttpHeaders, clock: Clock) =>
  Date.parse(headers.date ?? '') || clock.now();

/**
 * Returns how long to wait if the response is a rate limit, or else undefined. `strikes` counts the
 * rate limits that this request has already hit.
 */
export function rateLimitWait(
  answer: { status: number; headers: IncomingHttpHeaders; text: string },
  strikes: number,
  clock: Clock,
): number | undefined {
  const { status, headers, text } = answer;
  if (status !== 403 && status !== 429) return undefined;
  const asked = retryAfter(headers, clock);
  if (asked !== undefined) return asked;
  const remaining = headers['x-ratelimit-remaining'] ?? headers['ratelimit-remaining'];
  const reset = Number(headers['x-ratelimit-reset'] ?? headers['ratelimit-reset']);
  if (remaining === '0' && reset > 0) {
    return Math.max(1000, reset * 1000 - serverNow(headers, clock));
  }
  const limited = status === 429 || /rate limit|abuse detection/i.test(text);
  return limited ? UNSTATED_WAIT_MS * 2 ** strikes : undefined;
}

/** Holds back every request to one server while that server wants a pause. */
export class Gate {
  #opensAt = 0;
  #nextWriteAt: number | undefined;

  constructor(
    readonly label: string,
    readonly clock: Clock,
    readonly longestWaitMs: number,
    readonly say: (line: string) => void,
  ) {}

  async pass(write: boolean): Promise<void> {
    // The gate may close again while a request is waiting its turn.
    for (let seen = -1; seen !== this.#opensAt;) {
      seen = this.#opensAt;
      let turn = Math.max(seen, this.clock.now());
      if (write && this.#nextWriteAt !== undefined) {
        turn = Math.max(turn, this.#nextWriteAt);
        this.#nextWriteAt = turn + WRITE_SPACING_MS;
      }
      if (turn > this.clock.now()) await this.clock.sleep(turn - this.clock.now());
    }
  }

  /** Throws a UserError if the wait is longer than the user allows. */
  allow(waitMs: number): void {
    if (waitMs <= this.longestWaitMs) return;
    throw userError(
      `${this.label} asks for a wait of ${formatDuration(waitMs)}, and Waybill waits ${formatDuration(this.longestWaitMs)} at most.`,
      'Run again after that time, and it continues from here; or raise WAYBILL_MAX_WAIT.',
    );
  }

  close(waitMs: number): void {
    this.allow(waitMs);
    const now = this.clock.now();
    if (this.#opensAt <= now) {
      this.say(`${this.label}: rate limit reached; waiting ${formatDuration(waitMs)}.`);
    }
    this.#opensAt = Math.max(this.#opensAt, now + waitMs);
    this.#nextWriteAt = this.#opensAt;
  }
}
