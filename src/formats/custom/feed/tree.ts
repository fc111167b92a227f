import type { TextFile } from '../../../documents/text.js';
import type { Value } from '../../../documents/yaml/values.js';
import type { Place } from '../../../io/findings.js';

/**
 * A value to write below a node, creating the given names on the way. An undefined value removes
 * the node.
 */
export interface NewField {
  readonly names: readonly string[];
  readonly value: Value | undefined;
  /** The place in the config that asks for this field. */
  readonly place: Place;
}

/** A node of a JSON, YAML or XML feed, in the uniform view that the config's paths address. */
export interface FeedNode {
  readonly place: Place;
  /** The text of a scalar, an attribute, or an element without child elements. */
  readonly text: string | undefined;
  /** The type that the feed's reader gives this value, if that type is not a string. */
  readonly type?: 'number' | 'boolean' | 'date' | undefined;
  /**
   * Lists a map's keys, or an element's attributes and children. Returns undefined for a node that
   * cannot have any.
   */
  names(): readonly string[] | undefined;
  field(name: string): FeedNode | undefined;
  /**
   * Returns the node as a list. In XML, all sibling elements with the same name form a list, even
   * if there is only one.
   */
  list(): FeedList | undefined;
  /**
   * Returns an empty list for a name that does not exist. Only XML needs this, because an empty
   * list leaves no trace there.
   */
  emptyList?(name: string): FeedList;
  /** Throws if the feed's language cannot express this field. */
  assertWritable?(field: NewField): void;
  write(field: NewField): void;
}

export interface FeedList {
  readonly items: readonly FeedNode[];
  insertCopy(index: number, from: number): void;
  insertNew(index: number, fields: readonly NewField[], place: Place): void;
}

export interface FeedTree {
  readonly source: TextFile;
  readonly root: FeedNode;
  /** The root element's name, with which a path may start. Only XML has one. */
  readonly rootName?: string;
  /** Applies everything that was written to the nodes, and parses the feed again. */
  result(): FeedTree;
}
