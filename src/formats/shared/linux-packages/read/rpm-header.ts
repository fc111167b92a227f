import { cutOff } from '../../../../io/archive/chunk-reader.js';
import type { Content } from '../../../../io/content.js';
import { MIB } from '../../../../io/limits.js';
import { formatSize } from '../../../../io/wording.js';

/**
 * rpm itself allows no more tags than this. A header at the size limit lists about 200,000 files.
 */
export const HEADER_TAGS = 65_535;
export const HEADER_BYTES = 64 * MIB;

const MAGIC = 0x8eade801;
const ENTRY_BYTES = 16;
/** The size of one item, by a tag's type: a character, four sizes of numbers, and a byte. */
const WIDTHS: Readonly<Record<number, number>> = { 1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 7: 1 };
const TEXT_TYPES = [6, 8, 9];

const damaged = (tag: number) => new Error(`the tag ${tag} of its header is damaged`);

/** The signature header or the main header of an .rpm. A tag that is missing reads as empty. */
export class RpmHeader {
  readonly #entries = new Map<number, { type: number; offset: number; count: number }>();
  readonly #store: Buffer;

  /** `bytes` is the whole header, which is what digests and signatures cover. */
  private constructor(readonly bytes: Buffer) {
    const storeStart = ENTRY_BYTES * (1 + bytes.readUInt32BE(8));
    this.#store = bytes.subarray(storeStart);
    for (let at = ENTRY_BYTES; at < storeStart; at += ENTRY_BYTES) {
      const word = (index: number) => bytes.readUInt32BE(at + 4 * index);
      const [tag, type, offset, count] = [word(0), word(1), word(2), word(3)];
      // Each text takes at least the byte that ends it.
      const width = TEXT_TYPES.includes(type) ? 1 : WIDTHS[type];
      if (width === undefined || offset + count * width > this.#store.length) throw damaged(tag);
      this.#entries.set(tag, { type, offset, count });
    }
  }

  /** Reads the header that begins at `start`. Damaged data throws a plain error. */
  static async read(content: Content, start: number): Promise<RpmHeader> {
    if (start + ENTRY_BYTES > content.size) throw cutOff();
    const intro = await content.slice(start, ENTRY_BYTES).bytes();
    const tags = intro.readUInt32BE(8);
    if (intro.readUInt32BE(0) !== MAGIC || tags > HEADER_TAGS)
      throw new Error(`the header at byte ${start} is damaged`);
    const size = ENTRY_BYTES * (1 + tags) + intro.readUInt32BE(12);
    if (size > HEADER_BYTES)
      throw new Error(`its header is over the limit of ${formatSize(HEADER_BYTES)}`);
    if (start + size > content.size) throw cutOff();
    return new RpmHeader(await content.slice(start, size).bytes());
  }

  numbers(tag: number): number[] {
    const { type = 4, offset = 0, count = 0 } = this.#entries.get(tag) ?? {};
    const width = WIDTHS[type];
    if (width === undefined || type === 7) throw damaged(tag);
    return Array.from({ length: count }, (_, i) =>
      width === 8
        ? Number(this.#store.readBigUInt64BE(offset + i * width))
        : this.#store.readUIntBE(offset + i * width, width),
    );
  }

  texts(tag: number): string[] {
    const { type = 8, offset = 0, count = 0 } = this.#entries.get(tag) ?? {};
    if (!TEXT_TYPES.includes(type)) throw damaged(tag);
    const texts = [];
    for (let start = offset; texts.length < count;) {
      const end = this.#store.indexOf(0, start);
      if (end < 0) throw damaged(tag);
      texts.push(this.#store.toString('utf8', start, end));
      start = end + 1;
    }
    return texts;
  }

  binary(tag: number): Buffer | undefined {
    const entry = this.#entries.get(tag);
    return entry && this.#store.subarray(entry.offset, entry.offset + entry.count);
  }

  number(tag: number): number | undefined {
    return this.numbers(tag)[0];
  }

  /** Returns a tag's text. Of a translated text, this is the original. */
  text(tag: number): string | undefined {
    return this.texts(tag)[0];
  }
}
