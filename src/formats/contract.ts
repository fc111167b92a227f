import type { Located } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import type { TextFile } from '../documents/text.js';
import type { Packing } from '../io/archive/format-archives.js';
import type { Zip } from '../io/archive/read.js';
import type { Content } from '../io/content.js';
import type { Algorithm, Digests } from '../io/digests.js';
import type { Finding, Findings, Place } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import type { Log } from '../io/log.js';
import type { RuleSet } from '../io/rules.js';
import type { Workspace } from '../io/workspace.js';
import type { AboutKey } from '../release/about.js';
import type { Feed, ReadFeed } from '../release/feed.js';
import type { FileDescription, ReleaseFile } from '../release/files.js';
import type { InstallCommand, InstallSource } from '../release/install-commands.js';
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
  /**
   * Set if the config may give a list of options. The format then runs once for each entry, so its
   * options must be able to give each entry a feed of its own.
   */
  readonly takesList?: boolean;
  /** The keys of `schema` that default to the config's top-level keys of the same name. */
  readonly inheritedKeys?: readonly AboutKey[];
  /**
   * The environment variables that the format may read through `BuildInput.keys`. Logs hide them.
   */
  readonly secrets: readonly string[];
  readonly usualFileNames: UsualFileNames;
  /**
   * Says what the format will produce for a release, without reading a file or using the network.
   */
  outputs(options: Options, release: Identity): Outputs;
  /** Loads the code that writes and reads the format. */
  load(): Promise<FormatModule<Options>>;
}

/** Hints that let Waybill guess a file's format before it loads any format's reader. */
export interface UsualFileNames {
  /**
   * Matches the default names of the format's feeds, so that a feed is noticed among a release's
   * assets.
   */
  readonly feed?: RegExp;
  /**
   * Matches names that are typical of this format. Its reader is the first to be tried on such a
   * file.
   */
  readonly document?: RegExp;
  /**
   * Matches the names of the format's packages. Such a file is not read as text, and only this
   * format's reader gets it.
   */
  readonly binary?: RegExp;
  /**
   * Set if the format's documents can have any name. Its reader is tried early on files in this
   * syntax.
   */
  readonly anyNameIn?: 'xml' | 'json' | 'yaml';
  /**
   * Set if other tools use the same names. When `lint` searches a folder, it then checks such a
   * file only as part of this format's own folder layout.
   */
  readonly onlyInOwnTree?: boolean;
}

/** What a format will produce for one release. */
export interface Outputs {
  /** The assets that the format adds to every release. `verify` reports those that are missing. */
  readonly assetNames?: readonly string[];
  /**
   * Matches the format's assets whose exact names depend on the user's files. `from-release` takes
   * neither these nor `assetNames` for the user's files.
   */
  readonly assetPattern?: RegExp;
  /** A format that declares feeds must also have `FormatModule.feeds`. */
  readonly feeds?: readonly Feed[];
  /**
   * The digests that the format will ask for, so that each file is read only once for all formats.
   */
  readonly digests?: readonly Algorithm[];
  /**
   * The keys of the formats that this one builds on. They are turned on with their default options.
   */
  readonly requiredFormats?: readonly string[];
  /**
   * Set if the files have versions of their own, so that another version in a file name is no
   * mistake.
   */
  readonly filesHaveOwnVersions?: boolean;
  /**
   * Computes the build number that the application must carry. This is a function because some
   * versions have no such number, and only the commands that need the number should fail for that.
   */
  readonly releaseNumber?: () => number;
  /**
   * Returns the commands with which users install what the format publishes. `info`, the report and
   * `{install}` in the notes template show them.
   */
  readonly installCommands?: (source: InstallSource) => readonly InstallCommand[];
}

/**
 * The code of a format. Each optional member is one whole ability, whose own members are all
 * required.
 */
export interface FormatModule<Options> {
  /** Finds the problems that the config shows before any file is built. */
  checkConfig(
    options: Options,
    files: readonly FileDescription[],
    workspace: Workspace,
  ): Iterable<Finding> | Promise<Iterable<Finding>>;
  /**
   * Makes the format's assets and feed changes. The same input must give the same result: if
   * another job changes a feed first, Waybill calls this again with the new feed.
   */
  build(input: BuildInput<Options>): Promise<Built>;
  readonly reader: Reader<Options>;
  readonly feeds?: FeedEditor<Options>;
  readonly fileSelection?: FileSelection<Options>;
  readonly extraInputs?: ExtraInputs<Options>;
  readonly assetSigning?: AssetSigning<Options>;
  readonly assetVerification?: AssetVerification<Options>;
  readonly queries?: Queries;
}

/** The ability of a format that keeps a feed. */
export interface FeedEditor<Options> {
  /** Lists what a feed's document holds, so that two copies of the feed can be compared. */
  listEntries(document: TextFile, target: Target, options: Options, feed: Feed): Inventory;
  /**
   * Makes the feeds stop offering a version. Returns one result for each feed that has a document.
   * A feed that does not offer the version must stay as it is, so that a rerun writes nothing.
   */
  withdraw(
    input: WithdrawInput<Options>,
  ): readonly FeedWithdrawal[] | Promise<readonly FeedWithdrawal[]>;
}

/** The ability of a format whose clients need the user's files under other names. */
export interface FileSelection<Options> {
  /**
   * Renames, adds or drops files. This runs once for all destinations, before any format builds.
   */
  select(options: Options, input: ArrangeInput): Promise<Arranged>;
  /**
   * Takes a name or glob from `files`, and returns a glob that matches the name after `select`, or
   * `*` if the file may be dropped. `verify` uses the glob to find the published file.
   */
  publishedNamePattern(name: string): string;
}

/** The ability of a format that reads files other than those under `files`. */
export interface ExtraInputs<Options> {
  /**
   * Opens the format's extra input files. Outside a git checkout, the newest modification time of
   * all inputs becomes the release's timestamp.
   */
  open(options: Options, workspace: Workspace): Promise<unknown>;
}

/**
 * The ability of a format that publishes a detached signature beside an asset. `verify` uses it.
 */
export interface AssetSigning<Options> {
  /** `verify` refuses to download a signature that is larger than this. */
  readonly maxSignatureBytes: number;
  signatureName(assetName: string, options: Options): string;
  /**
   * Returns the assets that must have a signature, and those whose signature is checked if it
   * exists.
   */
  signedAssets(
    published: PublishedAssets,
    options: Options,
  ): { readonly required: readonly string[]; readonly checked: readonly string[] };
  /** Reads the public key that the config names. The caller closes the result. */
  openVerifier(options: Options, workspace: Workspace): Promise<SignatureVerifier>;
}

/** The ability of a format whose assets' names depend on the user's files. `verify` uses it. */
export interface AssetVerification<Options> {
  /**
   * Returns the names or globs of the assets that a published release must have. `verify` reads
   * every asset that matches.
   */
  expectedAssets(
    files: readonly PublishedFile[],
    options: Options,
    release: Identity,
  ): readonly string[];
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
   * Returns undefined for a good signature, or else a phrase to follow the file's name, such as
   * "has a signature that has expired". The function is missing if the config names no public key.
   */
  readonly check:
    ((content: Content, signature: Buffer) => Promise<string | undefined>) | undefined;
  close(): void;
}

/**
 * The ability of a format whose clients add a query to a document's URL. `waybill serve` uses it.
 */
export interface Queries {
  /** Called once for each server, so that the responder can cache parsed documents. */
  createResponder(log: Log): QueryResponder;
}

/**
 * Answers a request for the file at `path`, which the URL calls `name`. Undefined means "send the
 * whole file".
 */
export type QueryResponder = (
  file: { readonly path: string; readonly name: string },
  query: URLSearchParams,
) => Promise<{ readonly body: Buffer } | { readonly badRequest: string } | undefined>;

export interface ArrangeInput {
  readonly release: Identity;
  /** All files of the release. The format must apply its own `only` option. */
  readonly files: readonly ReleaseFile[];
  readonly workspace: Workspace;
  readonly findings: Findings;
}

export interface Arranged {
  /** The complete list of files to publish, including those that the format left unchanged. */
  readonly files: readonly ReleaseFile[];
  /**
   * The files that are no longer published but that `build` still needs. It finds them in
   * `Release.inputs`.
   */
  readonly inputs?: readonly ReleaseFile[];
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

interface Named {
  /** The file's or folder's name, without its parent folders. */
  readonly name: string;
  /** The path or URL to show in messages. */
  readonly label: string;
}

/** A text document, decompressed if it was gzipped, with the folder that contains it. */
export type TextManifest = Named & {
  kind: 'text';
  source: TextFile;
  folder: Folder;
  /**
   * Opens a folder by its URL, or by a path such as `.` or `..` from the document's folder. Only
   * `verify` sets this, since `lint` makes no request.
   */
  openFolder?: (address: string) => Folder;
};

export type Manifest =
  | TextManifest
  | (Named & { kind: 'zip'; folder: Zip })
  | (Named & { kind: 'binary'; content: Content; folder: Folder })
  | (Named & { kind: 'folder'; folder: Folder });

/** A file that a document refers to, with the size and digests that the document gives for it. */
export interface FileReference {
  /**
   * Either the absolute URL that the format's real client would request, or a path relative to
   * `folder`, which defaults to the document's folder.
   */
  readonly target: { readonly url: string } | { readonly path: string; readonly folder?: Folder };
  readonly size?: number | undefined;
  readonly digests: Digests;
  readonly place: Place;
  /** True if the format's real client refuses redirects between http and https. */
  readonly sameScheme?: boolean;
  /**
   * Set if the format's real client could not fetch the file even if it exists. The text says why.
   */
  readonly unreachable?: string | undefined;
  /**
   * Checks the downloaded file's signature. Returns undefined if it is good, or else a phrase such
   * as "has no valid signature".
   */
  readonly checkSignature?: ((content: Content) => Promise<string | undefined>) | undefined;
}

/**
 * The parts of the config that a reader may need besides the format's options, for example to open
 * a public key file.
 */
export interface ConfigContext {
  /** The workspace whose root is the config's folder. */
  readonly workspace: Workspace;
  /** The configured feed that the manifest is a copy of, if that is known. */
  readonly feed?: Feed | undefined;
}

export interface Reader<Options = FormatOptions> {
  /** The format's lint rules. The rule set's group must be the format's key. */
  readonly rules: RuleSet;
  /**
   * Tells whether a manifest is in this format. It should also accept a damaged document, so that
   * `lint` can say what is wrong.
   */
  recognises(manifest: Manifest): boolean | Promise<boolean>;
  /**
   * Checks a manifest, and may throw a UserError if the manifest cannot be parsed at all. `options`
   * is set if the config uses this format, and says which clients or server settings to assume.
   */
  lint(
    manifest: Manifest,
    options?: Options,
    config?: ConfigContext,
  ): Iterable<Finding> | Promise<Iterable<Finding>>;
  /** Lists the files that the manifest refers to, for `verify` to download and check. */
  references?(
    manifest: TextManifest,
    options?: Options,
    config?: ConfigContext,
  ): Iterable<FileReference> | Promise<Iterable<FileReference>>;
  /**
   * Returns the corrected files for `lint --fix` to write, by their path in the manifest's folder.
   */
  fix?(manifest: Manifest): Promise<ReadonlyMap<string, Content>>;
}
