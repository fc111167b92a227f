import type { Findings } from '../io/findings.js';
import type { Clock } from '../io/http/retryable.js';
import type { Log } from '../io/log.js';
import type { Environment } from './environment.js';

/** What an entry point gives to a command. */
export interface Surroundings {
  readonly cwd: string;
  readonly environment: Environment;
  readonly log: Log;
  readonly clock: Clock;
  /** Where files can be left for later steps of the job. */
  readonly temporaryFolder?: string | undefined;
}

export interface Context extends Surroundings {
  readonly findings: Findings;
  /** On a pull request, the folder that no read may leave. */
  readonly allowedRoot: string | undefined;
  /** Runs when the command has ended, however it ended. */
  defer(cleanUp: () => Promise<void>): void;
}
