import { highestFirst } from '../../release/version.js';
import { GLIBC_LIBRARY } from '../shared/linux-packages/write/libraries.js';
import type { SystemLibraries } from '../shared/linux-packages/write/package.js';
import type { Alternatives } from '../shared/linux-packages/write/relations.js';

/** These libraries are in packages of the same name in every release of Debian and Ubuntu. */
const PACKAGES: readonly (readonly [RegExp, ...string[]])[] = [
  [/^libgcc_s\.so\.1$/, 'libgcc-s1', 'libgcc1'],
  [/^libstdc\+\+\.so\.6$/, 'libstdc++6'],
  [/^libz\.so\.1$/, 'zlib1g'],
  [/^libc\.(so|musl-\w+\.so\.1)$/, 'musl'],
];

/** A program with packed relocations asks for this feature, which came with glibc 2.36. */
const numbered = (version: string) => (version === 'GLIBC_ABI_DT_RELR' ? 'GLIBC_2.36' : version);

/**
 * Returns the Debian packages that provide a program's libraries, and the libraries whose package
 * is not known.
 */
export function libraryPackages(libraries: SystemLibraries) {
  const packages: Alternatives[] = [];
  const unknown: string[] = [];
  const glibc = [...libraries].filter(([name]) => GLIBC_LIBRARY.test(name));
  const [version] = glibc
    .flatMap(([, versions]) => versions)
    .flatMap((it) => /^GLIBC_(\d[\d.]*)$/.exec(numbered(it))?.[1] ?? [])
    .sort(highestFirst);
  if (glibc.length > 0)
    packages.push([{ name: 'libc6', ...(version && { bound: { operator: '>=', version } }) }]);
  for (const library of [...libraries.keys()].filter((it) => !GLIBC_LIBRARY.test(it)).sort()) {
    const [, ...names] = PACKAGES.find(([pattern]) => pattern.test(library)) ?? [];
    if (names.length > 0) packages.push(names.map((name) => ({ name })));
    else unknown.push(library);
  }
  return { packages, unknown };
}
