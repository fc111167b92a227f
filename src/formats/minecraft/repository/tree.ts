import { type Folder, subfolder } from '../../../io/folder.js';
import { BARE_METADATA, METADATA } from '../layout.js';

/** A repository is the folder for one version of the game. */
export interface Repository {
  /**
   * The repository's path within the searched folder, with a trailing slash. The path is empty if
   * the repository is that folder.
   */
  readonly prefix: string;
  readonly folder: Folder;
  /** The files beside the `packages` folder whose names start with packages.yml. */
  readonly top: string[];
  /** The files in each version's folder, by package ID and version. */
  readonly packages: Map<string, Map<string, string[]>>;
}

const TOP = /^(|.*\/)(packages\.yml[^/]*)$/;
const IN_VERSION = /^(|.*\/)packages\/([^/]+)\/([^/]+)\/((?:[^/]+\/)?[^/]+)$/;
const FOREIGN = /(^|\/)node_modules\//;

export const metadataIn = (files: readonly string[]): string | undefined =>
  [METADATA, BARE_METADATA].find((name) => files.includes(name));

/**
 * Search results are cached, because a folder is first recognised and then linted, and may have
 * 100,000 files.
 */
const known = new WeakMap<Folder, Repository[]>();

/**
 * Finds every folder, at any depth, that has an index or a version's metadata in the place that the
 * specification gives.
 */
export async function findRepositories(outer: Folder): Promise<Repository[]> {
  const repositories = known.get(outer) ?? (await search(outer));
  known.set(outer, repositories);
  return repositories;
}

async function search(outer: Folder): Promise<Repository[]> {
  const found = new Map<string, Repository>();
  const sure = new Set<Repository>();
  const at = (prefix: string) => {
    const repository: Repository = found.get(prefix) ?? {
      prefix,
      folder: subfolder(outer, prefix.slice(0, -1)),
      top: [],
      packages: new Map(),
    };
    found.set(prefix, repository);
    return repository;
  };
  for (const path of (await outer.list()) ?? []) {
    if (FOREIGN.test(path)) continue;
    const [, above, name] = TOP.exec(path) ?? [];
    if (above !== undefined && name !== undefined) {
      at(above).top.push(name);
      if (/\.yml(\.gz)?$/.test(name)) sure.add(at(above));
      continue;
    }
    const [, prefix, id = '', version = '', file = ''] = IN_VERSION.exec(path) ?? [];
    if (prefix === undefined || /(^|\/)\./.test(`${id}/${version}/${file}`)) continue;
    const { packages } = at(prefix);
    const versions = packages.get(id) ?? new Map<string, string[]>();
    if (versions.get(version)?.push(file) === undefined) versions.set(version, [file]);
    packages.set(id, versions);
    if (metadataIn([file])) sure.add(at(prefix));
  }
  return [...found.values()].filter((it) => sure.has(it));
}
