import type { Located } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import type { Content } from '../io/content.js';
import type { Finding, Findings } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import type { Workspace } from '../io/workspace.js';
import type { ReleaseFile } from '../release/files.js';
import type { Forge, Secrets } from '../release/forge.js';
import type { Asset, Identity } from '../release/release.js';
import type { Connection } from './connection.js';
import type { FeedEntry, FeedLocation } from './feed-contract.js';

// This file describes a destination as far as it is known offline. connection.ts describes the
// requests that Waybill can make to it.

export interface DestinationOptions extends Located {
  readonly only?: readonly string[] | undefined;
  readonly feeds?: readonly FeedEntry[];
}

/**
 * One key under `publish`. Every command loads this part, so it must not import large libraries.
 */
export interface DestinationType<Options extends DestinationOptions = DestinationOptions> {
  readonly key: string;
  readonly description: string;
  readonly schema: Field<Options>;
  /** The environment variables that hold the destination's tokens or passwords. Logs hide them. */
  readonly secrets: readonly string[];
  /** The environment variables that hold user names or other settings. Logs do not hide them. */
  readonly settingVariables?: readonly string[];
  /** Set for a forge. Names the config key that the `repository` input overrides. */
  readonly repositoryKey?: string;
  /**
   * Works out where to publish, without using the network. Throws a UserError if neither the
   * options nor the CI job say where.
   */
  locate(options: Options, job: Job): Destination;
}

export interface Job extends Identity {
  readonly workspace: Workspace;
  readonly forge: Forge | undefined;
  /** Reads one of the destination's `settingVariables`. */
  readonly setting: (name: string) => string | undefined;
}

/** One place to publish to, described without a network request or a token. */
export interface Destination {
  /** Names the destination in messages, as in "GitHub acme/foo". */
  readonly label: string;
  readonly options: DestinationOptions;
  /** Set for a forge. The CI job reaches the forge at this URL, which may be an internal one. */
  readonly serverUrl?: string;
  readonly repository?: string;
  /**
   * The URL of the folder that will hold this release's assets, without a trailing slash. If the
   * server's URLs cannot be predicted, this is missing, and the destination receives only the
   * user's files: no generated assets and no feeds.
   */
  readonly assetBase?: string;
  /** Set if `assetBase` is a made-up URL. The warning is shown if a feed would contain that URL. */
  readonly provisional?: Finding | undefined;
  /**
   * Says where a format's feeds are stored. A destination that cannot store feeds leaves this out.
   */
  readonly feedLocation?: (format: string) => FeedLocation;
  readonly features: Features;
  /** The settings for the release that the config gives under this destination's key. */
  readonly details: {
    readonly title?: string | undefined;
    readonly draft?: boolean;
    readonly prerelease?: boolean | undefined;
    readonly latest?: boolean | undefined;
    readonly generateNotes?: boolean;
    readonly target?: string | undefined;
  };
  /** This warning is shown if a failed run may have left a draft behind. */
  readonly unfinishedDraft?: Finding;
  /** Returns the name under which the destination will store a file. */
  storedName(name: string): string;
  /**
   * Returns a key that is equal for any two stored names that the destination cannot tell apart.
   */
  nameKey(name: string): string;
  /**
   * Reports the assets, and the files for a feed branch or folder, that the destination would
   * refuse.
   */
  check(assets: readonly Asset[], feedFiles: ReadonlyMap<string, Content>): Iterable<Finding>;
  /** Signs in, without writing anything. Throws a UserError if a required secret is missing. */
  connect(access: Access): Promise<Connection>;
}

/** The ways in which destinations differ, as far as the publish flow must know them offline. */
export interface Features {
  /** Whether a release can be left as a draft, which other jobs can see and add files to. */
  readonly drafts: boolean;
  /** Whether one release can have its files replaced by every run, as a nightly build needs. */
  readonly rollingReleases: boolean;
  /** Whether the server may store a file under another name than the one that was uploaded. */
  readonly rewritesNames: boolean;
  /**
   * How the Latest release is determined: Waybill chooses it, the newest stable release wins, or
   * there is none.
   */
  readonly latest: 'chosen' | 'newest' | 'none';
}

export interface Access {
  readonly network: Network;
  readonly secrets: Secrets;
  /**
   * False for a dry run and for `verify`, which work without a token where the destination is
   * public.
   */
  readonly writes: boolean;
  readonly findings: Findings;
  /**
   * Builds an archive of `files` in one of Waybill's formats, for a server that takes uploads in
   * that form.
   */
  pack(format: string, files: readonly ReleaseFile[]): Promise<Content>;
}
