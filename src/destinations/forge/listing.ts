import { UserError } from '../../io/findings.js';

export interface Paging {
  readonly sizeKey: string;
  readonly size: number;
  /** The most pages that are read, counted at the full page size. */
  readonly mostPages: number;
}

/** Tells a Listing how to fetch its pages. */
export interface Pages<T> {
  readonly paging: Paging;
  /**
   * The current page size. All listings of a route share this object, so a reduced size applies to
   * all of them.
   */
  readonly current: { size: number };
  /** Returns the items of one page, and the response's Link header. */
  fetch(query: string): Promise<{ items: T[]; link: string }>;
}

/** A listing of up to this many items takes so few requests that it is always read completely. */
const SHORT = 200;

const isTooLarge = (thrown: unknown) =>
  thrown instanceof UserError && thrown.findings[0]?.rule === 'file/limit';

/** A paged API listing that fetches pages only when a caller needs them. */
export class Listing<T> {
  readonly items: T[] = [];
  #complete = false;
  #isShort = false;
  /** The number of items requested so far. The server may have returned fewer. */
  #offset = 0;
  #reading: Promise<void> | undefined;

  constructor(private readonly pages: Pages<T>) {}

  get complete(): boolean {
    return this.#complete;
  }

  /** Fetches pages until `enough` accepts the items read so far, or the listing ends. */
  async until(enough: (items: readonly T[]) => boolean): Promise<T[]> {
    while (!this.#complete && !enough(this.items))
      await (this.#reading ??= this.#readPage().finally(() => (this.#reading = undefined)));
    return this.items;
  }

  firstPage(): Promise<T[]> {
    return this.until(() => this.#offset > 0);
  }

  /** Returns the first page of a long listing, or all items of a short listing. */
  start(): Promise<T[]> {
    return this.until(() => this.#offset > 0 && !this.#isShort);
  }

  all(): Promise<T[]> {
    return this.until(() => false);
  }

  async #readPage(): Promise<void> {
    const { paging, current } = this.pages;
    const { size } = current;
    let page;
    try {
      page = await this.pages.fetch(`${paging.sizeKey}=${size}&page=${this.#offset / size + 1}`);
    } catch (thrown) {
      // Each release includes its assets, so a page of releases can exceed the size limit for a
      // response.
      if (!isTooLarge(thrown) || size === 1) throw thrown;
      // The smaller page size divides the old size, so that the next page starts where the last
      // page ended.
      current.size = Math.min(current.size, size % 5 === 0 ? size / 5 : 1);
      return;
    }
    const { items: batch, link } = page;
    this.items.push(...batch);
    this.#offset += size;
    const lastPage = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(link)?.[1];
    this.#isShort = Number(lastPage) * size <= SHORT;
    this.#complete =
      (link ? !link.includes('rel="next"') : batch.length < size) ||
      this.#offset >= paging.mostPages * paging.size;
  }
}
