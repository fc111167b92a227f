import type { Folder } from '../io/folder.js';

/** How a project is built, and what that leaves. Paths start from the project's folder. */
export interface Build {
  readonly name?: string | undefined;
  readonly commands: readonly string[];
  /** Globs of the files to release. */
  readonly files: readonly string[];
  /** What a build job hands over, where that is not just `files`. CI systems know no braces. */
  readonly uploads?: readonly string[];
  /** For each of `files`, the name of the program to pack. */
  readonly programs?: readonly string[];
  /** The machines that each build a part. Where there can be only one, it is the first. */
  readonly matrix?: readonly Machine[];
  /** A container image with all that the commands need. Default: Node's, with the tools below. */
  readonly image?: string | undefined;
  /** The Debian packages that the commands need beside Node.js. */
  readonly packages?: readonly string[];
  /** Debian packages that GitHub's Linux runners lack too. */
  readonly libraries?: readonly string[];
  /** The secrets that the last command reads, as variables. */
  readonly secrets?: readonly string[];
  /** The format that a desktop application's updater reads, and whether the build is ready for it. */
  readonly updater?: { readonly format: 'tauri' | 'electron'; readonly on: boolean };
  /** The JDKs to install. The last one runs the build. */
  readonly java?: readonly number[];
  readonly node?: number | undefined;
  /** The file that names the project's Node.js, and the tag of that version's image, if it has one. */
  readonly nodeFile?: { readonly path: string; readonly imageTag: string | undefined } | undefined;
  /** What Homebrew and Scoop say of the programs. */
  readonly about?: Readonly<Record<'description' | 'homepage' | 'license', string | undefined>>;
  readonly toolchain?: 'go' | 'python' | 'rust';
  /** The glob of the one jar that is the application, where there is just one. */
  readonly jar?: string | undefined;
  /** The version of the Jupidator dependency, or whatever stands in its place. */
  readonly jupidator?: string | undefined;
  /** What the user has to know or do, as message and remedy. */
  readonly advice?: readonly Advice[];
}

export type Advice = readonly [message: string, remedy: string];

export interface Machine {
  readonly runner: string;
  /** What `TARGET` stands for in the commands. */
  readonly target: string;
}

export const TARGET = '<target>';

export interface ProjectFolder extends Folder {
  /** Paths by a glob, in any letter case, the shallowest first. */
  find(pattern: string, skipped?: readonly string[], depth?: number): Promise<string[]>;
}

/** Undefined for a project that does not use this tool. */
export type Detector = (project: ProjectFolder) => Promise<Build | undefined>;

export const NODE = 24;
export const NODE_IMAGE = `node:${NODE}`;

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

export const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** Programs that lie in the folders that a glob matches, one folder for each platform. */
export function programsIn(folders: string, programs: readonly string[]) {
  const paths = programs.map((it) => `${folders}/${globFor(it)}`);
  return {
    programs,
    files: paths.map((it) => `${it}{,.exe}`),
    uploads: paths.flatMap((it) => [it, `${it}.exe`]),
  };
}
