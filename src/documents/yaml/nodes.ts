export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A scalar. Its value is always the text as written, so `1.10` stays "1.10" and `no` stays "no".
 */
export interface YamlText extends Span {
  readonly kind: 'text';
  readonly value: string;
  /**
   * True if the scalar has no quotes, so that other YAML readers may parse it as a number, a
   * boolean or null.
   */
  readonly plain: boolean;
  /** The scalar's `&anchor` or `!tag`, which is not part of its value. */
  readonly mark?: string;
}

export interface YamlList extends Span {
  readonly kind: 'list';
  readonly flow: boolean;
  readonly items: readonly YamlNode[];
}

export interface YamlMap extends Span {
  readonly kind: 'map';
  readonly flow: boolean;
  /** The map's entries, in the order of the document. */
  readonly entries: ReadonlyMap<string, { readonly key: YamlText; readonly value: YamlNode }>;
}

export type YamlNode = YamlText | YamlList | YamlMap;

export const isEmptyNode = (node: YamlNode): boolean =>
  node.kind === 'text' &&
  node.plain &&
  /^(|~|null)$/i.test(node.value) &&
  !node.mark?.startsWith('!');
