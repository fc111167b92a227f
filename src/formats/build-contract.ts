import type { Located } from '../documents/fields/collections.js';
import type { TextFile } from '../documents/text.js';
import type { Packing } from '../io/archive/format-archives.js';
import type { Content } from '../io/content.js';
import type { Findings, Place } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import type { Workspace } from '../io/workspace.js';
import type { Feed, ReadFeed } from '../release/feed.js';
import type { Keys } from '../release/keys.js';
import type { Asset, Identity, OnConflict, Release } from '../release/release.js';

// These types say what a format is given when it builds or withdraws a release, and what it returns.

export interface FormatOptions extends Located {
  readonly only?: readonly string[] | undefined;
}

export interface Inventory {
  /**
   * A short description of each entry, such as "version 1.2.0". Waybill does not write a feed that
   * has no entries.
   */
  readonly entries: readonly string[];
  /**
   * A short description of everything else in the document that would be lost if this copy were
   * discarded.
   */
  readonly settings?: readonly string[];
  /**
   * Set if the feed's URLs do not point at the destination. Says where the URLs are in the
   * document, and how to fix them.
   */
  readonly wrongUrls?: { readonly place: Place; readonly remedy: string } | undefined;
}

/** The facts about a destination that a format may use while it builds for that destination. */
export interface Target {
  /** The URL of the folder that will hold this release's assets, without a trailing slash. */
  readonly assetBase: string;
  /** True if no destination is known, in which case `assetBase` is a made-up URL. */
  readonly provisional: boolean;
  readonly onConflict: OnConflict;
  /** The names of the assets that this release already has at the destination. */
  readonly stored: ReadonlySet<string>;
  /**
   * This product's withdrawn releases. If a feed offers a single version and that version is
   * withdrawn, any release may replace it, even a lower one.
   */
  readonly withdrawn: readonly WithdrawnRelease[];
  /**
   * True if `withdraw` writes this release into a feed again, from its assets. The checkout may
   * then be at another version, and has no build.
   */
  readonly restores: boolean;
  /**
   * Reads the copy of a feed that is attached to the highest stable release besides this one.
   * Clients read that copy while this release is withdrawn.
   */
  formerCopy(feedPath: string): Promise<Content | undefined>;
  storedName(name: string): string;
  /**
   * Lists the assets of one of this product's published versions. Returns undefined if the
   * destination is not known to have that version.
   */
  assetNamesOf(version: string): Promise<readonly string[] | undefined>;
  /**
   * Downloads an asset that this release already has at the destination, even if the release is
   * still a draft.
   */
  download(name: string): Promise<Content | undefined>;
  /**
   * Tells whether `on-conflict: keep` keeps the published asset of this name instead of the newly
   * built one.
   */
  isKept(name: string): boolean;
  /**
   * Creates an asset as the destination will hold it: with the name that the destination gives it
   * and, under `on-conflict: keep`, with the published bytes.
   */
  asset(name: string, content: Content, place: Place): Asset;
}

export interface WithdrawnRelease {
  readonly tag: string;
  readonly version: string;
  /** Reads the copy of a feed that is attached to this release, which still has its entry. */
  attachedCopy(feedPath: string): Promise<Content | undefined>;
}

export interface CurrentFeed {
  readonly feed: Feed;
  /** The feed's current text, or undefined if the feed does not exist yet. */
  readonly document: TextFile | undefined;
  /** True if `document` is the destination's copy, and not the checkout's. */
  readonly isPublished?: boolean;
  /**
   * The root of a feed that is a tree, or else the folder that holds the document. At a
   * destination, this folder can be read but not listed.
   */
  readonly folder: Folder;
  /** The URL from which clients fetch the feed. */
  readonly url: string;
  /**
   * True if the feed is an asset of each release, and false if it lives on a branch or in a folder.
   */
  readonly attached: boolean;
  /**
   * False if the feed is attached to a prerelease or a backport. Clients read an attached feed from
   * the highest stable release, so they never see an entry in such a copy.
   */
  readonly isReadByClients: boolean;
  /**
   * Lists a folder of the branch or directory that holds the feed, where `.` is the root. The list
   * is empty when Waybill builds offline.
   */
  namesIn(folder: string): Promise<readonly string[]>;
  /** Reads any file of the branch or directory that holds the feed, by its path from the root. */
  openFromRoot: ReadFeed;
}

export interface BuildInput<Options> {
  readonly options: Options;
  /** The release, with only the files that the format's `only` option selects. */
  readonly release: Release;
  /**
   * The user's files, and the assets that earlier formats made. To build on one format's packages,
   * filter by `madeBy` and read `platform`.
   */
  readonly assets: readonly Asset[];
  /** The current state of each of the format's feeds that this destination can store. */
  readonly feeds: readonly CurrentFeed[];
  /** The keys of all formats that are turned on. */
  readonly configuredFormats: readonly string[];
  readonly target: Target;
  readonly workspace: Workspace;
  readonly packing: Packing;
  readonly keys: Keys;
  /** False for `build` and for a dry run. In those, a missing signing key is only a warning. */
  readonly publishes: boolean;
  /** Adding an error here, or throwing a UserError, stops the run before anything is written. */
  readonly findings: Findings;
}

export interface WithdrawInput<Options> extends Pick<
  BuildInput<Options>,
  'options' | 'workspace' | 'packing' | 'keys' | 'publishes' | 'findings'
> {
  /** The withdrawn release. `assetBase` is the URL of its assets, as in `Target`. */
  readonly release: Identity & WithdrawnRelease & { readonly assetBase: string };
  /** All withdrawn versions of this product, including this one. */
  readonly withdrawnVersions: readonly string[];
  /** The time to record in a feed that states when it was changed. */
  readonly now: Date;
  /** The published feeds. For an attached feed, this is the copy that clients read afterwards. */
  readonly feeds: readonly CurrentFeed[];
  /**
   * Lets a feed that offers a single version go back. Returns the input with which `build` writes
   * the highest version that is left, from that release's assets. Returns undefined if no version
   * is left.
   */
  fallback(options: { prereleases: boolean }): Promise<BuildInput<Options> | undefined>;
}

/** What a withdrawal does to one feed. To delete a feed's document, list it under `removed`. */
export interface FeedWithdrawal extends Partial<FeedChange> {
  readonly feed: Feed;
  /** Says in a sentence or two what the feed's clients will now do. The report shows it. */
  readonly effect: string;
}

export interface FeedChange {
  readonly feed: Feed;
  /**
   * The new or changed files, by their path in `CurrentFeed.folder`. A file must come after the
   * files that it refers to.
   */
  readonly files: ReadonlyMap<string, Content>;
  /**
   * The paths of files to delete, because the version that was replaced had them and the new one
   * does not. They may already be gone.
   */
  readonly removed?: readonly string[];
}

export interface Built {
  readonly assets?: readonly Asset[];
  readonly feeds?: readonly FeedChange[];
  /** The names of assets in `BuildInput.assets` that must not be published to this destination. */
  readonly leftOut?: readonly string[];
}
