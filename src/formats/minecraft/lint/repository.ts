import { pMapIterable } from 'p-map';
import { openText, type TextFile } from '../../../documents/text.js';
import { isEmptyNode } from '../../../documents/yaml/nodes.js';
import { readYaml } from '../../../documents/yaml/read.js';
import { type Finding, Findings, startOf } from '../../../io/findings.js';
import { subfolder } from '../../../io/folder.js';
import { FILES_AT_ONCE } from '../../../io/workspace.js';
import { INDEX, METADATA, PACKED_INDEX, versionFolder } from '../layout.js';
import { type PackageIndex, readIndex } from '../repository/package-index.js';
import { openPackedIndex, sameText } from '../repository/packed-index.js';
import { lintRelations } from '../repository/relations.js';
import { metadataIn, type Repository } from '../repository/tree.js';
import { rules } from '../rules.js';
import { lintVersion, opened, type VersionFolder } from './version.js';

export function lintIndex({ source, findings, packages }: PackageIndex): Finding[] {
  if (packages.size === 0 && isEmptyNode(readYaml(source))) {
    return [rules.finding('empty', source.place(0), 'This index is empty.')];
  }
  return [...findings, ...lintRelations(packages)];
}

/**
 * Checks that an index, its .gz and the tree of packages agree. `given` is the index, if the caller
 * has already read it.
 */
export async function lintRepository(repository: Repository, given?: TextFile): Promise<Finding[]> {
  const { folder, top, packages } = repository;
  const findings = new Findings();
  const open = async () => opened(await openText(folder, INDEX), folder, INDEX);
  const plain = given ?? (top.includes(INDEX) ? await findings.attempt(open) : undefined);
  if (!given && !top.includes(INDEX)) {
    const message = `This repository has no ${INDEX}.`;
    findings.add(rules.finding('index-missing', startOf(folder.label(INDEX)), message));
  }
  await findings.attempt(async () => {
    const packed = await openPackedIndex(folder);
    // A missing .gz is reported only if the packages are here too, since an index may be stored
    // apart from its tree.
    if (plain && !packed && packages.size > 0) {
      const message = `This repository has no ${PACKED_INDEX}.`;
      findings.add(rules.finding('gzip-missing', startOf(plain.file), message));
    }
    if (!plain || !packed || sameText(plain, packed)) return;
    const message = `${PACKED_INDEX} does not unpack to the text of ${INDEX}.`;
    findings.add(rules.finding('gzip-stale', startOf(packed.file), message));
  });
  for (const name of top.filter((it) => it.includes('?'))) {
    const message = 'A query is no part of a file name.';
    findings.add(rules.finding('since-file', startOf(folder.label(name)), message));
  }

  const index = plain && (await findings.attempt(() => readIndex(plain)));
  // A repository in a later draft's format follows other rules, so no further checks are run.
  if (findings.all.some(({ rule }) => rule === 'minecraft/later-draft')) return findings.all;
  if (index) findings.add([...index.source.warnings, ...lintIndex(index)]);
  if (index && packages.size > 0) findings.add(lintListing(index, repository));
  const options = { concurrency: FILES_AT_ONCE };
  for await (const found of pMapIterable(versionsIn(repository, index), lintVersion, options)) {
    findings.add(found);
  }
  return findings.all;
}

function* versionsIn(repository: Repository, index?: PackageIndex): Iterable<VersionFolder> {
  for (const [id, versions] of repository.packages) {
    for (const [version, files] of versions) {
      const folder = subfolder(repository.folder, versionFolder(id, version));
      yield { id, folder, files, listed: index?.packages.get(id)?.versions.get(version) };
    }
  }
}

function* lintListing(index: PackageIndex, { folder, packages }: Repository): Iterable<Finding> {
  for (const [id, { versions }] of index.packages) {
    for (const [version, { place }] of versions) {
      if (packages.get(id)?.has(version)) continue;
      const message = `${id} ${version} is listed, but there is no folder ${versionFolder(id, version)}.`;
      yield rules.finding('out-of-step', place, message);
    }
  }
  for (const [id, versions] of packages) {
    for (const [version, files] of versions) {
      if (index.packages.get(id)?.versions.has(version)) continue;
      const file = folder.label(`${versionFolder(id, version)}/${metadataIn(files) ?? METADATA}`);
      yield rules.finding('out-of-step', startOf(file), `${id} ${version} is not in ${INDEX}.`);
    }
  }
}
