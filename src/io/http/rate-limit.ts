import type { IncomingHttpHeaders } from 'node:http';
import { userError } from '../findings.js';
import { formatDuration } from '../wording.js';
import type { Clock } from './retryable.js';

/** GitHub asks for a minute when it names no time. */
const UNSTATED_WAIT_MS = 60_000;
/** After a limit has struck, writes keep this far apart: under GitHub's 80 a minute. */
const WRITE_SPACING_MS = 800;

/** The wait that Retry-After asks for, in seconds or as a date. */
export function retryAfter(headers: IncomingHttpHeaders, clock: Clock): number | undefined {
  const value = headers['retry-after'];
  if (value === undefined) return undefined;
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - serverNow(headers, clock);
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** Times in an answer are by the server's clock, which may differ from ours. */
const serverNow = (headers: IncomingHttpHeaders, clock: Clock) =>
  Date.parse(headers.date ?? '') || clock.now();

/** How long to wait, if this answer is a rate limit. `strikes` counts this request's earlier ones. */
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

  /** Refuses a wait that is longer than the longest allowed. */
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
