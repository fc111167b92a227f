import { childrenNamed, type XmlElement } from '../../documents/xml/element.js';
import { forwardSlashes } from '../../io/paths.js';

/** Returns the elements that are reached by following a path of element names from `parent`. */
export function below<E extends { name: string; children: readonly E[] }>(
  parent: E,
  ...path: string[]
): E[] {
  return path.reduce((found, name) => found.flatMap((it) => childrenNamed(it, name)), [parent]);
}

export const filesOf = (project: XmlElement): XmlElement[] =>
  below(project, 'frs', 'package', 'release', 'file');

/**
 * Returns the name that Tuleap's importer gives a file: its `name` attribute, or else the last part
 * of its `src`.
 */
export const nameOfFile = ({ attributes }: XmlElement): string | undefined =>
  attributes.name ?? (attributes.src && forwardSlashes(attributes.src).split('/').at(-1));
