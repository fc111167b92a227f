import type { TextFile } from '../../documents/text.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import type { Place } from '../../io/findings.js';
import { fieldOf, textOf } from './fields.js';

/** The fields of an index entry that Waybill needs. An entry describes one version of a chart. */
export interface Entry {
  readonly place: Place;
  readonly version: string;
  /** The digest in lower case, without a `sha256:` prefix. */
  readonly digest: string | undefined;
  /** The entry's first URL. Helm never tries the others. */
  readonly url: string | undefined;
}

export function entryOf(node: YamlNode, source: TextFile): Entry {
  const urls = fieldOf(node, 'urls');
  return {
    place: source.place(node.start),
    version: textOf(fieldOf(node, 'version')) ?? '',
    digest:
      textOf(fieldOf(node, 'digest'))
        ?.replace(/^sha256:/, '')
        .toLowerCase() || undefined,
    url: (urls?.kind === 'list' && textOf(urls.items[0])) || undefined,
  };
}
