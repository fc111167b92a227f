import { closeSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { type Algorithm, algorithmsOf, createHasher, type Digests, measure } from './digests.js';
import { type UserError, userError } from './findings.js';
import { KIB } from './limits.js';
import type { Progress } from './log.js';

/**
 * Chunks are large enough to make system calls negligible, and small enough for 16 parallel
 * uploads.
 */
const CHUNK_BYTES = 512 * KIB;
/**
 * Files up to this size are read synchronously, because the thread pool's overhead is several times
 * the cost of the read.
 */
const SMALL_FILE_BYTES = 64 * KIB;

/** Bytes of a known length that can be read any number of times. */
export interface Bytes {
  readonly size: number;
  /** Each chunk is valid only until the next chunk is requested, because the buffers are reused. */
  chunks(): AsyncIterable<Buffer>;
}

/** Bytes that remember their digests, so that no digest is computed twice. */
export class Content implements Bytes {
  #digests: Digests;
  #measuring: Promise<unknown> = Promise.resolve();

  constructor(
    readonly size: number,
    readonly chunks: () => AsyncIterable<Buffer>,
    /** The path of the file that holds the bytes, if they are on disk. */
    readonly path?: string,
    known: Digests = {},
  ) {
    this.#digests = known;
  }

  static of(data: Buffer | string): Content {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    return new Content(bytes.length, () => Readable.from([bytes]));
  }

  static ofFile(path: string, size: number, known?: Digests): Content {
    return new Content(size, () => readChunks(path, size), path, known);
  }

  /** Returns the path of a file with these bytes, for a reader that must seek. */
  localPath(): Promise<string | undefined> {
    return Promise.resolve(this.path);
  }

  /** Returns a digest only if it is known without reading the bytes. */
  protected knownDigest(algorithm: Algorithm): string | undefined {
    return this.#digests[algorithm];
  }

  async digest(algorithm: Algorithm): Promise<string> {
    return (await this.digests([algorithm]))[algorithm] ?? '';
  }

  /**
   * Returns the requested digests. Those that are not cached yet are computed together in one pass.
   */
  async digests(algorithms: readonly Algorithm[], progress?: Progress): Promise<Digests> {
    const pass = async () => {
      const unknown = this.#unknown(algorithms);
      if (unknown.length > 0)
        this.#learn((await measure(this.chunks(), unknown, progress)).digests);
    };
    await (this.#measuring = this.#measuring.then(pass, pass));
    return Object.fromEntries(algorithms.map((name) => [name, this.#digests[name]]));
  }

  /**
   * Whether this content has the given size and digests. Returns false if no digest is given, since
   * a size alone proves nothing.
   */
  async matches(other: { size?: number | undefined; digests: Digests }): Promise<boolean> {
    const algorithms = algorithmsOf(other.digests);
    if (algorithms.length === 0 || (other.size ?? this.size) !== this.size) return false;
    const own = await this.digests(algorithms);
    return algorithms.every((name) => own[name] === other.digests[name]?.toLowerCase());
  }

  async equals(other: Content): Promise<boolean> {
    if (other.size !== this.size) return false;
    return (await this.digest('sha256')) === (await other.digest('sha256'));
  }

  /** Returns the same bytes as a stream that computes and caches these digests while it is read. */
  measuring(algorithms: readonly Algorithm[]): Bytes {
    return { size: this.size, chunks: () => this.#hashedChunks(this.#unknown(algorithms)) };
  }

  /** Returns up to `length` bytes from `start` on, as content of their own. */
  slice(start: number, length: number): Content {
    const size = Math.min(length, this.size - start);
    return new Content(size, () => this.#slicedChunks(start, size));
  }

  /** Returns the first bytes as a Latin-1 string, for recognising the kind of file. */
  async head(length: number): Promise<string> {
    for await (const chunk of this.chunks()) return chunk.toString('latin1', 0, length);
    return '';
  }

  /** Reads all bytes into memory. Use this only for documents, and stream everything else. */
  async bytes(): Promise<Buffer> {
    const whole = Buffer.allocUnsafe(this.size);
    let filled = 0;
    for await (const chunk of this.chunks()) filled += chunk.copy(whole, filled);
    return whole.subarray(0, filled);
  }

  async *#slicedChunks(start: number, size: number): AsyncIterable<Buffer> {
    const path = await this.localPath();
    if (path === undefined) yield (await this.bytes()).subarray(start, start + size);
    else yield* readChunks(path, size, start);
  }

  async *#hashedChunks(algorithms: Algorithm[]): AsyncIterable<Buffer> {
    const hasher = createHasher(algorithms);
    for await (const chunk of this.chunks()) {
      hasher.update(chunk);
      yield chunk;
    }
    this.#learn(hasher.finish());
  }

  #unknown(algorithms: readonly Algorithm[]): Algorithm[] {
    return algorithms.filter((name) => this.#digests[name] === undefined);
  }

  #learn(digests: Digests): void {
    this.#digests = { ...digests, ...this.#digests };
  }
}

export function fileChanged(name: string): UserError {
  return userError(
    `${name} changed while Waybill was reading it.`,
    'Let the build finish before Waybill starts, then run again.',
  );
}

function readSmall(path: string, size: number, start: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(size);
    if (readSync(file, buffer, 0, size, start) < size) throw fileChanged(path);
    return buffer;
  } finally {
    closeSync(file);
  }
}

/**
 * Reads a file into two alternating buffers, so that the disk reads ahead while the caller uses the
 * previous chunk.
 */
async function* readChunks(path: string, size: number, start = 0): AsyncIterable<Buffer> {
  if (size > 0 && size <= SMALL_FILE_BYTES) {
    yield readSmall(path, size, start);
    return;
  }
  const file = await open(path);
  const buffers: Buffer[] = [];
  const read = async (position: number, turn: number) => {
    const length = Math.min(CHUNK_BYTES, size - position);
    const buffer = (buffers[turn % 2] ??= Buffer.allocUnsafeSlow(length));
    const { bytesRead } = await file.read(
      buffer,
      0,
      Math.min(length, buffer.length),
      start + position,
    );
    if (bytesRead === 0) throw fileChanged(path);
    return buffer.subarray(0, bytesRead);
  };
  let ahead = size > 0 ? read(0, 0) : undefined;
  try {
    for (let position = 0, turn = 1; ahead; turn++) {
      const chunk: Buffer = await ahead;
      position += chunk.length;
      ahead = position < size ? read(position, turn) : undefined;
      // A failed read-ahead is thrown when its chunk is awaited. Until then, Node must not report
      // it as an unhandled rejection.
      ahead?.catch(() => undefined);
      yield chunk;
    }
  } finally {
    await file.close();
  }
}
