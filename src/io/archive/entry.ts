/** One member of an archive, as the ZIP and tar readers give it. */
export interface Entry {
  /** The name exactly as the archive spells it. */
  readonly name: string;
  /** A hard link is a `link` too. */
  readonly kind: 'file' | 'folder' | 'link' | 'other';
  readonly size: number;
  /** The permission bits. A ZIP that was made on Windows has none. */
  readonly mode: number | undefined;
  /** A hard link's target is another member's name, and not a path from the link's folder. */
  readonly isHardLink: boolean;
  /** A link's target in a tar. A ZIP stores the target as the member's content. */
  readonly target: string | undefined;
  readonly chunks: AsyncIterable<Buffer>;
}
