import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import type { Scratch } from '../io/scratch.js';
import type { Release } from '../release/release.js';

/** Everything that formats build from. It is the same for all destinations. */
export interface BuildContext extends Context {
  readonly project: Project;
  readonly release: Release;
  /**
   * Asks the forge for its generated notes. The function is missing if no destination generates
   * any.
   */
  readonly generatedNotes?: (() => Promise<string>) | undefined;
  readonly scratch: Scratch;
  /** False for the `build` command and for a dry run, which write to no destination. */
  readonly publishes: boolean;
}
