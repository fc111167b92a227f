import type { Located } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import type { TextFile } from '../documents/text.js';
import type { Zip } from '../io/archive/read.js';
import type { Packing } from '../io/archive/format-archives.js';
import type { Content } from '../io/content.js';
import type { Algorithm, Digests } from '../io/digests.js';
import type { Finding, Findings, Place } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import type { RuleSet } from '../io/rules.js';
import type { Workspace } from '../io/workspace.js';
import type { Feed, ReadFeed } from '../release/feed.js';
import type { FileDescription, ReleaseFile } from '../release/files.js';
import type { Keys } from '../release/keys.js';
import type { Asset, Identity, OnConflict, Release } from '../release/release.js';

export interface FormatOptions extends Located {
  readonly only?: readonly string[] | undefined;
}

/** The light part of a format, which every command loads. Its writer and reader load on demand. */
export interface Format<Options extends FormatOptions = FormatOptions> {
  /** Its key under `formats`. */
  readonly key: string;
  readonly description: string;
  readonly schema: Field<Options>;
  /** The key of a format that is turned on with this one. */
  readonly needs?: string;
  feeds?(options: Options, release: Identity): readonly Feed[];
  /** Renames, adds or takes out files, once for all destinations and before any format builds. */
  arrange?(options: Options, input: ArrangeInput): Promise<Arranged>;
  /** A glob for what `arrange` may make of a name or glob in `files`: `*` if it may take it out. */
  arrangedGlob?(name: string): string;
  /** The assets that every release gets from it, for `verify` to look for. */
  assetNames?(options: Options, release: Identity): readonly string[];
  /** The digests that it will ask for, so that each file is read once for all formats. */
  algorithms?(options: Options): readonly Algorithm[];
  /** The number that the application must carry for this version, if the format has one. */
  releaseNumber?(options: Options, release: Identity): number;
  /** Opens the files that it reads beside `files`. Without git, the newest dates the release. */
  openInputs?(options: Options, workspace: Workspace): Promise<unknown>;
  /** Problems that the config shows before any file is built. */
  review?(
    options: Options,
    files: readonly FileDescription[],
    workspace: Workspace,
  ): Promise<Iterable<Finding>>;
  writer(): Promise<Writer<Options>>;
  reader(): Promise<Reader<Options>>;
}

export interface ArrangeInput {
  readonly release: Identity;
  /** Not narrowed by `only`. */
  readonly files: readonly ReleaseFile[];
  readonly workspace: Workspace;
  readonly findings: Findings;
}

export interface Arranged {
  /** All that are to be published. */
  readonly files: readonly ReleaseFile[];
  /** Those taken out, which the writer finds in `Release.inputs`. */
  readonly inputs?: readonly ReleaseFile[];
}

export interface Writer<Options> {
  /** The same input gives the same result. After a lost race it is called again on the fresh feed. */
  build(input: BuildInput<Options>): Promise<Built>;
  /** What a feed's document holds, to compare two copies of it. Formats with feeds have this. */
  inventory?(document: TextFile, target: Target, options: Options, feed: Feed): Inventory;
}

export interface Inventory {
  /** In words, such as "version 1.2.0". A feed with no entry is not written. */
  readonly entries: readonly string[];
  /** Whatever else would be lost with this copy, likewise in words. */
  readonly settings?: readonly string[];
  /** Set when its URLs lead somewhere other than the target: where they stand, and what would fit. */
  readonly wrongUrls?: { readonly place: Place; readonly remedy: string } | undefined;
}

/** What a format may know of the destination that it builds for. */
export interface Target {
  /** The folder URL, with no final slash, under which this release's assets will lie. */
  readonly assetBase: string;
  /** No destination is known, and `assetBase` only stands in for one. */
  readonly provisional: boolean;
  readonly onConflict: OnConflict;
  /** The names that this release already has there. */
  readonly stored: ReadonlySet<string>;
  storedName(name: string): string;
  /** Downloads what this release already has there under a stored name, in a draft too. */
  download(name: string): Promise<Content | undefined>;
  /** Whether published bytes take the place of ours under a stored name, by `on-conflict: keep`. */
  isKept(name: string): boolean;
  /** An asset as it will be there: under its stored name, and with the published bytes under `keep`. */
  asset(name: string, content: Content, place: Place): Asset;
}

export interface CurrentFeed {
  readonly feed: Feed;
  /** Undefined for a new feed. */
  readonly document: TextFile | undefined;
  /** The tree's root, or the folder of a single document. A destination's copy cannot be listed. */
  readonly folder: Folder;
  /** Where clients fetch it. */
  readonly url: string;
  /** Whether it is an asset of each release, and not on a branch or in a folder. */
  readonly attached: boolean;
  /** False where it is attached to a prerelease or a backport, whose copy nobody reads again. */
  readonly keepsEntry: boolean;
  /** The files and folders in a folder of its branch or directory; `.` is the root. Offline, none. */
  namesIn(folder: string): Promise<readonly string[]>;
  /** Any file there, by its path from that root. */
  openFromRoot: ReadFeed;
}

export interface BuildInput<Options> {
  readonly options: Options;
  /** Its files are already narrowed by `only`. */
  readonly release: Release;
  /** The user's files and what earlier formats have made. */
  readonly assets: readonly Asset[];
  /** Those of the format's feeds that this destination can hold. */
  readonly feeds: readonly CurrentFeed[];
  readonly target: Target;
  readonly workspace: Workspace;
  readonly packing: Packing;
  readonly keys: Keys;
  /** False for `build` and a dry run, which go on without a signing key. */
  readonly publishes: boolean;
  /** An error here stops the run before its first write. Throwing a Refusal does the same. */
  readonly findings: Findings;
}

export interface FeedChange {
  readonly feed: Feed;
  /** New or changed files, by their path in `FeedSoFar.folder`. Those that name others come last. */
  readonly files: ReadonlyMap<string, Content>;
  /** Files that a replaced version no longer has, likewise by path. One may already be gone. */
  readonly removed?: readonly string[];
}

export interface Built {
  readonly assets?: readonly Asset[];
  readonly feeds?: readonly FeedChange[];
  /** The stored names of earlier assets that must not go to this destination after all. */
  readonly leftOut?: readonly string[];
}

interface Named {
  /** The last part of its path. */
  readonly name: string;
  /** How messages name it. */
  readonly label: string;
}

/** A document, unpacked if it was gzipped, and the folder that it lies in. */
export type TextManifest = Named & { kind: 'text'; source: TextFile; folder: Folder };

export type Manifest =
  | TextManifest
  | (Named & { kind: 'zip'; folder: Zip })
  | (Named & { kind: 'folder'; folder: Folder });

/** A file that a document names, and what it says of it. */
export interface FileReference {
  /** An absolute URL as the real client composes it, or a path in the document's folder. */
  readonly target: { readonly url: string } | { readonly path: string };
  readonly size?: number | undefined;
  readonly digests: Digests;
  readonly place: Place;
  /** The real client follows no redirect from http to https or back. */
  readonly sameScheme?: boolean;
  /** Why the real client cannot fetch it, even if it is there. */
  readonly unreachable?: string | undefined;
  /** Checks a signature over the fetched file, and says what is wrong, as "has no valid signature". */
  readonly checkSignature?: ((content: Content) => Promise<string | undefined>) | undefined;
}

/** What a reader may use beside a format's options, such as for reading a public key. */
export interface ConfigContext {
  /** At the config's folder. */
  readonly workspace: Workspace;
  /** The feed that the manifest is a copy of, where that is known. */
  readonly feed?: Feed | undefined;
}

export interface Reader<Options = FormatOptions> {
  /** Their group is the format's key. */
  readonly rules: RuleSet;
  /** By content. It should accept a damaged document of its own kind, so that lint can say what is wrong. */
  recognises(manifest: Manifest): boolean | Promise<boolean>;
  /**
   * May throw a Refusal for a document that cannot be read at all. `options` are the config's, where
   * it has this format on: they tell which clients or server settings to judge by.
   */
  lint(
    manifest: Manifest,
    options?: Options,
    config?: ConfigContext,
  ): Iterable<Finding> | Promise<Iterable<Finding>>;
  /** What `verify` fetches. */
  references?(
    manifest: TextManifest,
    options?: Options,
    config?: ConfigContext,
  ): Iterable<FileReference> | Promise<Iterable<FileReference>>;
  /** What `lint --fix` writes, by path in the manifest's folder. */
  fix?(manifest: Manifest): Promise<ReadonlyMap<string, Content>>;
}
