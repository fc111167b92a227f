import type { Place } from '../../io/findings.js';

/**
 * An XML element, either parsed from a file or built from the config. The lint rules work on both.
 */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The element's own character data, without its children's. */
  readonly text: string;
  /** Whether any of the text is, or is to be, in a CDATA section. */
  readonly cdata: boolean;
  /** Returns the place where the user can change the element or one of its attributes. */
  at(attribute?: string): Place;
}

/** A built element with this name is printed as an XML comment. Its text must not contain `--`. */
export const COMMENT = '#comment';

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/**
 * Builds an element whose findings point at `place` in the config. Undefined attributes and
 * children are left out.
 */
export function element(
  place: Place,
  name: string,
  attributes: Attributes = {},
  content: string | { cdata: string } | readonly (XmlElement | undefined)[] = [],
): XmlElement {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const cdata = typeof content === 'object' && 'cdata' in content;
  return {
    name,
    attributes: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
    children: typeof content === 'string' || cdata ? [] : content.filter((it) => it !== undefined),
    text: typeof content === 'string' ? content : cdata ? content.cdata : '',
    cdata,
    at: () => place,
  };
}

export const childrenNamed = <E extends { name: string; children: readonly E[] }>(
  parent: E,
  name: string,
): E[] => parent.children.filter((it) => it.name === name);

export const childNamed = <E extends { name: string; children: readonly E[] }>(
  parent: E,
  name: string,
): E | undefined => parent.children.find((it) => it.name === name);

/**
 * Returns a copy of an element with other children, so that a document can be linted as it will be
 * after an edit.
 */
export function withChildren(parent: XmlElement, children: readonly XmlElement[]): XmlElement {
  const { name, attributes, text, cdata } = parent;
  return { name, attributes, text, cdata, children, at: (attribute) => parent.at(attribute) };
}
