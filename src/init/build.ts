import type { Folder } from '../io/folder.js';
import type { Migration } from './migrate/migration.js';

/**
 * A Build says how a project is built and which files result. Paths start from the project's
 * folder.
 */
export interface Build {
  readonly name?: string | undefined;
  readonly commands: readonly string[];
  /** These globs match the files to release. */
  readonly files: readonly string[];
  /**
   * The globs that a build job uploads, if they differ from `files`. CI systems do not expand
   * braces.
   */
  readonly uploads?: readonly string[];
  /**
   * The globs among `files` whose files are built on macOS or Windows. A workflow with only a Linux
   * runner does not make them.
   */
  readonly otherSystems?: readonly string[];
  /**
   * What the project's present release tool says. Its `files` replace the entries made from the
   * globs.
   */
  readonly migration?: Migration;
  /** The name of the program to pack, one for each of `files`. */
  readonly programs?: readonly string[];
  /** The runners that each build one target. A workflow without a matrix uses the first. */
  readonly matrix?: readonly Machine[];
  /**
   * The container image that has the build's tools. The default is Node's image plus `packages`.
   */
  readonly image?: string | undefined;
  /** The Debian packages that the commands need beside Node.js. */
  readonly packages?: readonly string[];
  /** Debian packages that GitHub's Linux runners lack too. */
  readonly libraries?: readonly string[];
  /** The names of the secrets that the last command reads from its environment. */
  readonly secrets?: readonly string[];
  /**
   * The format that a desktop application's updater reads, and whether the build is ready for it.
   */
  readonly updater?: { readonly format: 'tauri' | 'electron'; readonly on: boolean };
  /** The JDKs to install. The last one runs the build. */
  readonly java?: readonly number[];
  readonly node?: number | undefined;
  /**
   * The file that names the project's Node.js, and the tag of that version's image, if it has one.
   */
  readonly nodeFile?: { readonly path: string; readonly imageTag: string | undefined } | undefined;
  /** The project's description, home page and licence, for a formula or a Scoop manifest. */
  readonly about?: Readonly<
    Record<'description' | 'homepage' | 'license' | 'maintainer', string | undefined>
  >;
  readonly toolchain?: 'go' | 'helm' | 'python' | 'rust';
  /** The glob of the application's jar. It is set only if the build makes exactly one. */
  readonly jar?: string | undefined;
  /**
   * The version of the Jupidator dependency as the build file writes it, which may be a
   * placeholder.
   */
  readonly jupidator?: string | undefined;
  /** Warnings for the user about this build, each a message and a remedy. */
  readonly advice?: readonly Advice[];
}

export type Advice = readonly [message: string, remedy: string];

export interface Machine {
  readonly runner: string;
  /** The value that replaces `TARGET` in the build's commands on this runner. */
  readonly target: string;
  /** Whether `CARGO` stands for `cross` on this runner, which has no linker for the target. */
  readonly needsCross?: boolean;
}

export const TARGET = '<target>';
export const CARGO = '<cargo>';
/** This marker stands for the CI system's variable that holds the tag. */
export const TAG = '<tag>';

export interface ProjectFolder extends Folder {
  /** The repository's name at its remote. */
  readonly repositoryName?: string | undefined;
  /** What stands before the version in the project's newest tag, such as `v`. */
  readonly tagPrefix?: string | undefined;
  /** Finds the paths that match a glob in any letter case, the shallowest first. */
  find(pattern: string, skipped?: readonly string[], depth?: number): Promise<string[]>;
}

/**
 * A detector recognises one build tool. It returns undefined for a project that does not use it.
 */
export type Detector = (project: ProjectFolder) => Promise<Build | undefined>;

export const NODE = 24;
export const NODE_IMAGE = `node:${NODE}`;

/** The JDKs with long-term support, from the oldest that current build tools run on. */
const JDKS = [17, 21, 25];
/**
 * Sources that state no level are built with this JDK, since later ones warn about old sources or
 * refuse them.
 */
const OLDEST_JDK = 8;

/** Returns the JDK for sources of a stated level, such as `1.8` or `21`. */
export function jdkFor(level: string | undefined): number {
  const stated = parseInt(level?.replace(/^1[._]/, '') ?? '') || OLDEST_JDK;
  return stated < OLDEST_JDK ? OLDEST_JDK : (JDKS.find((it) => it >= stated) ?? stated);
}

/**
 * Turns a path into a glob that matches it. A config's globs have no escapes, so special characters
 * become `?`.
 */
export const globFor = (path: string): string => path.replace(/[*[\]{}()!\\\p{Cc}]|^[#~\s]/gu, '?');

/** Escapes text for a place between a shell's double quotes. */
export const inQuotes = (text: string): string => text.replace(/["$`\\]/g, '\\$&');

export const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;

/**
 * Describes the programs that a build leaves in one folder for each platform. The glob `folders`
 * matches those folders.
 */
export function programsIn(folders: string, programs: readonly string[]) {
  const paths = programs.map((it) => `${folders}/${globFor(it)}`);
  return {
    programs,
    files: paths.map((it) => `${it}{,.exe}`),
    uploads: paths.flatMap((it) => [it, `${it}.exe`]),
  };
}

/**
 * A migrator reads one release tool's settings. `found` is the build that the project's other files
 * suggest. It returns undefined for a project that does not use the tool.
 */
export type Migrator = (
  project: ProjectFolder,
  found: Build | undefined,
) => Promise<Build | undefined>;
