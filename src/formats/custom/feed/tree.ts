import type { TextFile } from '../../../documents/text.js';
import type { Value } from '../../../documents/yaml/values.js';
import type { Place } from '../../../io/findings.js';

/** A value to write below a node, under names that are not there yet. Undefined removes the node. */
export interface NewField {
  readonly names: readonly string[];
  readonly value: Value | undefined;
  /** Where the config asks for it. */
  readonly place: Place;
}

/** A part of a JSON, YAML or XML feed, as the config's paths see it. */
export interface FeedNode {
  readonly place: Place;
  /** Of a single value, an attribute, or an element with no elements in it. */
  readonly text: string | undefined;
  /** What its reader takes it for, if not for text. */
  readonly type?: 'number' | 'boolean' | 'date' | undefined;
  /** The keys of a map, or the attributes and children of an element. Undefined where none can be. */
  names(): readonly string[] | undefined;
  field(name: string): FeedNode | undefined;
  /** Set for a list, and for the elements of one name in their parent, even if that is one. */
  list(): FeedList | undefined;
  /** In XML, where a list with no items leaves no trace, the list of a name that is not there. */
  emptyList?(name: string): FeedList;
  /** Refuses what the language has no way to write. */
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
  /** In XML, where a path may start with it. */
  readonly rootName?: string;
  /** The feed with all that has been written to its nodes, read again. */
  result(): FeedTree;
}
