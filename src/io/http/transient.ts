/**
 * A failure that may pass: a 5xx answer, a reset, a stall, a lost race. If it struck a write, the
 * write may have taken effect, so the caller looks before it tries again.
 */
export class Transient extends Error {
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
export class Collision extends Transient {}

/** Time, as far as waiting goes. Tests pass one that does not really wait. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** How often one step is tried while nothing gets better. */
export const TRIES = 7;

/** 0.5, 1, 2... seconds, spread out so that two jobs that collided do not collide again. */
export function backoff(failures: number, failure: Transient): number {
  return failure.waitMs ?? 500 * 2 ** (failures - 1) * (0.75 + Math.random() / 2);
}

/** Not a failure: another job may be sending the same file. It does not use up a try. */
export class Busy extends Transient {}
