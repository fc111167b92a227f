import type { Environment } from '../ci/environment.js';
import type { Result } from '../ci/report.js';
import type { Findings } from '../io/findings.js';
import type { Clock } from '../io/http/transient.js';
import type { Log } from '../io/log.js';

/** The flags of the command line, or the inputs of the action, in one form. */
export interface Request {
  readonly config?: string | undefined;
  readonly tag?: string | undefined;
  readonly previous?: string | undefined;
  /** Globs, beside the config's `files` or in place of a config. */
  readonly files?: readonly string[] | undefined;
  readonly notes?: string | undefined;
  readonly title?: string | undefined;
  readonly draft?: boolean | undefined;
  readonly generateNotes?: boolean | undefined;
  readonly onConflict?: string | undefined;
  readonly dryRun?: boolean | undefined;
  readonly out?: string | undefined;
  readonly strict?: boolean | undefined;
  readonly fix?: boolean | undefined;
  readonly codeQuality?: string | undefined;
  readonly port?: string | undefined;
  readonly host?: string | undefined;
  readonly forge?: string | undefined;
  /** The files, folders or URLs that the command is to work on. */
  readonly targets?: readonly string[] | undefined;
}

/** What a front door gives to a command. */
export interface Surroundings {
  readonly cwd: string;
  readonly environment: Environment;
  readonly log: Log;
  readonly clock: Clock;
}

export interface Context extends Surroundings {
  readonly findings: Findings;
  /** On a pull request, the folder that no read may leave. */
  readonly fence: string | undefined;
  /** Runs when the command has ended, however it ended. */
  defer(cleanUp: () => Promise<void>): void;
}

export type Command = (request: Request, context: Context) => Promise<Result>;
