/**
 * A failure that may pass: a 5xx answer, a reset, a stall, a lost race. If it struck a write, the
 * write may have taken effect, so the caller looks before it tries again.
 */
export class RetryableError extends Error {
  constructor(
    message: string,
    /** How long the server asked us to wait, if it did. */
    readonly waitMs?: number,
    /** What to do if it does not pass, where the cause suggests something. */
    readonly remedy?: string,
  ) {
    super(message);
  }
}

/** Someone else got there first. Unlike a failure on the way, this write surely had no effect. */
export class ConcurrentWriteError extends RetryableError {}

/**
 * A refusal that a lost race would explain, and so would a lasting cause. Looking again finds a
 * race. If the server still refuses after that, the cause lasts, and `remedy` says what to do.
 */
export class Rejection extends ConcurrentWriteError {
  declare readonly remedy: string;
  /** What the write built on, such as a branch's head. Once that has moved, it was a race. */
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

/** A 5xx or 408 answer. Some servers give a 500 for what is really a refusal. */
export class ServerError extends RetryableError {
  constructor(
    message: string,
    readonly status: number,
    waitMs?: number,
  ) {
    super(message, waitMs);
  }
}

/** Time, as far as waiting goes. Tests pass one that does not really wait. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** How often one step is tried while nothing gets better. */
export const TRIES = 7;

/** 0.5, 1, 2... seconds, spread out so that two jobs that collided do not collide again. */
export function backoff(failures: number, failure: RetryableError): number {
  return failure.waitMs ?? 500 * 2 ** (failures - 1) * (0.75 + Math.random() / 2);
}

/** Not a failure: another job may be sending the same file. It does not use up a try. */
export class WaitForOtherJob extends RetryableError {}
