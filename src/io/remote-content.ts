import { Content } from './content.js';
import type { Algorithm, Digests } from './digests.js';

/**
 * A file on a server, which is downloaded when its bytes are first read. Its size, and the digests
 * that the server reports, need no download.
 */
export class RemoteContent extends Content {
  #local: Content | undefined;

  constructor(
    size: number,
    digests: Digests,
    /** Downloads the file. Every call must return the same local copy. */
    private readonly download: () => Promise<Content>,
  ) {
    super(size, () => this.#chunks(), undefined, digests);
  }

  override async localPath(): Promise<string | undefined> {
    return (await this.#fetch()).path;
  }

  /** Returns a digest, or undefined if the file would have to be downloaded for it. */
  async digestIfAtHand(algorithm: Algorithm): Promise<string | undefined> {
    return this.knownDigest(algorithm) ?? this.#local?.digest(algorithm);
  }

  async *#chunks(): AsyncIterable<Buffer> {
    yield* (await this.#fetch()).chunks();
  }

  async #fetch(): Promise<Content> {
    return (this.#local ??= await this.download());
  }
}
