import type { Place } from '../../io/findings.js';

/** An element that was read from a file or made from the config. Lint rules take either. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The element's own character data, without its children's. */
  readonly text: string;
  /** Whether any of the text is, or is to be, in a CDATA section. */
  readonly cdata: boolean;
  /** Where the user can change the element or one of its attributes. */
  at(attribute?: string): Place;
}

/** The name of a made element that is printed as a comment. Its text must not hold `--`. */
export const COMMENT = '#comment';

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** Makes an element that stands for `place` in the config. Undefined parts are left out. */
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

/** The same element with other children, for linting a document as it will be. */
export function withChildren(parent: XmlElement, children: readonly XmlElement[]): XmlElement {
  const { name, attributes, text, cdata } = parent;
  return { name, attributes, text, cdata, children, at: (attribute) => parent.at(attribute) };
}
