import { posix } from 'node:path';
import type { Content } from '../io/content.js';
import type { Place } from '../io/findings.js';
import type { Identity } from './release.js';

/** A file or tree that outlives releases. Its paths are the same in the checkout and at a destination. */
export interface Feed {
  /** The document that clients read. */
  readonly path: string;
  /** For a tree, the folder that holds the document and all that it names. */
  readonly root?: string;
  readonly place: Place;
  /** Set where a forge must not attach it to releases, at all or unless the config asks for that. */
  readonly attach?: 'never' | 'on request';
  /** It names a single version, so that starting it afresh loses nothing. */
  readonly oneVersion?: boolean;
  /** An attached copy describes the release that it is on, and is never carried to another. */
  readonly describesRelease?: boolean;
  /** It need not exist, as when the project has no build for its platform. */
  readonly optional?: boolean;
  /** Config keys that say where such a feed usually lives. They appear in the advice for a feed without a location. */
  readonly exampleLocation?: string;
}

export const folderOfFeed = (feed: Feed): string => feed.root ?? posix.dirname(feed.path);

/** A feed as it is to be at one destination. */
export interface FeedUpdate {
  readonly feed: Feed;
  /** The key of its format. */
  readonly format: string;
  /** The document as the destination has it. */
  readonly before: Content | undefined;
  readonly after: Content;
  /** There was no copy to build on, neither there nor in the checkout. */
  readonly isNew: boolean;
  /** The files that the destination may lack, by path. Those that name others come last. */
  readonly files: ReadonlyMap<string, Content>;
  /** The paths of the files that a replaced version no longer has. One may already be gone. */
  readonly removed: readonly string[];
  /** False when the change, if there is one, is to an entry that the feed already has. */
  gainsEntry(): Promise<boolean>;
}

export const commitMessage = ({ name, version }: Identity): string => `Add ${name} ${version}`;

/** A destination's copies of its feeds. Undefined means a definite "not found". */
export type ReadFeed = (path: string) => Promise<Content | undefined>;
