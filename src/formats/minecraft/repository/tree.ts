import { type Folder, subfolder } from '../../../io/folder.js';
import { BARE_METADATA, METADATA } from '../layout.js';

/** The folder of one game version. */
export interface Repository {
  /** Its path in the folder where it was found, with a final slash unless it is that folder. */
  readonly prefix: string;
  readonly folder: Folder;
  /** The files beside `packages` whose names start as the index's does. */
  readonly top: string[];
  /** The paths within each version's folder, by ID and version. */
  readonly packages: Map<string, Map<string, string[]>>;
}

const TOP = /^(|.*\/)(packages\.yml[^/]*)$/;
const IN_VERSION = /^(|.*\/)packages\/([^/]+)\/([^/]+)\/((?:[^/]+\/)?[^/]+)$/;
const FOREIGN = /(^|\/)node_modules\//;

export const metadataIn = (files: readonly string[]): string | undefined =>
  [METADATA, BARE_METADATA].find((name) => files.includes(name));

/** A folder is recognised and then linted, and may have a hundred thousand files. */
const known = new WeakMap<Folder, Repository[]>();

/** Every folder, at any depth, that has an index or a version's metadata where the draft puts them. */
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
