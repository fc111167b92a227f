import type { Located } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import type { TextFile } from '../documents/text.js';
import type { Zip } from '../io/archive/read.js';
import type { Packing } from '../io/archive/format-archives.js';
import type { Content } from '../io/content.js';
import type { Algorithm, Digests } from '../io/digests.js';
import type { Finding, Findings, Place } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import type { Log } from '../io/log.js';
import type { RuleSet } from '../io/rules.js';
import type { Workspace } from '../io/workspace.js';
import type { Feed, ReadFeed } from '../release/feed.js';
import type { FileDescription, ReleaseFile } from '../release/files.js';
import type { Keys } from '../release/keys.js';
import type { Asset, Identity, OnConflict, Release } from '../release/release.js';

export interface FormatOptions extends Located {
  readonly only?: readonly string[] | undefined;
}

/** The part of a format that every command loads. It must not import large libraries. */
export interface Format<Options extends FormatOptions = FormatOptions> {
  /** The format's key under `formats` in the config. */
  readonly key: string;
  readonly description: string;
  readonly schema: Field<Options>;
  /** The environment variables that the format may read through `BuildInput.keys`. Logs hide them. */
  readonly secrets: readonly string[];
  readonly usualFileNames: UsualFileNames;
  /** Says what the format will produce for a release, without reading a file or using the network. */
  outputs(options: Options, release: Identity): Outputs;
  /** Loads the code that writes and reads the format. */
  load(): Promise<FormatModule<Options>>;
}

/** Hints that let Waybill guess a file's format before it loads any format's reader. */
export interface UsualFileNames {
  /** Matches the default names of the format's feeds, so that a feed is noticed among a release's assets. */
  readonly feed?: RegExp;
  /** Matches names that are typical of this format. Its reader is the first to be tried on such a file. */
  readonly document?: RegExp;
  /** Set if the format's documents can have any name. Its reader is tried early on files in this syntax. */
  readonly anyNameIn?: 'xml' | 'json' | 'yaml';
  /**
   * Set if other tools use the same names. When `lint` searches a folder, it then checks such a file
   * only as part of this format's own folder layout.
   */
  readonly onlyInOwnTree?: boolean;
}

/** What a format will produce for one release. */
export interface Outputs {
  /** The assets that the format adds to every release. `verify` reports those that are missing. */
  readonly assetNames?: readonly string[];
  /** A format that declares feeds must also have `FormatModule.feeds`. */
  readonly feeds?: readonly Feed[];
  /** The digests that the format will ask for, so that each file is read only once for all formats. */
  readonly digests?: readonly Algorithm[];
  /** The keys of the formats that this one builds on. They are turned on with their default options. */
  readonly requiredFormats?: readonly string[];
  /** Set if the files have versions of their own, so that another version in a file name is no mistake. */
  readonly filesHaveOwnVersions?: boolean;
  /**
   * Computes the build number that the application must carry. This is a function because some versions
   * have no such number, and only the commands that need the number should fail for that.
   */
  readonly releaseNumber?: () => number;
}

/** The code of a format. Each optional member is one whole ability, whose own members are all required. */
export interface FormatModule<Options> {
  /** Finds the problems that the config shows before any file is built. */
  checkConfig(
    options: Options,
    files: readonly FileDescription[],
    workspace: Workspace,
  ): Iterable<Finding> | Promise<Iterable<Finding>>;
  /**
   * Makes the format's assets and feed changes. The same input must give the same result: if another
   * job changes a feed first, Waybill calls this again with the new feed.
   */
  build(input: BuildInput<Options>): Promise<Built>;
  readonly reader: Reader<Options>;
  readonly feeds?: FeedEditor<Options>;
  readonly fileSelection?: FileSelection<Options>;
  readonly extraInputs?: ExtraInputs<Options>;
  readonly assetSigning?: AssetSigning<Options>;
  readonly queries?: Queries;
}

/** The ability of a format that keeps a feed. */
export interface FeedEditor<Options> {
  /** Lists what a feed's document holds, so that two copies of the feed can be compared. */
  listEntries(document: TextFile, target: Target, options: Options, feed: Feed): Inventory;
}

/** The ability of a format whose clients need the user's files under other names. */
export interface FileSelection<Options> {
  /** Renames, adds or drops files. This runs once for all destinations, before any format builds. */
  select(options: Options, input: ArrangeInput): Promise<Arranged>;
  /**
   * Takes a name or glob from `files`, and returns a glob that matches the name after `select`, or `*`
   * if the file may be dropped. `verify` uses the glob to find the published file.
   */
  publishedNamePattern(name: string): string;
}

/** The ability of a format that reads files other than those under `files`. */
export interface ExtraInputs<Options> {
  /**
   * Opens the format's extra input files. Outside a git checkout, the newest modification time of all
   * inputs becomes the release's timestamp.
   */
  open(options: Options, workspace: Workspace): Promise<unknown>;
}

/** The ability of a format that publishes a detached signature beside an asset. `verify` uses it. */
export interface AssetSigning<Options> {
  /** `verify` refuses to download a signature that is larger than this. */
  readonly maxSignatureBytes: number;
  signatureName(assetName: string, options: Options): string;
  /** Returns the assets that must have a signature, and those whose signature is checked if it exists. */
  signedAssets(
    published: PublishedAssets,
    options: Options,
  ): { readonly required: readonly string[]; readonly checked: readonly string[] };
  /** Reads the public key that the config names. The caller closes the result. */
  openVerifier(options: Options, workspace: Workspace): Promise<SignatureVerifier>;
}

/** The assets of a published release, by the names under which the destination stores them. */
export interface PublishedAssets {
  readonly all: readonly string[];
  /** The assets made by the formats in `Outputs.requiredFormats`. */
  readonly ofRequiredFormats: readonly string[];
  readonly files: readonly PublishedFile[];
}

/** An entry of the config's `files`, with the names of the published assets that match it. */
export interface PublishedFile extends FileDescription {
  readonly storedNames: readonly string[];
}

export interface SignatureVerifier {
  /**
   * Returns undefined for a good signature, or else a phrase to follow the file's name, such as "has a
   * signature that has expired". The function is missing if the config names no public key.
   */
  readonly check:
    ((content: Content, signature: Buffer) => Promise<string | undefined>) | undefined;
  close(): void;
}

/** The ability of a format whose clients add a query to a document's URL. `waybill serve` uses it. */
export interface Queries {
  /** Called once for each server, so that the responder can cache parsed documents. */
  createResponder(log: Log): QueryResponder;
}

/** Answers a request for the file at `path`, which the URL calls `name`. Undefined means "send the whole file". */
export type QueryResponder = (
  file: { readonly path: string; readonly name: string },
  query: URLSearchParams,
) => Promise<{ readonly body: Buffer } | { readonly badRequest: string } | undefined>;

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
