import { childrenNamed, type XmlElement } from '../../documents/xml/element.js';
import { forwardSlashes } from '../../io/paths.js';

/** The elements at the end of a path of names. */
export function below<E extends { name: string; children: readonly E[] }>(
  parent: E,
  ...path: string[]
): E[] {
  return path.reduce((found, name) => found.flatMap((it) => childrenNamed(it, name)), [parent]);
}

export const filesOf = (project: XmlElement): XmlElement[] =>
  below(project, 'frs', 'package', 'release', 'file');

/** The name that the importer gives a file. */
export const nameOfFile = ({ attributes }: XmlElement): string | undefined =>
  attributes.name ?? (attributes.src && forwardSlashes(attributes.src).split('/').at(-1));
