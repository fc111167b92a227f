import { childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { ParsedElement } from '../../../documents/xml/read.js';
import { innerPath } from '../../../io/paths.js';
import type { Identity } from '../../../release/release.js';
import { tuleapNameKey } from '../../../services/tuleap.js';
import { below } from '../document.js';
import type { TuleapOptions } from '../schema.js';
import { PROJECT_XML, USERS_XML } from '../terms.js';
import { packageName, releaseName } from './elements.js';

// This file says where a release and its files are in an import folder.

interface Subject {
  readonly options: TuleapOptions;
  readonly release: Identity;
}

/** Finds the release's package in a project, and the release's element if it is listed. */
export function findRelease({ options, release }: Subject, project: ParsedElement | undefined) {
  const packages = (project ? below(project, 'frs', 'package') : []).filter(
    (it) =>
      tuleapNameKey(it.attributes.name ?? '') === tuleapNameKey(packageName(options, release)),
  );
  const listed = packages
    .flatMap((it) => childrenNamed(it, 'release'))
    .find((it) => it.attributes.name === releaseName(options, release));
  return { home: packages[0], listed };
}

/** Turns a name into a folder name that is short and plain enough for every file system. */
const folderName = (name: string) =>
  name
    .slice(0, 100)
    .replace(/[^\w.+-]+/g, '_')
    .replace(/^\.|\.$/g, '_');

export const dataFolder = ({ options, release }: Subject): string =>
  `data/${folderName(packageName(options, release))}-${folderName(releaseName(options, release))}`;

export const pathOf = ({ attributes }: XmlElement): string => innerPath(attributes.src ?? '') ?? '';

/**
 * Returns the paths that none of `files` refers to. Letter case is ignored, as some disks ignore
 * it.
 */
export function unusedPaths(paths: readonly string[], files: readonly XmlElement[]): string[] {
  const kept = ['', '.', PROJECT_XML, USERS_XML, ...files.map(pathOf)];
  const keys = new Set(kept.map((path) => path.normalize().toLowerCase()));
  return [...new Set(paths)].filter((path) => !keys.has(path.normalize().toLowerCase()));
}
