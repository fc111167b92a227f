import type { Findings } from '../io/findings.js';
import type { Clock } from '../io/http/retryable.js';
import type { Log } from '../io/log.js';
import type { Environment } from './environment.js';

/** The parts of a command's context that the entry point provides. */
export interface Host {
  readonly cwd: string;
  readonly environment: Environment;
  readonly log: Log;
  readonly clock: Clock;
  /** A folder in which files can be left for later steps of the CI job. */
  readonly temporaryFolder?: string | undefined;
}

export interface Context extends Host {
  readonly findings: Findings;
  /** On a pull request, no file outside this folder may be read. */
  readonly allowedRoot: string | undefined;
  /** Registers a function that runs after the command, even if the command fails. */
  defer(cleanUp: () => Promise<void>): void;
}
