export const cutOff = () => new Error('it ends too early, so it was probably cut off');

/** The data may be sound, but it uses an option that Waybill's decoder lacks. */
export class UnsupportedCompression extends Error {}

/**
 * Reads exact numbers of bytes from a stream of chunks. The source must not reuse its buffers,
 * since the results are views of them.
 */
export class ChunkReader {
  readonly #source: AsyncIterator<Buffer>;
  #pending: Buffer = Buffer.alloc(0);
  #position = 0;

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** The number of bytes that have been read or skipped. */
  get position(): number {
    return this.#position;
  }

  async atEnd(): Promise<boolean> {
    while (this.#pending.length === 0) {
      const next = await this.#source.next();
      if (next.done) return true;
      this.#pending = next.value;
    }
    return false;
  }

  /** Returns `length` bytes, or fewer if the stream ends before that. */
  async readUpTo(length: number): Promise<Buffer> {
    if (length <= this.#pending.length) return this.#take(length);
    const parts: Buffer[] = [];
    const end = this.#position + length;
    while (this.#position < end && !(await this.atEnd()))
      parts.push(this.#take(end - this.#position));
    return Buffer.concat(parts);
  }

  async read(length: number): Promise<Buffer> {
    const bytes = await this.readUpTo(length);
    if (bytes.length < length) throw cutOff();
    return bytes;
  }

  /** Streams the next `length` bytes. */
  async *chunks(length: number): AsyncIterable<Buffer> {
    for (const end = this.#position + length; this.#position < end;) {
      if (await this.atEnd()) throw cutOff();
      yield this.#take(end - this.#position);
    }
  }

  async skipTo(position: number): Promise<void> {
    while (this.#position < position) {
      if (await this.atEnd()) throw cutOff();
      this.#take(position - this.#position);
    }
  }

  /** Reads to the end of the stream, which makes a decompressor check its last checksum. */
  async drain(): Promise<void> {
    while (!(await this.atEnd())) this.#take(Infinity);
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }

  #take(most: number): Buffer {
    const taken = this.#pending.subarray(0, most);
    this.#pending = this.#pending.subarray(taken.length);
    this.#position += taken.length;
    return taken;
  }
}
