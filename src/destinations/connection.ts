import type { Algorithm, Digests } from '../io/digests.js';
import { error, UserError } from '../io/findings.js';
import type { NotesLimit } from '../release/notes.js';
import type { Asset } from '../release/release.js';
import type { FeedEntry, FeedLocation, FeedStore } from './feed-contract.js';

/**
 * The single steps that publishing needs at one destination. Each optional member is one whole
 * ability.
 *
 * No step repeats a write. A step throws a RetryableError for a failure that may be temporary, which
 * includes a lost race, and the publish flow then reads the destination again. A step throws a
 * UserError for a permanent failure.
 */
export interface Connection {
  /** Set if the server says that users reach it at another address than the CI job does. */
  readonly publicUrls?: PublicUrls;
  readonly releases: ReleaseStore;
  readonly assetStore: AssetStore;
  readonly withdrawal: Withdrawal;
  readonly page?: ReleasePage;
  readonly forge?: ForgeRepository;
  readonly feeds?: FeedHost;
}

/** These members replace the members of the same name in the `Destination`. */
export interface PublicUrls {
  readonly assetBase: string;
  readonly feedLocation: (format: string) => FeedLocation;
}

export interface ReleaseStore {
  /**
   * Reads the release that is being published, whether it is public or not. A destination that has
   * files but no releases uses `fileNames`, the names of the user's files. `verify` may pass globs.
   */
  find(fileNames: readonly string[]): Promise<StoredRelease | undefined>;
  /** Reads the release again after its uploads. */
  refresh(release: StoredRelease): Promise<StoredRelease>;
  listPublished(options?: ListOptions): Promise<readonly PublishedRelease[]>;
  /** Asks the server about anything that would make the uploads fail, without writing. */
  preflight(uploads: readonly Asset[], details: PreflightDetails): Promise<void>;
  /** Creates the release. The release is hidden from the public if the destination allows that. */
  createDraft(details: ReleaseDetails): Promise<StoredRelease>;
  /**
   * Makes the release public unless `details.draft` is set, and deletes what failed attempts have
   * left. Every run calls this once all `assets` are uploaded, so it must write nothing if the
   * release is already complete.
   */
  publish(
    release: StoredRelease,
    details: ReleaseDetails,
    assets: readonly Asset[],
  ): Promise<StoredRelease>;
}

export interface ListOptions {
  /** By default, the list may come from the responses that the last call of `find` received. */
  readonly refetch?: boolean;
  /** Without this option, the whole history is fetched. */
  readonly stopWhen?: StopListingWhen;
}

/**
 * Gets the newest releases, Latest and the release that is being published. Returns true if older
 * releases need not be fetched.
 */
export type StopListingWhen = (newest: readonly PublishedRelease[]) => boolean | Promise<boolean>;

export interface PreflightDetails extends Pick<ReleaseDetails, 'commit' | 'draft'> {
  /**
   * If the run has only one destination, a missing permission fails harmlessly at the first write,
   * so the destination need not spend a request on testing it.
   */
  readonly isOnlyDestination: boolean;
}

export interface AssetStore {
  /** How many files may be uploaded in parallel. */
  readonly concurrency: number;
  /** The digest that the server reports for an asset. Waybill computes it during the upload. */
  readonly digest: Algorithm;
  /** The method can change during a run, if the server turns out to refuse duplicate names. */
  readonly uploads: UploadMethod;
  /**
   * Deletes an asset, and succeeds if the asset is already gone. `forGood` means that no
   * replacement follows, so any link to the asset must be removed too.
   */
  remove(release: StoredRelease, asset: StoredAsset, options: { forGood: boolean }): Promise<void>;
}

/**
 * Uploads an asset, and returns it under the name that the server gave it. A resumable upload calls
 * `onResumePoint` when an interrupted attempt has made progress, so that the retry loop does not
 * count that attempt as a failure.
 */
export type Upload = (
  release: StoredRelease,
  asset: Asset,
  onResumePoint: () => void,
) => Promise<StoredAsset>;

/** Says how files are uploaded, and how an upload replaces a file of the same name. */
export type UploadMethod =
  | { readonly kind: 'overwrite' | 'delete-then-upload'; readonly upload: Upload }
  | {
      readonly kind: 'upload-then-rename';
      readonly upload: Upload;
      rename(release: StoredRelease, asset: StoredAsset, name: string): Promise<void>;
    }
  | {
      /** All files are sent in one archive, and overwrite any files of the same names. */
      readonly kind: 'one-archive';
      uploadAll(assets: readonly Asset[]): Promise<void>;
    };

/** Whether an upload silently takes the place of a file of the same name. */
export const overwrites = ({ kind }: UploadMethod): boolean =>
  kind === 'overwrite' || kind === 'one-archive';

/** Says how a destination records that a release is withdrawn. */
export type Withdrawal =
  | {
      /** The release stays, and `StoredRelease.withdrawn` shows the mark. */
      readonly kind: 'mark';
      mark(release: StoredRelease, reason: string | undefined): Promise<void>;
      /**
       * Removes the mark, and restores the notes and the flag that `StoredRelease.withdrawn` holds.
       * With `latest`, the release also becomes Latest.
       */
      unmark(release: StoredRelease, options: { latest: boolean }): Promise<void>;
    }
  | {
      /** The server's API no longer shows a hidden release, so only a person can restore it. */
      readonly kind: 'hide';
      hide(release: StoredRelease, reason: string | undefined): Promise<void>;
      readonly undoByHand: string;
    }
  | { readonly kind: 'by-hand'; readonly byHand: string; readonly undoByHand: string };

/** The ability of a destination whose releases have a web page with notes. */
export interface ReleasePage {
  readonly hasTitle: boolean;
  /** `holder` names the server in the warning about notes that are too long. */
  readonly notesLimit: NotesLimit & { readonly holder: string };
  edit(release: StoredRelease, edits: ReleaseEdits): Promise<void>;
}

/** The ability of a destination whose releases belong to the tags of a git repository. */
export interface ForgeRepository {
  readonly tag: ForgeTag;
  /** Whether visitors must sign in to download. Returns false if the server does not say. */
  isPrivate(): Promise<boolean>;
  latestRelease(): Promise<PublishedRelease | undefined>;
  /** Returns what `Destination.assetBase` is for another tag. */
  assetBaseOf(tag: string): string;
  /** Asks the forge for its own list of the changes since a tag. Not every forge can do that. */
  readonly generateNotes?: (
    previousTag: string | undefined,
    commit: string | undefined,
  ) => Promise<string>;
  /** Makes the release's page show another name for a file. Not every forge can do that. */
  readonly setDisplayName?: (asset: StoredAsset, displayName: string) => Promise<void>;
}

/** The release's tag at a forge. */
export interface ForgeTag {
  /**
   * Returns the tag's commit, or undefined if the tag does not exist or the token cannot see it.
   */
  commit(): Promise<string | undefined>;
  /** Whether the forge says for certain that it has no such branch or commit. */
  lacks(target: string): Promise<boolean>;
  /** Whether `commit` is older than `other`. Returns false if the forge does not say. */
  isOlder(commit: string, other: string): Promise<boolean>;
  /**
   * Moves the tag. A forge that would delete the release together with the old tag leaves this out.
   */
  readonly move?: (commit: string) => Promise<void>;
}

/** The ability of a destination that keeps feeds on a branch or in a folder. */
export interface FeedHost {
  /**
   * Connects to the location that an entry of `feeds` describes, or to the default location.
   * `token` is the value of the entry's `token-env` variable.
   */
  open(entry: FeedEntry | undefined, token: string | undefined): FeedStore;
}

/** The title, notes and flags that a release should have. */
export interface ReleaseDetails {
  readonly title: string;
  /**
   * Returns the notes, cut to `notesLimit`. This is a function because generated notes need a
   * request.
   */
  notes(): Promise<string>;
  readonly prerelease: boolean;
  readonly latest: boolean;
  /**
   * True if the user has not set `latest`. A higher version that appears during the uploads then
   * stays Latest.
   */
  readonly latestIsGuess: boolean;
  readonly draft: boolean;
  /**
   * The commit or branch at which a missing tag is created. Undefined if the tag is known to exist.
   */
  readonly commit: string | undefined;
  /** True if the user has named `commit`. It then replaces the target of an existing draft. */
  readonly commitIsGiven: boolean;
}

/** The changes to make to an existing release. A missing member stays as it is. */
export interface ReleaseEdits {
  readonly title?: string;
  readonly notes?: string;
  readonly prerelease?: boolean;
  readonly latest?: true;
}

export interface StoredAsset {
  /** The id changes whenever the asset's bytes may have changed. */
  readonly id: string;
  readonly name: string;
  /** The size is undefined if the server does not report an exact one. */
  readonly size: number | undefined;
  /**
   * The digests that the server has computed. If there are none, Waybill downloads and hashes the
   * asset.
   */
  readonly digests: Digests;
  /** The text that the release's page shows in place of the file name. */
  readonly displayName?: string | undefined;
  /** The asset's public URL, at a destination that has no `assetBase`. */
  readonly url?: string;
  /** Set if the upload has not ended, because it broke off or another job is still sending it. */
  readonly unfinished?: { readonly since: number | undefined } | undefined;
  /**
   * True if the file is uploaded but the public release does not list it yet. Replacing such a file
   * is no conflict.
   */
  readonly pending?: boolean;
  /**
   * Streams the asset's bytes into `read`, which is called again if the download breaks off. Throws
   * an UnreadableAssetError if the token may list the asset but not download it.
   */
  download<T>(read: (chunks: AsyncIterable<Buffer>) => Promise<T>): Promise<T>;
}

/**
 * Thrown for an asset that the token may list but not download, so that only its size can be
 * compared.
 */
export class UnreadableAssetError extends UserError {
  constructor(
    readonly label: string,
    name: string,
    readonly inDraft: boolean,
    readonly remedy: string,
  ) {
    super(error(`${label} does not let the token download ${name}.`, remedy));
  }
}

export interface StoredRelease {
  readonly id: string;
  /** The URL that the release has, or will have once it is public. */
  readonly url: string;
  /** Whether users can see the release. Replacing a file in a hidden release is no conflict. */
  readonly public: boolean;
  /**
   * The title, the notes and the prerelease flag are undefined at a destination that lacks them.
   */
  readonly title?: string | undefined;
  readonly notes?: string | undefined;
  readonly prerelease?: boolean;
  /** The branch or commit at which publishing this draft would create a missing tag. */
  readonly target?: string | undefined;
  /** The URL to which other tools can upload more assets. */
  readonly uploadUrl?: string;
  readonly immutable?: boolean;
  /**
   * Set if the release is marked as withdrawn. It holds the notes and the prerelease flag as they
   * were before the withdrawal.
   */
  readonly withdrawn?: { readonly notes?: string; readonly prerelease?: boolean } | undefined;
  /** `publish` sets this if it has changed a release that was already public. */
  readonly amended?: boolean;
  /** If several assets have the same name, the asset that the server serves comes first. */
  readonly assets: readonly StoredAsset[];
}

/** A public release in a destination's history. Only forges need more than the tag. */
export interface PublishedRelease {
  readonly tag: string;
  /** The forge's prerelease flag. Without a flag, the tag's name decides. */
  readonly prerelease?: boolean | undefined;
  readonly assetNames?: readonly string[];
  /** Takes the place of `assetNames` at a destination whose list of releases lacks them. */
  listAssetNames?(): Promise<readonly string[] | undefined>;
  readonly latest?: boolean;
  readonly withdrawn?: boolean;
  readonly immutable?: boolean | undefined;
  /** The time at which the release became public, by the server's clock. */
  readonly since?: number | undefined;
  asset?(name: string): Promise<StoredAsset | undefined>;
}
