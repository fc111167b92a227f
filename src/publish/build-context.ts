import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import type { Scratch } from '../io/scratch.js';
import type { Release } from '../release/release.js';

/** All that formats build from, whatever the destination. */
export interface BuildContext extends Context {
  readonly project: Project;
  readonly release: Release;
  readonly scratch: Scratch;
  /** False for `build` and a dry run. */
  readonly publishes: boolean;
}
