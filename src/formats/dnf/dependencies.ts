import type { Attributes } from '../../documents/xml/element.js';
import type { RpmHeader } from '../shared/linux-packages/read/rpm-header.js';

/** The tags of the names, the flags and the versions of each kind of dependency. */
const KINDS = {
  provides: [1047, 1112, 1113],
  requires: [1049, 1048, 1050],
  conflicts: [1054, 1053, 1055],
  obsoletes: [1090, 1114, 1115],
  suggests: [5049, 5051, 5050],
  enhances: [5055, 5057, 5056],
  recommends: [5046, 5048, 5047],
  supplements: [5052, 5054, 5053],
} as const;

const COMPARISON = 0b1110;
const COMPARISONS: Readonly<Record<number, string>> = {
  2: 'LT',
  4: 'GT',
  8: 'EQ',
  10: 'LE',
  12: 'GE',
};
/**
 * The flags of a dependency that an install script needs: posttrans, prereq, pretrans, pre and
 * post.
 */
const FOR_SCRIPTS = (1 << 5) | (1 << 6) | (1 << 7) | (1 << 9) | (1 << 10);

function read(header: RpmHeader, kind: keyof typeof KINDS) {
  const [nameTag, flagTag, versionTag] = KINDS[kind];
  const [allFlags, versions] = [header.numbers(flagTag), header.texts(versionTag)];
  return header.texts(nameTag).map((name, i) => {
    const bits = allFlags[i] ?? 0;
    const flags = COMPARISONS[bits & COMPARISON];
    const [, epoch = '0', ver, rel] =
      /^(?:(\d+):)?([^-]+)(?:-(.+))?/s.exec(versions[i] ?? '') ?? [];
    const pre = kind === 'requires' && bits & FOR_SCRIPTS ? 1 : undefined;
    return { name, ...(flags && ver && { flags, epoch, ver, rel }), pre };
  });
}

/**
 * Lists a package's dependencies by kind. Requirements on rpm's own features are left out, since no
 * package provides them. So are requirements that the package itself meets.
 */
export function dependenciesOf(
  header: RpmHeader,
  ownFiles: ReadonlySet<string>,
): { kind: string; entries: Attributes[] }[] {
  const idOf = (entry: Attributes) => JSON.stringify({ ...entry, pre: undefined });
  const provided = new Set(read(header, 'provides').map(idOf));
  return (Object.keys(KINDS) as (keyof typeof KINDS)[]).flatMap((kind) => {
    const needed = read(header, kind).filter(
      (it) =>
        kind !== 'requires' ||
        !(it.name.startsWith('rpmlib(') || ownFiles.has(it.name) || provided.has(idOf(it))),
    );
    const entries = [...new Map(needed.map((it) => [JSON.stringify(it), it])).values()];
    return entries.length > 0 ? [{ kind, entries }] : [];
  });
}
