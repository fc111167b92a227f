import { UserError } from '../io/findings.js';
import type { Reply } from '../io/http/reply.js';

export interface Paging {
  readonly sizeKey: string;
  readonly size: number;
  /** At that size. */
  readonly mostPages: number;
}

/** How a listing gets its pages. */
export interface Pages<T> {
  readonly paging: Paging;
  /** The page size, which all listings of one route share once it has had to shrink. */
  readonly current: { size: number };
  fetch(query: string): Promise<Reply>;
  /** What to keep of an item. */
  readonly trim?: ((item: T) => T) | undefined;
}

/** A listing of up to this many items costs so few requests that it is read whole. */
const SHORT = 200;

const isTooLarge = (thrown: unknown) =>
  thrown instanceof UserError && thrown.findings[0]?.rule === 'file/limit';

/** A paged listing that is read only as far as someone asks. */
export class Listing<T> {
  readonly items: T[] = [];
  #complete = false;
  #isShort = false;
  /** How many items the pages so far have asked for. A server may give fewer than that. */
  #offset = 0;
  #reading: Promise<void> | undefined;

  constructor(private readonly pages: Pages<T>) {}

  get complete(): boolean {
    return this.#complete;
  }

  /** Reads on until `enough` says so, or to the end. */
  async until(enough: (items: readonly T[]) => boolean): Promise<T[]> {
    while (!this.#complete && !enough(this.items))
      await (this.#reading ??= this.#readPage().finally(() => (this.#reading = undefined)));
    return this.items;
  }

  firstPage(): Promise<T[]> {
    return this.until(() => this.#offset > 0);
  }

  /** The first page of a long listing, and all of a short one. */
  start(): Promise<T[]> {
    return this.until(() => this.#offset > 0 && !this.#isShort);
  }

  all(): Promise<T[]> {
    return this.until(() => false);
  }

  async #readPage(): Promise<void> {
    const { paging, current, trim } = this.pages;
    const { size } = current;
    let reply;
    try {
      reply = await this.pages.fetch(`${paging.sizeKey}=${size}&page=${this.#offset / size + 1}`);
    } catch (thrown) {
      // A release lists its assets, so a page can outgrow what is read into memory.
      if (!isTooLarge(thrown) || size === 1) throw thrown;
      // A divisor, so that the next page starts where the last one ended.
      current.size = Math.min(current.size, size % 5 === 0 ? size / 5 : 1);
      return;
    }
    const batch = reply.list<T>();
    this.items.push(...(trim ? batch.map(trim) : batch));
    this.#offset += size;
    const link = String(reply.headers.link ?? '');
    const lastPage = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(link)?.[1];
    this.#isShort = Number(lastPage) * size <= SHORT;
    this.#complete =
      (link ? !link.includes('rel="next"') : batch.length < size) ||
      this.#offset >= paging.mostPages * paging.size;
  }
}
