import { posix } from 'node:path';
import type { ProjectFolder } from '../build.js';
import { listAt, textAt, valueAt } from '../manifests.js';
import { type Data, type DataMap, withoutPlaceholders } from '../yaml-text.js';

/**
 * Reads cargo-deb's settings into options of `deb`, and lists the files that only a build makes.
 */
export async function readCargoDeb(project: ProjectFolder, manifest: object | undefined) {
  const settings = valueAt(manifest, 'package.metadata.deb');
  const contents: Data[] = [];
  const missing: string[] = [];
  for (const asset of listAt(settings, 'assets')) {
    const [from, to, mode] = ['source', 'dest', 'mode'].map(
      (key, i) => textAt(asset, key) ?? textAt(asset, String(i)),
    );
    // cargo-deb names the program by its path below target/, and `deb` takes it from the archive.
    if (from === undefined || to === undefined || from.startsWith('target/')) continue;
    if ((await project.find(from)).length === 0) missing.push(from);
    else
      contents.push({
        from: withoutPlaceholders(from),
        to: withoutPlaceholders(posix.join('/', to)),
        mode: mode === '644' ? undefined : mode,
      });
  }
  // `$auto` stands for the libraries that the program needs, which `deb` finds by itself.
  const relations = (key: string) =>
    listAt(settings, key)
      .flatMap((it) => String(it).split(','))
      .map((it) => it.trim())
      .filter((it) => it !== '' && it !== '$auto');
  const name = textAt(settings, 'name') ?? textAt(manifest, 'package.name')?.replaceAll('_', '-');
  const options: DataMap = {
    package: textAt(settings, 'name'),
    name: `${name ?? '{name}'}_{version}-${textAt(settings, 'revision') ?? '1'}_{arch}.deb`,
    maintainer: textAt(settings, 'maintainer'),
    section: textAt(settings, 'section'),
    contents,
    ...Object.fromEntries(
      ['depends', 'recommends', 'conflicts', 'replaces', 'provides'].map((it) => [
        it,
        relations(it),
      ]),
    ),
  };
  return { options, missing };
}
