import {
  childNamed,
  childrenNamed,
  element,
  type XmlElement,
} from '../../../documents/xml/element.js';
import { type Place, userError } from '../../../io/findings.js';
import { quote, suggest } from '../../../io/wording.js';
import { archNamed, osNamed, type Platform } from '../../../release/platforms.js';
import type { JupidatorOptions, Narrowed } from '../schema.js';
import { EVERYWHERE, tagOf } from './list.js';
import {
  covers,
  isOn,
  type Machine,
  machineOf,
  machinesFor,
  type Pattern,
  patternOf,
} from './machines.js';

export interface Architect extends Pattern {
  readonly tag: string;
  /** The program and arguments that restart the application. An empty list means no restart. */
  readonly launch: readonly string[];
  /** The architect's element in the list. Undefined for an architect that this run adds. */
  readonly node?: XmlElement;
  /**
   * If this run adds the architect or changes its launcher, this is the place in the config that
   * asks for the change.
   */
  readonly changedAt?: Place;
}

/**
 * This architect matches no machine. It stays last, because the client would append the arguments
 * of a skipped `exec` to the last architect's launcher.
 */
export const GUARD = { tag: 'none', os: 'none', arch: 'none' };

export function architectOf(node: XmlElement): Architect {
  const { tag = '', os = '', arch = '' } = node.attributes;
  const launcher = childNamed(node, 'launcher');
  const values = launcher
    ? childrenNamed(launcher, 'argument').map((it) => it.attributes.value ?? '')
    : [];
  const program = launcher?.attributes.exec;
  return { tag, os, arch, node, launch: program ? [program, ...values] : [] };
}

export function launcherElement(
  { launch: [exec = '', ...values] }: Architect,
  place: Place,
): XmlElement {
  return element(
    place,
    'launcher',
    { exec },
    values.map((value) => element(place, 'argument', { value })),
  );
}

export function architectElement(architect: Architect, place: Place): XmlElement {
  const { tag, os, arch } = architect;
  return element(place, 'architect', { tag, os, arch }, [launcherElement(architect, place)]);
}

const sameLaunch = (a: readonly string[], b: readonly string[]) =>
  JSON.stringify(a) === JSON.stringify(b);
const samePattern = (a: Pattern, b: Pattern) => covers(a, b) && covers(b, a);

/**
 * The architects of a list, in order. A machine uses the last architect that matches it, so each
 * machine has exactly one tag.
 */
export class Architects {
  readonly all: Architect[];
  /**
   * The tags that this run assigns to some machines for the first time. The list does not show
   * which files those machines have.
   */
  readonly newTags = new Set<string>();

  constructor(nodes: readonly XmlElement[]) {
    this.all = nodes.map(architectOf);
  }

  /** Lists every tag that can have its own section in a version. */
  get tags(): string[] {
    const tags = this.all.filter((it) => !samePattern(it, GUARD)).map(({ tag }) => tagOf(tag));
    return [...new Set(tags)].filter((tag) => tag !== EVERYWHERE);
  }

  /** Returns the tags of the machines that an entry in the config applies to. */
  tagsFor(entry: Narrowed): string[] {
    if (entry.architect === undefined) return entry.os ? this.#tagsWithin(entry) : [EVERYWHERE];
    const tag = tagOf(entry.architect);
    if (tag === EVERYWHERE || this.tags.includes(tag)) return [tag];
    const remedy = this.tags.length > 0 ? suggest(tag, this.tags) : 'Declare it under architects.';
    throw userError(
      `No architect has the tag ${quote(entry.architect)}.`,
      remedy,
      entry.at('architect'),
    );
  }

  /**
   * Adds an architect for each platform that the config needs. Launchers are changed only when the
   * newest version is published.
   */
  follow(options: JupidatorOptions, uses: readonly Narrowed[], newest: boolean): void {
    if (newest && options.launch) this.#setGeneralLaunch(options.launch, options.at('launch'));
    // Entries for a whole system are applied first, so that entries for single processors can
    // override their launchers.
    for (const entry of options.architects.toSorted((a, b) => a.arch.length - b.arch.length)) {
      const tags = this.#declare(entry);
      if (newest && entry.launch)
        this.#setLaunch(({ tag }) => tags.includes(tagOf(tag)), entry.launch, entry.at('launch'));
    }
    const systemsFirst = uses.toSorted((a, b) => Number(!!a.arch) - Number(!!b.arch));
    for (const entry of systemsFirst) this.#ensure(entry, entry.at('os'));
    const passesArguments = options.actions.find(({ exec }) => exec?.arguments.length);
    const last = this.all.at(-1);
    if (passesArguments && last && !samePattern(last, GUARD)) {
      this.all.push({ ...GUARD, launch: [], changedAt: passesArguments.at() });
    }
  }

  #resolve({ java }: Pick<Machine, 'java'>): Architect | undefined {
    return this.all.findLast((it) => covers(it, java));
  }

  #tagsWithin(platform: Platform): string[] {
    const [inside, outside] = [new Set<string>(), new Set([EVERYWHERE])];
    for (const machine of machinesFor(this.all)) {
      (isOn(machine, platform) ? inside : outside).add(tagOf(this.#resolve(machine)?.tag));
    }
    return this.tags.filter((tag) => inside.has(tag) && !outside.has(tag));
  }

  /**
   * Makes sure that the list has an architect for a platform. A system counts as served if its most
   * common processor is.
   */
  #ensure({ os, arch }: Platform, place: Place, tag?: string): void {
    if (!os) return;
    const own = arch === 'universal' ? undefined : arch;
    const current = tagOf(this.#resolve(machineOf(os, own ?? 'x86_64'))?.tag);
    if (
      tag === undefined ? this.#tagsWithin({ os, arch }).includes(current) : tagOf(tag) === current
    )
      return;
    this.#add(patternOf(os, own), tag ?? this.#freeTag(own ? `${os}-${own}` : os), place);
  }

  /**
   * Applies one entry of `architects`, and returns the tags of the machines that the entry covers.
   */
  #declare(entry: JupidatorOptions['architects'][number]): string[] {
    const [os, arch] = [osNamed(entry.os), archNamed(entry.arch)];
    if (os && (arch ?? entry.arch === '')) {
      this.#ensure({ os, arch }, entry.at(), entry.tag);
      return entry.tag === undefined ? this.#tagsWithin({ os, arch }) : [tagOf(entry.tag)];
    }
    const pattern = { os: os ? patternOf(os, undefined).os : entry.os, arch: entry.arch };
    const wanted =
      entry.tag ?? `${pattern.os} ${pattern.arch}`.trim().toLowerCase().replace(/\s+/g, '-');
    const found = this.all.findLast((it) => samePattern(it, pattern));
    if (found && (entry.tag === undefined || tagOf(found.tag) === tagOf(entry.tag)))
      return [tagOf(found.tag)];
    this.#add(pattern, wanted || 'any', entry.at());
    return [tagOf(wanted || 'any')];
  }

  /**
   * Inserts an architect after all more general architects and before all more specific ones, since
   * the last match wins.
   */
  #add(pattern: Pattern, tag: string, changedAt: Place, launch?: readonly string[]): void {
    const wider = this.all.findLastIndex((it) => covers(it, pattern));
    const narrower = this.all.findIndex(
      (it, i) => i > wider && (covers(pattern, it) || samePattern(it, GUARD)),
    );
    const architect = {
      ...pattern,
      tag,
      changedAt,
      launch: launch ?? this.all[wider]?.launch ?? [],
    };
    this.all.splice(narrower < 0 ? this.all.length : narrower, 0, architect);
    this.newTags.add(tagOf(tag));
  }

  #freeTag(wanted: string): string {
    let tag = wanted;
    for (let n = 2; this.tags.includes(tag); n++) tag = `${wanted}-${n}`;
    return tag;
  }

  /**
   * Changes the general launcher, also for platforms that had the same launcher. A platform with a
   * different launcher keeps it.
   */
  #setGeneralLaunch(launch: readonly string[], place: Place): void {
    const general = this.#resolve({ java: { os: '', arch: '' } });
    if (!general && this.all.some((it) => sameLaunch(it.launch, launch))) return;
    if (!general) this.#add({ os: '', arch: '' }, 'any', place, launch);
    this.#setLaunch(
      (it) => sameLaunch(it.launch, general?.launch ?? []) && !samePattern(it, GUARD),
      launch,
      place,
    );
  }

  #setLaunch(
    chosen: (architect: Architect) => boolean,
    launch: readonly string[],
    changedAt: Place,
  ): void {
    for (const [index, architect] of this.all.entries()) {
      if (!chosen(architect)) continue;
      const original = architect.node && architectOf(architect.node);
      this.all[index] =
        original && sameLaunch(original.launch, launch)
          ? original
          : { ...architect, launch, changedAt };
    }
  }
}
