import { posix } from 'node:path';
import type { Content } from '../../io/content.js';
import type { Finding } from '../../io/findings.js';
import { type Folder, subfolder } from '../../io/folder.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import type { Claim, Subject, TextSubject } from '../contract.js';
import { readCatalogue } from './catalogue.js';
import { fixRepository } from './fix.js';
import { kindOf } from './kinds.js';
import { ANY, INDEX, METADATA, onPlatform, PACKED_INDEX, versionFolder } from './layout.js';
import { lintIndex, lintRepository } from './lint-repository.js';
import { lintScript } from './lint-script.js';
import { lintVersion } from './lint-version.js';
import { type Metadata, readMetadataFile } from './metadata.js';
import { findRepositories, type Repository } from './tree.js';

export { rules } from './rules.js';

const kindOfSubject = ({ name, source }: TextSubject) => kindOf(name, source.text);

export async function recognises(subject: Subject): Promise<boolean> {
  if (subject.kind === 'text') return kindOfSubject(subject) !== undefined;
  if (subject.kind === 'zip') return false;
  return (await repositoriesOf(subject)).length + (await looseVersions(subject.folder)).length > 0;
}

/** Those in a folder, or the one that an index belongs to. */
async function repositoriesOf(subject: Subject): Promise<Repository[]> {
  if (subject.kind === 'zip') return [];
  if (subject.kind === 'text') {
    const named = subject.name === INDEX || subject.name === PACKED_INDEX;
    return named ? (await findRepositories(subject.folder)).filter(({ prefix }) => !prefix) : [];
  }
  const own = [];
  for (const repository of await findRepositories(subject.folder)) {
    const index = repository.packages.size === 0 ? await repository.folder.open(INDEX) : undefined;
    const head = index && index.size <= MANIFEST_BYTES ? (await index.bytes()).toString() : '';
    if (kindOf(INDEX, head)) own.push(repository);
  }
  return own;
}

/** The versions in the folder of one version, of one package, or in `packages` itself. */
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

export async function lint(subject: Subject): Promise<readonly Finding[]> {
  const repositories = await repositoriesOf(subject);
  const findings = [];
  for (const repository of repositories) {
    const given = subject.kind === 'text' && subject.name === INDEX ? subject.source : undefined;
    const onlyPacked = subject.kind === 'text' && !repository.top.includes(INDEX);
    findings.push(await lintRepository(repository, onlyPacked ? subject.source : given));
  }
  if (repositories.length > 0) return findings.flat();
  if (subject.kind !== 'text') {
    for (const version of await looseVersions(subject.folder)) {
      findings.push(await lintVersion(version));
    }
    return findings.flat();
  }
  const kind = kindOfSubject(subject);
  if (kind === 'script') return lintScript(subject.source).findings;
  if (kind === 'index') return lintIndex(readCatalogue(subject.source));
  const id = /(?:^|[/\\])packages[/\\]([^/\\]+)[/\\][^/\\]+[/\\][^/\\]+$/.exec(subject.label)?.[1];
  return readMetadataFile(subject.source, id).findings;
}

export async function fix(subject: Subject): Promise<Map<string, Content>> {
  const files = new Map<string, Content>();
  for (const repository of await repositoriesOf(subject)) {
    for (const [name, content] of await fixRepository(repository)) {
      files.set(repository.prefix + name, content);
    }
  }
  return files;
}

export function* claims(subject: TextSubject): Iterable<Claim> {
  const kind = kindOfSubject(subject);
  if (kind === 'metadata') yield* filesOf(readMetadataFile(subject.source).metadata, '');
  if (kind !== 'index') return;
  for (const [id, { versions }] of readCatalogue(subject.source).packages) {
    for (const [version, metadata] of versions) {
      const prefix = `${versionFolder(id, version)}/`;
      yield { target: { path: prefix + METADATA }, digests: {}, place: metadata.place };
      yield* filesOf(metadata, prefix);
    }
  }
}

/** An uninstall script is not claimed: the index does not show whether a package has one. */
function* filesOf({ sources, perPlatform, place }: Metadata, prefix: string): Iterable<Claim> {
  const unstated = perPlatform
    ? []
    : [{ platform: ANY, size: undefined, sha256: undefined, place }];
  for (const { platform, size, sha256, place: at } of sources.length > 0 ? sources : unstated) {
    const target = (name: string) => ({ path: prefix + onPlatform(platform, name) });
    yield { target: target('source'), size, digests: sha256 ? { sha256 } : {}, place: at };
    yield { target: target('install'), digests: {}, place: at };
  }
}
