import type { Located } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import type { Content } from '../io/content.js';
import type { Algorithm, Digests } from '../io/digests.js';
import type { Finding, Findings } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import type { Workspace } from '../io/workspace.js';
import type { ReleaseFile } from '../release/files.js';
import type { Forge, Secrets } from '../release/forge.js';
import type { NotesLimit } from '../release/notes.js';
import type { Asset, Identity } from '../release/release.js';
import type { FeedEntry, FeedLocation, FeedStore } from './feed-contract.js';

export interface DestinationOptions extends Located {
  readonly only?: readonly string[] | undefined;
  readonly feeds?: readonly FeedEntry[];
}

/** A key under `publish`. This part is light, since every command loads it. */
export interface DestinationType<Options extends DestinationOptions = DestinationOptions> {
  readonly key: string;
  readonly description: string;
  readonly schema: Field<Options>;
  /** The environment variables that hold the destination's tokens or passwords. Logs hide them. */
  readonly secrets: readonly string[];
  /** The variables that hold user names. They are read like secrets, but logs do not hide them. */
  readonly loginVariables?: readonly string[];
  /** For a forge, its key that the `repository` input sets. */
  readonly repositoryKey?: string;
  /** Offline. Throws a Refusal when neither the options nor the job say where to go. */
  locate(options: Options, job: Job): Destination;
}

export interface Job extends Identity {
  readonly workspace: Workspace;
  readonly forge: Forge | undefined;
}

/** One place to publish to, as far as it can be known with no network and no token. */
export interface Destination {
  /** Such as "GitHub acme/foo". */
  readonly label: string;
  readonly options: DestinationOptions;
  /** On a forge, the address that this job reaches it by, and its path there. */
  readonly serverUrl?: string;
  readonly repository?: string;
  /**
   * The folder URL, with no final slash, under which this release's assets will lie. A destination
   * without one receives the user's files alone: no generated asset, and no feed.
   */
  readonly assetBase?: string;
  /** Says why `assetBase` is only a stand-in. Shown if a feed comes to name it. */
  readonly provisional?: Finding | undefined;
  /** Where a format's feeds go. Missing where none can. */
  readonly feedHome?: (format: string) => FeedLocation;
  /** What the config says of the release. Only a destination that has drafts sets `draft`. */
  readonly details: {
    readonly title?: string | undefined;
    readonly draft?: boolean;
    readonly prerelease?: boolean | undefined;
    readonly latest?: boolean | undefined;
    readonly generateNotes?: boolean;
    readonly target?: string | undefined;
  };
  /** Set where one release is Latest: the one that is chosen, or whichever stable one came last. */
  readonly latest?: 'chosen' | 'newest';
  /** What to beware of when a failed run leaves a draft behind. */
  readonly unfinishedDraft?: Finding;
  storedName(name: string): string;
  /** Equal for two stored names that cannot be there together. */
  nameKey(name: string): string;
  /** What this destination would refuse. `feedFiles` are those for a branch or folder. */
  check(assets: readonly Asset[], feedFiles: ReadonlyMap<string, Content>): Iterable<Finding>;
  /** Refuses if a secret that is needed is missing. It need not make a request. */
  connect(access: Access): Promise<DestinationClient>;
}

export interface Access {
  readonly network: Network;
  readonly secrets: Secrets;
  /** False for a dry run and for `verify`, which go without a token where they can. */
  readonly writes: boolean;
  readonly findings: Findings;
  /** Packs files in a format, with that format's checks, for a server that takes uploads so. */
  pack(format: string, files: readonly ReleaseFile[]): Promise<Content>;
}

/** What people see of a release, beside its files. */
export interface ReleaseDetails {
  readonly title: string;
  /** Within `notesLimit`. Generated ones take a request, so they are made on demand. */
  notes(): Promise<string>;
  readonly prerelease: boolean;
  readonly latest: boolean;
  /** Whether `latest` gives way to a higher version that comes out during the uploads. */
  readonly latestIsGuess: boolean;
  readonly draft: boolean;
  /** The commit or branch at which to make a missing tag. Undefined when the tag surely exists. */
  readonly commit: string | undefined;
  /** Whether the user has named `commit`, so that it wins over a draft's. */
  readonly commitIsGiven: boolean;
}

/** What changes on a release that exists. */
export interface ReleaseEdits {
  readonly title?: string;
  readonly notes?: string;
  readonly prerelease?: boolean;
  readonly latest?: true;
}

/** The release's tag at a forge. */
export interface ForgeTag {
  /** Undefined if there is no such tag, or the token cannot see it. */
  commit(): Promise<string | undefined>;
  /** Whether the forge definitely has no such branch or commit to make it at. */
  lacks(target: string): Promise<boolean>;
  /** Whether one commit is older than another. False where that cannot be told. */
  isOlder(commit: string, other: string): Promise<boolean>;
  /** Missing where the release would be lost with it. */
  move?(commit: string): Promise<void>;
}

export interface StoredAsset {
  /** Changes whenever the bytes may have. */
  readonly id: string;
  readonly name: string;
  /** Undefined if the server tells only a rounded one. */
  readonly size: number | undefined;
  /** As the server computed them. With none, the asset is downloaded and hashed. */
  readonly digests: Digests;
  /** What the release's page shows in place of the name. */
  readonly displayName?: string | undefined;
  /** Its public address, where that does not follow from `assetBase`. */
  readonly url?: string;
  /** An upload that has not ended: broken off, or another job's. It holds the name. */
  readonly unfinished?: { readonly since: number | undefined } | undefined;
  /** Stored, but no part of the public release until `finish`. So it is simply replaced. */
  readonly pending?: boolean;
  /** Streams the bytes into `read`, which may be started again after a failure. May throw Unreadable. */
  download<T>(read: (chunks: AsyncIterable<Buffer>) => Promise<T>): Promise<T>;
}

export interface StoredRelease {
  readonly id: string;
  /** Its address once it is public. */
  readonly url: string;
  /** Whether people can see it. Until then other bytes in it are no conflict. */
  readonly public: boolean;
  /** This and the next two are undefined where a release has no such thing. */
  readonly title?: string | undefined;
  readonly notes?: string | undefined;
  readonly prerelease?: boolean;
  /** The branch or commit at which a draft will make a missing tag. */
  readonly target?: string | undefined;
  /** Where other tools can upload more assets. */
  readonly uploadUrl?: string;
  readonly immutable?: boolean;
  /** Set by `finish` when it has changed a release that was public already. */
  readonly amended?: boolean;
  /** Of several with one name, the one that is served comes first. */
  readonly assets: readonly StoredAsset[];
}

export interface PublishedRelease {
  readonly tag: string;
  /** The forge's mark. Where there is none, the tag decides. */
  readonly prerelease?: boolean | undefined;
  readonly assetNames?: readonly string[];
  /** This and the rest are needed only of destinations whose feeds are attached. */
  readonly latest?: boolean;
  /** When it went public, by the server's clock. */
  readonly since?: number | undefined;
  asset?(name: string): Promise<StoredAsset | undefined>;
}

export type StopListingWhen = (newest: readonly PublishedRelease[]) => boolean | Promise<boolean>;

/**
 * The single steps that one release needs at one destination. A client does not retry a write: it
 * throws a Transient for anything that may pass, a lost race included, and publish/retry.ts starts
 * again from `find`. It throws a Refusal for anything that will not pass.
 */
export interface DestinationClient {
  /** Uploads at once. */
  readonly concurrency: number;
  /** The digest that the server reports. Default: SHA-256. */
  readonly algorithm?: Algorithm;
  /**
   * The release as it is now, public or not. Never writes. `names` are those of the user's files;
   * where `verify` has no built files, they may be globs.
   */
  find(names: readonly string[]): Promise<StoredRelease | undefined>;
  /**
   * The public releases. Unless `fresh`, it may answer from what `find` last read. Of a long history
   * it may give only the newest, Latest and this one, if `enough` accepts those.
   */
  history(fresh: boolean, enough?: StopListingWhen): Promise<readonly PublishedRelease[]>;
  /** The destination with its public URLs, for a server that a job may reach by another address. */
  publicDestination?(): Promise<Destination>;
  /** Whether only those who sign in can fetch from the repository. False if that cannot be told. */
  isPrivate?(): Promise<boolean>;
  /** The release that is Latest now. */
  latest?(): Promise<PublishedRelease | undefined>;
  readonly gitTag?: ForgeTag;
  /** Set where a release has notes. */
  readonly notesLimit?: NotesLimit & { readonly holder: string };
  /** The forge's own list of what has changed since a tag. */
  generateNotes?(previousTag: string | undefined, commit: string | undefined): Promise<string>;
  /** Checks, with no write, what needs the server and can be known early. */
  preflight?(
    uploads: readonly Asset[],
    alone: boolean,
    details: Pick<ReleaseDetails, 'commit' | 'draft'>,
  ): Promise<void>;
  /** Starts the release, as a draft if the destination can. */
  create(details: ReleaseDetails): Promise<StoredRelease>;
  /** Stores `asset.content`, read afresh. The result has the name that the server gave it. */
  upload(release: StoredRelease, asset: Asset): Promise<StoredAsset>;
  /** For a client that resumes uploads: a count that grows whenever a broken one has got further. */
  advances?(): number;
  /** In place of `upload`, for a server that takes several files as one. */
  uploadTogether?(release: StoredRelease, assets: readonly Asset[]): Promise<void>;
  /** An upload to a taken name takes its place. Otherwise the old asset is removed first. */
  readonly overwrites?: boolean;
  /** With this, a replacement goes up under another name before the old asset is removed. */
  rename?(release: StoredRelease, asset: StoredAsset, name: string): Promise<void>;
  /** Set where the release's page can show another name for a file. */
  setDisplayName?(asset: StoredAsset, displayName: string): Promise<void>;
  /** An asset that is already gone is no failure. */
  remove(release: StoredRelease, asset: StoredAsset): Promise<void>;
  /** Takes a name off the release, for a server where `remove` only deletes the bytes. */
  unlink?(name: string): Promise<void>;
  /** Needed where a release has a title, notes or a mark. */
  edit?(release: StoredRelease, edits: ReleaseEdits): Promise<void>;
  /** The same release, read again. */
  refresh(release: StoredRelease): Promise<StoredRelease>;
  /**
   * Called once all `assets` are there and checked, on reruns too. Makes the release public unless
   * `details.draft`, and clears away what failed tries left. Writes nothing if nothing is left to do.
   */
  finish(
    release: StoredRelease,
    details: ReleaseDetails,
    assets: readonly Asset[],
  ): Promise<StoredRelease>;
  /** Needed where feeds are not attached. `token` is that of the entry's `token-env`. */
  feedStore?(entry: FeedEntry | undefined, token: string | undefined): FeedStore;
}
