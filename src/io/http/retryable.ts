/**
 * A failure that may be temporary, such as a 5xx response, a connection reset, a stall or a lost
 * race. A failed write may still have taken effect, so the caller must read the server's state
 * before it writes again.
 */
export class RetryableError extends Error {
  constructor(
    message: string,
    /** How long the server asked us to wait, if it did. */
    readonly waitMs?: number,
    /** Advice for the user in case the failure persists. */
    readonly remedy?: string,
  ) {
    super(message);
  }
}

/**
 * Another job has made a conflicting write first. Unlike a network failure, this means that the
 * write had no effect.
 */
export class ConcurrentWriteError extends RetryableError {}

/**
 * A server's refusal that could be caused by a lost race or by a permanent problem. Reading the
 * destination again resolves a race. If the same refusal comes `tries` times, the problem is
 * permanent, and `remedy` says what to do.
 */
export class Rejection extends ConcurrentWriteError {
  declare readonly remedy: string;
  /**
   * Identifies the state that the write was based on, such as a branch's head. Refusals are counted
   * separately for each base, since a changed base proves a race.
   */
  readonly base: string;
  readonly tries: number;

  constructor(
    message: string,
    remedy: string,
    { base = '', tries = 3, waitMs }: { base?: string; tries?: number; waitMs?: number } = {},
  ) {
    super(message, waitMs, remedy);
    this.base = base;
    this.tries = tries;
  }
}

/**
 * A response with status 5xx or 408. Some servers answer 500 for what is really a permanent
 * refusal.
 */
export class ServerError extends RetryableError {
  constructor(
    message: string,
    readonly status: number,
    waitMs?: number,
  ) {
    super(message, waitMs);
  }
}

/** The source of time for waits and retries. Tests pass a clock that does not really wait. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** A step is tried at most this many times in a row without making progress. */
export const TRIES = 7;

/**
 * Returns waits of about 0.5, 1, 2 and more seconds. The waits are randomised, so that two jobs
 * that collided do not collide again.
 */
export function backoff(failures: number, failure: RetryableError): number {
  return failure.waitMs ?? 500 * 2 ** (failures - 1) * (0.75 + Math.random() / 2);
}

/**
 * Asks the retry loop to wait for another job that may be uploading the same file. This does not
 * count as a failed attempt.
 */
export class WaitForOtherJob extends RetryableError {}
