import type { Place } from '../../io/findings.js';
import { childrenOf } from '../manifests.js';

export type Path = readonly (string | number)[];

/** Something that the other tool does and the new config does not. */
export interface Omission {
  readonly what: string;
  readonly remedy: string;
  readonly place: Place;
}

/** The state that all parts of one settings file share. */
interface Usage {
  readonly placeOf: (path: Path) => Place;
  /** The paths that were read, each with whether its whole value was taken. */
  readonly read: Map<string, boolean>;
  readonly omissions: Omission[];
}

const labelOf = (path: Path) =>
  path.map((it, i) => (typeof it === 'number' ? `[${it}]` : i > 0 ? `.${it}` : it)).join('');

/**
 * A value in another release tool's settings. It remembers what was read, so that every other key
 * can be reported as not carried over, even one that Waybill has never heard of.
 */
export class Settings {
  private constructor(
    readonly value: unknown,
    private readonly path: Path,
    private readonly usage: Usage,
  ) {}

  static of(value: unknown, placeOf: Usage['placeOf']): Settings {
    return new Settings(value, [], { placeOf, read: new Map(), omissions: [] });
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get keys(): string[] {
    return Object.keys(childrenOf(this.value));
  }

  /** Returns the value of the first of these keys that is set. Later keys are older spellings. */
  at(key: string, ...older: string[]): Settings {
    const children = childrenOf(this.value);
    const name = [key, ...older].find((it) => Object.hasOwn(children, it)) ?? key;
    this.#mark(false);
    return new Settings(children[name], [...this.path, name], this.usage);
  }

  /** Lists the items of a list. A single value counts as a list of one. */
  get items(): Settings[] {
    if (!Array.isArray(this.value)) return this.exists ? [this] : [];
    this.#mark(false);
    return this.value.map((it, i) => new Settings(it, [...this.path, i], this.usage));
  }

  get text(): string | undefined {
    const { value } = this;
    const isScalar = ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
    if (!isScalar) return undefined;
    this.#mark(true);
    return String(value) || undefined;
  }

  get texts(): string[] {
    return this.items.flatMap(({ text }) => text ?? []);
  }

  get isTrue(): boolean {
    return this.text === 'true';
  }

  /** Marks keys that make no difference to a release, so that they are not reported. */
  ignore(...keys: string[]): void {
    for (const key of keys) this.at(key).#mark(true);
  }

  /** Reports this value, or the part of it that `what` names, as not carried over. */
  omit(remedy: string, what = labelOf(this.path)): void {
    if (what === labelOf(this.path)) this.#mark(true);
    const { omissions, placeOf } = this.usage;
    if (!omissions.some((it) => it.what === what))
      omissions.push({ what, remedy, place: placeOf(this.path) });
  }

  /** Reports every key that was not read, and returns all omissions in the order of the file. */
  omissions(remedyFor: (path: Path) => string): Omission[] {
    this.#omitUnread(remedyFor);
    return this.usage.omissions.toSorted((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
  }

  #omitUnread(remedyFor: (path: Path) => string): void {
    const isWhole = this.usage.read.get(labelOf(this.path));
    const isEmpty = !this.exists || (typeof this.value === 'object' && this.keys.length === 0);
    if (isWhole === true || isEmpty) return;
    if (isWhole === undefined || typeof this.value !== 'object') this.omit(remedyFor(this.path));
    else {
      const children = Array.isArray(this.value) ? this.items : this.keys.map((it) => this.at(it));
      for (const child of children) child.#omitUnread(remedyFor);
    }
  }

  #mark(isWhole: boolean): void {
    const label = labelOf(this.path);
    this.usage.read.set(label, isWhole || this.usage.read.get(label) === true);
  }
}
