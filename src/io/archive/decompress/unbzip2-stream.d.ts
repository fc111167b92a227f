declare module 'unbzip2-stream/lib/bit_iterator.js' {
  /** Reads a number of bits. `null` skips to the next whole byte. */
  export interface BitReader {
    (bits: number | null): number;
    readonly bytesRead: number;
  }
  export default function bitIterator(nextChunk: () => Buffer): BitReader;
}

declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { BitReader } from 'unbzip2-stream/lib/bit_iterator.js';

  const bzip2: {
    /** Reads a stream's header, and returns its block size in units of 100,000 bytes. */
    header(bits: BitReader): number;
    /** Decodes one block. Returns the stream's CRC so far, or null at the end of the stream. */
    decompress(
      bits: BitReader,
      write: (byte: number) => void,
      work: Int32Array,
      workLength: number,
      crc: number,
    ): number | null;
  };
  export default bzip2;
}
