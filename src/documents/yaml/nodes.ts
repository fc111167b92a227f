export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Every scalar is the text that was typed: `1.10` stays `1.10`, and `no` stays `no`. */
export interface YamlText extends Span {
  readonly kind: 'text';
  readonly value: string;
  /** Written without quotes, so that other readers may take it for a number, a boolean or null. */
  readonly plain: boolean;
  /** A leading `&anchor` or `!tag`, which is no part of the value. */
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
  /** In the order of the document. */
  readonly entries: ReadonlyMap<string, { readonly key: YamlText; readonly value: YamlNode }>;
}

export type YamlNode = YamlText | YamlList | YamlMap;

export const isEmptyNode = (node: YamlNode): boolean =>
  node.kind === 'text' &&
  node.plain &&
  /^(|~|null)$/i.test(node.value) &&
  !node.mark?.startsWith('!');
