import { posix } from 'node:path';
import type { Content } from '../io/content.js';
import type { Place } from '../io/findings.js';
import type { Identity } from './release.js';

/**
 * A feed is a file or folder tree that outlives releases and changes with each. Its paths are the
 * same in the checkout and at a destination.
 */
export interface Feed {
  /** The document that clients read. */
  readonly path: string;
  /**
   * Set if the feed is a tree. This folder contains the document and all files that the document
   * refers to.
   */
  readonly root?: string;
  /**
   * The `folder` that an entry of `feeds` gives. The feed's paths start there, on its branch and in
   * the checkout.
   */
  readonly baseFolder?: string | undefined;
  readonly place: Place;
  /**
   * Set if a forge must never attach the feed to releases, or may do so only if the config asks for
   * it.
   */
  readonly attach?: 'never' | 'on request';
  /**
   * True if the feed is only a copy of a release's asset, which gives that asset a lasting address.
   * It needs no location, and the checkout's file of that name is another file.
   */
  readonly copiesAsset?: boolean;
  /**
   * Set if the file is derived from the feed at this path, as a signature or a compressed copy is.
   * Such a file need not be text, so it has no `document`. It never comes from the checkout, and it
   * is linted and verified only as a part of that feed.
   */
  readonly companionOf?: string;
  /** True if the feed offers a single version, so that starting a new feed loses no history. */
  readonly oneVersion?: boolean;
  /**
   * True if an attached copy describes only the release that it is attached to, and is never
   * carried over to the next release.
   */
  readonly describesRelease?: boolean;
  /**
   * True if the feed need not exist, for example because the project has no build for the feed's
   * platform.
   */
  readonly optional?: boolean;
  /**
   * Config keys that say where such a feed usually lives. They appear in the advice for a feed
   * without a location.
   */
  readonly exampleLocation?: string;
}

/** Turns one of a feed's paths into the path of the checkout's copy. */
export const checkoutPath = ({ baseFolder = '.' }: Feed, path: string): string =>
  posix.join(baseFolder, path);

/** A withdrawal keeps a document that clients must no longer read under this path. */
export const parkedPath = (path: string): string => `${path}.withdrawn`;

export const folderOfFeed = (feed: Feed): string => feed.root ?? posix.dirname(feed.path);

/** The planned state of a feed at one destination. */
export interface FeedUpdate {
  readonly feed: Feed;
  /** The config key of the format that writes the feed. */
  readonly format: string;
  /** The feed's document as the destination has it now. */
  readonly before: Content | undefined;
  readonly after: Content;
  /** True if neither the destination nor the checkout had a copy of the feed to build on. */
  readonly isNew: boolean;
  /**
   * The feed's files that the destination may not have yet, by path. A file comes after the files
   * that it refers to.
   */
  readonly files: ReadonlyMap<string, Content>;
  /**
   * The paths to delete because a replaced version no longer has them. Some may already be gone.
   */
  readonly removed: readonly string[];
  /**
   * Whether the update adds a new entry to the feed, as opposed to changing an existing entry or
   * nothing.
   */
  gainsEntry(): Promise<boolean>;
}

export const commitMessage = ({ name, version }: Identity): string => `Add ${name} ${version}`;

export const withdrawalMessage = ({ name, version }: Identity): string =>
  `Withdraw ${name} ${version}`;

/**
 * Reads a file of a feed at a destination. Returns undefined only if the server says for certain
 * that the file does not exist.
 */
export type ReadFeed = (path: string) => Promise<Content | undefined>;
