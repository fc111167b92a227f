import { watchBytes } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import type { Algorithm, Digests } from '../../io/digests.js';
import type { Progress } from '../../io/log.js';

/**
 * Content as a destination uploads it. Reading it counts as progress, and computes the digests in
 * `algorithms` on the way. A destination that needs a digest before the upload gets it without
 * progress being counted twice.
 */
export class UploadBody extends Content {
  constructor(
    private readonly source: Content,
    algorithms: readonly Algorithm[],
    private readonly progress: Progress,
  ) {
    const chunks = () => watchBytes(source.measuring(algorithms), progress).chunks();
    super(source.size, chunks, source.path);
  }

  override digests(algorithms: readonly Algorithm[]): Promise<Digests> {
    return this.source.digests(algorithms);
  }

  override slice(start: number, length: number): Content {
    return new UploadBody(this.source.slice(start, length), [], this.progress);
  }
}
