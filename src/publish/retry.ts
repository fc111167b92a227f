import { userError } from '../io/findings.js';
import {
  backoff,
  type Clock,
  ConcurrentWriteError,
  Rejection,
  RetryableError,
  TRIES,
  WaitForOtherJob,
} from '../io/http/retryable.js';
import type { Log } from '../io/log.js';
import { formatDuration } from '../io/wording.js';

/**
 * Repeats `attempt` after a 5xx response, a connection reset or a lost race. The count of failures
 * starts again whenever the number that `progress` returns has grown. A Rejection has its own,
 * lower limit on attempts.
 */
export async function retry<T>(
  { clock, log }: { clock: Clock; log: Log },
  attempt: () => Promise<T>,
  progress: () => number = () => 0,
): Promise<T> {
  const rejections = new Map<string, number>();
  for (let failures = 0, best = progress(), last = ''; ;) {
    try {
      return await attempt();
    } catch (thrown) {
      if (!(thrown instanceof RetryableError)) throw thrown;
      if (progress() > best) {
        [failures, best] = [0, progress()];
        if (thrown.message !== last) rejections.clear();
      }
      last = thrown.message;
      if (thrown instanceof Rejection) {
        const key = `${thrown.base}\0${thrown.message}`;
        const times = (rejections.get(key) ?? 0) + 1;
        if (times >= thrown.tries) throw userError(`${thrown.message}.`, thrown.remedy);
        rejections.set(key, times);
      }
      if (!(thrown instanceof WaitForOtherJob) && ++failures === TRIES) {
        const remedy =
          thrown instanceof ConcurrentWriteError
            ? 'Let the other jobs that publish there end, then run again.'
            : 'Run again when the server is well; files that are already there are not sent again.';
        throw userError(
          `${thrown.message}, and ${TRIES} tries got no further.`,
          thrown.remedy ?? remedy,
        );
      }
      const wait = backoff(failures, thrown);
      log.line(`${thrown.message}; looking again${wait > 0 ? ` in ${formatDuration(wait)}` : ''}.`);
      await clock.sleep(wait);
    }
  }
}
