import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import pMap from 'p-map';
import { openText, TextFile } from '../../../documents/text.js';
import { readYaml } from '../../../documents/yaml/read.js';
import { fingerprint, type Value } from '../../../documents/yaml/values.js';
import { Content } from '../../../io/content.js';
import { error, findingsOf, UserError } from '../../../io/findings.js';
import { FILES_AT_ONCE } from '../../../io/workspace.js';
import { compareVersions } from '../../../release/version.js';
import { INDEX, PACKED_INDEX, versionFolder } from '../layout.js';
import { type PackageIndex, readIndex } from '../repository/package-index.js';
import { isGzipCurrent } from '../repository/packed-index.js';
import { metadataIn, type Repository } from '../repository/tree.js';
import { rules } from '../rules.js';
import { editIndex, type VersionChanges } from '../write/edit-index.js';
import { opened } from './version.js';

/**
 * Rebuilds the index from the tree, and returns the index and its .gz if they must change. Correct
 * entries keep their text.
 */
export async function fixRepository(repository: Repository): Promise<Map<string, Content>> {
  const { folder, packages, top } = repository;
  const files = new Map<string, Content>();
  const present = top.includes(INDEX)
    ? opened(await openText(folder, INDEX), folder, INDEX)
    : undefined;
  // Without a tree of packages there is nothing to rebuild from, and rebuilding would drop every
  // entry.
  if (!present && packages.size === 0) return files;
  const source = present ?? new TextFile(folder.label(INDEX), '');
  const index = readForRepair(source);

  const changesOf = (id: string) => changesFor(id, repository, index);
  const ids = packages.size > 0 ? new Set([...index.packages.keys(), ...packages.keys()]) : [];
  const isStale = async (id: string) =>
    (await changesOf(id)).size > 0 || index.packages.get(id)?.current === undefined;
  const stale = await pMap(ids, isStale, { concurrency: FILES_AT_ONCE });
  const text = await editIndex(
    index,
    [...ids].filter((_, i) => stale[i]),
    changesOf,
  );

  const changed = !present || text !== source.text;
  if (changed || !(await isGzipCurrent(folder, source))) {
    files.set(PACKED_INDEX, Content.of(await promisify(gzip)(text)));
  }
  if (changed) files.set(INDEX, Content.of(text));
  return files;
}

function readForRepair(source: TextFile): PackageIndex {
  try {
    return readIndex(source);
  } catch (thrown) {
    const findings = findingsOf(thrown);
    const broken = findings.find(({ rule }) => rule === 'file/yaml');
    if (!broken) throw thrown;
    const remedy = 'Correct it, or delete it and run --fix again to start from the tree alone.';
    throw new UserError(
      error('An index that does not parse is not overwritten.', remedy, broken.place),
    );
  }
}

async function changesFor(
  id: string,
  { folder, packages }: Repository,
  index: PackageIndex,
): Promise<VersionChanges> {
  const listed = index.packages.get(id)?.versions;
  const inTree = packages.get(id) ?? new Map<string, string[]>();
  const changes = new Map<string, Value | undefined>();
  for (const version of listed?.keys() ?? []) {
    if (!inTree.has(version)) changes.set(version, undefined);
  }
  for (const [version, files] of [...inTree].sort(([a], [b]) => compareVersions(a, b))) {
    // If a version has no metadata file, its index entry is the only record of it and is kept.
    const name = metadataIn(files);
    if (name === undefined) continue;
    const path = `${versionFolder(id, version)}/${name}`;
    const source = opened(await openText(folder, path), folder, path);
    const root = readYaml(source);
    if (root.kind !== 'map') {
      const message = 'This has no fields, so the index is not rebuilt from it.';
      throw new UserError(
        rules.finding('structure', source.place(0), message, 'Restore the file.'),
      );
    }
    if (listed?.get(version)?.fingerprint !== fingerprint(root)) changes.set(version, root);
  }
  return changes;
}
