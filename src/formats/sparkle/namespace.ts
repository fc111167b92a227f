import type { XmlElement } from '../../documents/xml/element.js';
import type { Place } from '../../io/findings.js';

export const NAMESPACE = 'http://www.andymatuschak.org/xml-namespaces/sparkle';

/**
 * Wraps an XML element, so that names in Sparkle's namespace can be looked up as `sparkle:name`
 * whatever prefix the document uses.
 */
export class Resolved<E extends XmlElement = XmlElement> {
  readonly name: string;
  #children: Resolved<E>[] | undefined;
  #firstByName: Map<string, Resolved<E>> | undefined;

  constructor(
    readonly node: E,
    readonly parent?: Resolved,
  ) {
    this.name = this.#resolve(node.name, true);
  }

  get children(): Resolved<E>[] {
    return (this.#children ??= this.node.children.map((it) => new Resolved(it as E, this)));
  }

  get text(): string {
    return this.node.text.trim();
  }

  child(name: string): Resolved<E> | undefined {
    this.#firstByName ??= new Map(this.children.toReversed().map((it) => [it.name, it]));
    return this.#firstByName.get(name);
  }

  all(name: string): Resolved<E>[] {
    return this.children.filter((it) => it.name === name);
  }

  /** Returns an attribute's name as the document spells it. */
  written(attribute: string): string | undefined {
    return Object.keys(this.node.attributes).find((it) => this.#resolve(it, false) === attribute);
  }

  attribute(name: string): string | undefined {
    return this.node.attributes[this.written(name) ?? ''];
  }

  at(attribute?: string): Place {
    return this.node.at(attribute && this.written(attribute));
  }

  /**
   * Returns the namespace that a prefix is bound to at this element. The empty prefix means the
   * default namespace.
   */
  namespaceOf(prefix: string): string | undefined {
    const declared = this.node.attributes[prefix ? `xmlns:${prefix}` : 'xmlns'];
    return declared ?? this.parent?.namespaceOf(prefix);
  }

  /** The prefix that is bound to Sparkle's namespace at this element, if there is one. */
  get prefix(): string | undefined {
    const declared = Object.keys(this.node.attributes).map((it) => /^xmlns:(.+)/.exec(it)?.[1]);
    return [...declared, this.parent?.prefix].find(
      (it) => it && this.namespaceOf(it) === NAMESPACE,
    );
  }

  // A name with the prefix `sparkle` is left unchanged, because Sparkle accepts that prefix even if
  // it is bound to another namespace.
  #resolve(name: string, isElement: boolean): string {
    const colon = name.indexOf(':');
    if (colon < 0 && !isElement) return name;
    const isOurs = this.namespaceOf(name.slice(0, Math.max(0, colon))) === NAMESPACE;
    return isOurs ? `sparkle:${name.slice(colon + 1)}` : name;
  }
}
