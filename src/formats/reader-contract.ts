import type { TextFile } from '../documents/text.js';
import type { Zip } from '../io/archive/read.js';
import type { Content } from '../io/content.js';
import type { Digests } from '../io/digests.js';
import type { Finding, Place } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import type { RuleSet } from '../io/rules.js';
import type { Workspace } from '../io/workspace.js';
import type { Feed } from '../release/feed.js';
import type { FormatOptions } from './build-contract.js';

// These types say how `lint` and `verify` read a format's files.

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
