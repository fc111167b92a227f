import type { Content } from '../io/content.js';
import type { Algorithm } from '../io/digests.js';
import type { Place } from '../io/findings.js';
import type { ReleaseFile } from './files.js';
import type { NotesSource } from './notes.js';
import type { Platform } from './platforms.js';

/** What is known of a release before anything is built. */
export interface Identity {
  readonly name: string;
  readonly tag: string;
  readonly version: string;
}

/** The list of commits that `commit-notes` asks for. */
export interface CommitNotes {
  readonly text: string;
  readonly count: number;
  /** The tag after which the list starts. Undefined for a first release. */
  readonly since: string | undefined;
}

export interface Release extends Identity {
  readonly previous: string | undefined;
  readonly prerelease: boolean;
  /** The time that goes into manifests and archives. */
  readonly time: Date;
  /**
   * The current time, or SOURCE_DATE_EPOCH if that is set. Use this only to record when something
   * was published.
   */
  readonly now: Date;
  /**
   * The tagged commit, if this checkout has the tag. For a rolling release, this is the CI job's
   * commit.
   */
  readonly commit: string | undefined;
  /**
   * The user's notes. If the user gave none, this holds the commit notes or the forge's generated
   * notes when a format reads it.
   */
  readonly notes: string;
  readonly commitNotes?: CommitNotes | undefined;
  /**
   * The lines of the notes file that were used. This is missing if the notes do not come from a
   * file.
   */
  readonly notesSource?: NotesSource | undefined;
  /** True if `from-release` has taken the notes from the release's page. */
  readonly hasPublishedNotes?: boolean;
  readonly files: readonly ReleaseFile[];
  /**
   * The files that `files` matched but that are not published, because a format uses them as its
   * input.
   */
  readonly inputs: readonly ReleaseFile[];
}

/**
 * The roles of assets, in the order in which they are uploaded to a public release. An asset may
 * refer to assets of earlier roles.
 */
export const ROLES = ['file', 'generated', 'checksums', 'signature', 'feed'] as const;

/** One file of a release, under the flat name that its destination stores. */
export interface Asset {
  readonly name: string;
  readonly content: Content;
  readonly role: (typeof ROLES)[number];
  /** The place in the config that asks for this asset. */
  readonly place: Place;
  /**
   * The algorithm of the file's lines. It is set only for the checksum file that lists the whole
   * release.
   */
  readonly checksumAlgorithm?: Algorithm;
  /**
   * True for a checksum file that keeps every line of the published one. Replacing that one is then
   * no conflict.
   */
  readonly addsLines?: boolean;
  /** The key of the format that made the asset. Missing for the user's own files. */
  readonly madeBy?: string;
  /**
   * The system and processor that the asset is for. A format sets this on the packages that it
   * makes.
   */
  readonly platform?: Platform;
  /** The file behind the asset. It is set only for the user's own files. */
  readonly file?: ReleaseFile;
}

export const CONFLICT_POLICIES = ['fail', 'replace', 'keep'] as const;
/** The policy for a file that differs from the published file of the same name. */
export type OnConflict = (typeof CONFLICT_POLICIES)[number];

export const CONFLICT_REMEDY =
  'Release a new version; or run with --on-conflict keep to stay with what is published, or --on-conflict replace to overwrite it (on-conflict is also an input and a config key).';
