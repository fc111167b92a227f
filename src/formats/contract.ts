import type { Field } from '../documents/fields/field.js';
import type { TextFile } from '../documents/text.js';
import type { Content } from '../io/content.js';
import type { Algorithm } from '../io/digests.js';
import type { Finding, Findings } from '../io/findings.js';
import type { Log } from '../io/log.js';
import type { Workspace } from '../io/workspace.js';
import type { AboutKey } from '../release/about.js';
import type { Feed } from '../release/feed.js';
import type { FileDescription, ReleaseFile } from '../release/files.js';
import type { InstallCommand, InstallSource } from '../release/install-commands.js';
import type { Identity } from '../release/release.js';
import type {
  BuildInput,
  Built,
  FeedWithdrawal,
  FormatOptions,
  Inventory,
  Target,
  WithdrawInput,
} from './build-contract.js';
import type { Reader } from './reader-contract.js';

export type * from './build-contract.js';
export type * from './reader-contract.js';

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
