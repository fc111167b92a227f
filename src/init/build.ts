import type { Folder } from '../io/folder.js';

/** How a project is built, and what that leaves. Paths start from the project's folder. */
export interface Build {
  readonly name?: string | undefined;
  readonly commands: readonly string[];
  /** Globs of the files to release. */
  readonly files: readonly string[];
  /** The container image that the commands run in. */
  readonly image: string;
  /** The Debian packages that they need beside Node.js. */
  readonly packages?: readonly string[];
  readonly java?: number;
  readonly node?: number;
  /** The glob of the one jar that is the application, where there is just one. */
  readonly jar?: string | undefined;
  /** The version of the Jupidator dependency, or whatever stands in its place. */
  readonly jupidator?: string | undefined;
}

/** Undefined for a project that does not use this tool. */
export type Detector = (project: Folder) => Promise<Build | undefined>;

export const NODE = 24;
export const NODE_IMAGE = `node:${NODE}`;
export const JDK_PACKAGE = 'default-jdk-headless';

/** The JDKs with long-term support, from the oldest that current build tools run on. */
const JDKS = [17, 21, 25];
/** Later JDKs warn about older sources, or refuse them. */
const OLDEST_JDK = 8;

/** The JDK for sources of a stated level, such as `1.8` or `21`. */
export function jdkFor(level: string | undefined): number {
  const stated = parseInt(level?.replace(/^1[._]/, '') ?? '') || OLDEST_JDK;
  return stated < OLDEST_JDK ? OLDEST_JDK : (JDKS.find((it) => it >= stated) ?? stated);
}

/** A glob for a path. Backslashes are slashes in a config, so nothing can be escaped. */
export const globFor = (path: string): string => path.replace(/[*[\]{}()!\\\p{Cc}]|^[#~\s]/gu, '?');
