import type { Data, DataMap } from '../yaml-text.js';
import type { Omission } from './settings.js';

/** The parts of a config that come from the project's present release tool or workflow. */
export interface Migration {
  /** The file that these settings were read from. */
  readonly source: string;
  /** The entries of `files`. Without any, the build's own guess is used. */
  readonly files: readonly FileEntryData[];
  /** Set if the tool builds nothing, as for a library. */
  readonly isFileless?: boolean;
  readonly topLevel: DataMap;
  /** The keys of `formats`. Null turns a format on with its defaults. */
  readonly formats: DataMap;
  /** The keys of the forge's section under `publish`, besides `feeds`. */
  readonly forge: DataMap;
  readonly feeds: readonly FeedEntryData[];
  /** The repository that the tool releases to, if its settings name one. */
  readonly repository?: string | undefined;
  readonly omissions: readonly Omission[];
}

export interface FileEntryData {
  readonly path: string;
  readonly [key: string]: Data;
}

export interface FeedEntryData {
  readonly formats: readonly string[];
  readonly 'token-env'?: string | undefined;
  readonly [key: string]: Data;
}

export const KEEP_ANOTHER_STEP = 'If you need it, keep it in a step of its own.';
