import { posix } from 'node:path';
import type { Content } from '../../io/content.js';
import type { Finding } from '../../io/findings.js';
import { type Folder, subfolder } from '../../io/folder.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { ANY, INDEX, METADATA, onPlatform, PACKED_INDEX, versionFolder } from './layout.js';
import { fixRepository } from './lint/fix.js';
import { kindOf } from './lint/kinds.js';
import { lintIndex, lintRepository } from './lint/repository.js';
import { lintScript } from './lint/script.js';
import { lintVersion } from './lint/version.js';
import { type Metadata, readMetadataFile } from './repository/metadata.js';
import { readIndex } from './repository/package-index.js';
import { findRepositories, type Repository } from './repository/tree.js';

export { rules } from './rules.js';

const kindOfManifest = ({ name, source }: TextManifest) => kindOf(name, source.text);

export async function recognises(manifest: Manifest): Promise<boolean> {
  if (manifest.kind === 'text') return kindOfManifest(manifest) !== undefined;
  if (manifest.kind === 'zip') return false;
  if ((await repositoriesOf(manifest)).length > 0) return true;
  return (await looseVersions(manifest.folder)).length > 0;
}

/** Finds the repositories in a folder, or the repository that an index file belongs to. */
async function repositoriesOf(manifest: Manifest): Promise<Repository[]> {
  if (manifest.kind === 'zip') return [];
  if (manifest.kind === 'text') {
    const named = manifest.name === INDEX || manifest.name === PACKED_INDEX;
    return named ? (await findRepositories(manifest.folder)).filter(({ prefix }) => !prefix) : [];
  }
  const own = [];
  for (const repository of await findRepositories(manifest.folder)) {
    const index = repository.packages.size === 0 ? await repository.folder.open(INDEX) : undefined;
    const head = index && index.size <= MANIFEST_BYTES ? (await index.bytes()).toString() : '';
    if (kindOf(INDEX, head)) own.push(repository);
  }
  return own;
}

/**
 * Finds the versions in a folder that is only part of a repository: one version's folder, one
 * package's folder, or `packages` itself.
 */
async function looseVersions(outer: Folder) {
  const paths = (await outer.list()) ?? [];
  const versions = new Map<string, string[]>();
  for (const path of paths) {
    if (/^([^/]+\/){0,2}metadata\.yml$/.test(path)) versions.set(posix.dirname(path), []);
  }
  for (const path of versions.size > 0 ? paths : []) {
    const home = [posix.dirname(path), posix.dirname(posix.dirname(path))].find((it) =>
      versions.has(it),
    );
    if (home !== undefined)
      versions.get(home)?.push(home === '.' ? path : path.slice(home.length + 1));
  }
  return [...versions]
    .filter(([, files]) => files.some((it) => /(^|\/)(source|install)$/.test(it)))
    .map(([path, files]) => ({ id: undefined, folder: subfolder(outer, path), files }));
}

export async function lint(manifest: Manifest): Promise<readonly Finding[]> {
  const repositories = await repositoriesOf(manifest);
  const findings = [];
  for (const repository of repositories) {
    const given = manifest.kind === 'text' && manifest.name === INDEX ? manifest.source : undefined;
    const onlyPacked = manifest.kind === 'text' && !repository.top.includes(INDEX);
    findings.push(await lintRepository(repository, onlyPacked ? manifest.source : given));
  }
  if (repositories.length > 0) return findings.flat();
  if (manifest.kind !== 'text') {
    for (const version of await looseVersions(manifest.folder)) {
      findings.push(await lintVersion(version));
    }
    return findings.flat();
  }
  const kind = kindOfManifest(manifest);
  if (kind === 'script') return lintScript(manifest.source).findings;
  if (kind === 'index') return lintIndex(readIndex(manifest.source));
  const id = /(?:^|[/\\])packages[/\\]([^/\\]+)[/\\][^/\\]+[/\\][^/\\]+$/.exec(manifest.label)?.[1];
  return readMetadataFile(manifest.source, id).findings;
}

export async function fix(manifest: Manifest): Promise<Map<string, Content>> {
  const files = new Map<string, Content>();
  for (const repository of await repositoriesOf(manifest)) {
    for (const [name, content] of await fixRepository(repository)) {
      files.set(repository.prefix + name, content);
    }
  }
  return files;
}

export function* references(manifest: TextManifest): Iterable<FileReference> {
  const kind = kindOfManifest(manifest);
  if (kind === 'metadata') yield* filesOf(readMetadataFile(manifest.source).metadata, '');
  if (kind !== 'index') return;
  if (manifest.name === INDEX) {
    yield { target: { path: PACKED_INDEX }, digests: {}, place: manifest.source.place(0) };
  }
  for (const [id, { versions }] of readIndex(manifest.source).packages) {
    for (const [version, metadata] of versions) {
      const prefix = `${versionFolder(id, version)}/`;
      yield { target: { path: prefix + METADATA }, digests: {}, place: metadata.place };
      yield* filesOf(metadata, prefix);
    }
  }
}

/**
 * Lists the files that an index entry implies. The uninstall script is left out, because the index
 * does not say whether a package has one.
 */
function* filesOf(
  { sources, perPlatform, place }: Metadata,
  prefix: string,
): Iterable<FileReference> {
  const unstated = perPlatform
    ? []
    : [{ platform: ANY, size: undefined, sha256: undefined, place }];
  for (const { platform, size, sha256, place: at } of sources.length > 0 ? sources : unstated) {
    const target = (name: string) => ({ path: prefix + onPlatform(platform, name) });
    yield { target: target('source'), size, digests: sha256 ? { sha256 } : {}, place: at };
    yield { target: target('install'), digests: {}, place: at };
  }
}
