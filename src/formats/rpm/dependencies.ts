import { byCodeUnit } from '../../io/wording.js';
import type { ScriptKey } from '../shared/linux-packages/write/keys.js';
import type { LinuxPackage } from '../shared/linux-packages/write/package.js';
import type { Alternatives, Relation } from '../shared/linux-packages/write/relations.js';
import type { Tag } from './header.js';
import { RELEASE } from './names.js';
import type { RpmOptions } from './schema.js';

interface Dependency {
  readonly name: string;
  readonly flags: number;
  readonly version: string;
}

const [LESS, GREATER, EQUAL, INTERPRETER, RPMLIB] = [2, 4, 8, 1 << 8, 1 << 24];
const OPERATOR_FLAGS = {
  '<': LESS,
  '<=': LESS | EQUAL,
  '=': EQUAL,
  '>=': GREATER | EQUAL,
  '>': GREATER,
};

/**
 * For each script, this table has the tags of its text and its interpreter, and the flag of its
 * dependency on that interpreter.
 */
const SCRIPTS: Record<ScriptKey, { text: number; interpreter: number; flag: number }> = {
  preinstall: { text: 1023, interpreter: 1085, flag: 1 << 9 },
  postinstall: { text: 1024, interpreter: 1086, flag: 1 << 10 },
  preremove: { text: 1025, interpreter: 1087, flag: 1 << 11 },
  postremove: { text: 1026, interpreter: 1088, flag: 1 << 12 },
};

/** The tags of the names, the flags and the versions of each kind of dependency. */
const TAGS = {
  provides: [1047, 1112, 1113],
  requires: [1049, 1048, 1050],
  conflicts: [1054, 1053, 1055],
  obsoletes: [1090, 1114, 1115],
  recommends: [5046, 5048, 5047],
} as const;

const printRelation = ({ name, bound }: Relation) =>
  bound ? `${name} ${bound.operator} ${bound.version}` : name;

function dependencyOf(alternatives: Alternatives): Dependency {
  const [first, second] = alternatives;
  if (!first || second)
    return { name: `(${alternatives.map(printRelation).join(' or ')})`, flags: 0, version: '' };
  const { name, bound } = first;
  return { name, flags: bound ? OPERATOR_FLAGS[bound.operator] : 0, version: bound?.version ?? '' };
}

/**
 * Names libraries as rpmbuild does, as in `libc.so.6(GLIBC_2.34)(64bit)`. Their packages provide
 * those names.
 */
function libraryDependencies({ libraries, is64Bit }: LinuxPackage): Dependency[] {
  return [...libraries].flatMap(([library, versions]) =>
    ['', ...versions].map((version) => {
      const name = is64Bit
        ? `${library}(${version})(64bit)`
        : version
          ? `${library}(${version})`
          : library;
      return { name, flags: 0, version: '' };
    }),
  );
}

/**
 * rpm ignores a `#!` line, and runs the interpreter that the header names. As on Linux, the
 * interpreter gets at most one argument.
 */
function interpreterOf(script: string): [string, ...string[]] {
  const [, program = '', argument] = /^#! *(\S+)[ \t]*(.*)/.exec(script) ?? [];
  return argument?.trim() ? [program, argument.trim()] : [program];
}

export const scriptTags = ({ scripts }: LinuxPackage): Tag[] =>
  [...scripts].flatMap(([key, script]): Tag[] => {
    const words = interpreterOf(script);
    return [
      [SCRIPTS[key].text, { string: script }],
      [SCRIPTS[key].interpreter, words.length > 1 ? { strings: words } : { string: words[0] }],
    ];
  });

/** Lists the features of rpm that a package uses, so that an rpm without them refuses it. */
function featuresOf(all: readonly Dependency[]): Dependency[] {
  const features = {
    CompressedFileNames: '3.0.4-1',
    FileDigests: '4.6.0-1',
    PayloadFilesHavePrefix: '4.0-1',
    ...(all.some(({ version }) => version.includes('~')) && { TildeInVersions: '4.10.0-1' }),
    ...(all.some(({ name }) => name.startsWith('(')) && { RichDependencies: '4.12.0-1' }),
  };
  const flags = RPMLIB | LESS | EQUAL;
  return Object.entries(features).map(([name, version]) => ({
    name: `rpmlib(${name})`,
    flags,
    version,
  }));
}

export function dependencyTags(contents: LinuxPackage, options: RpmOptions): Tag[] {
  const { name, version, scripts } = contents;
  const interpreters = [...scripts].map(([key, script]) => ({
    name: interpreterOf(script)[0],
    flags: INTERPRETER | SCRIPTS[key].flag,
    version: '',
  }));
  const itself = { name, flags: EQUAL, version: `${version}-${RELEASE}` };
  const lists: Record<keyof typeof TAGS, Dependency[]> = {
    provides: [itself, ...options.provides.map(dependencyOf)],
    requires: [
      ...interpreters,
      ...libraryDependencies(contents),
      ...options.depends.map(dependencyOf),
    ],
    conflicts: options.conflicts.map(dependencyOf),
    obsoletes: options.replaces.map(dependencyOf),
    recommends: options.recommends.map(dependencyOf),
  };
  lists.requires.push(...featuresOf(Object.values(lists).flat()));
  return Object.entries(lists).flatMap(([kind, list]): Tag[] => {
    const [names, flags, versions] = TAGS[kind as keyof typeof TAGS];
    const sorted = list.toSorted((a, b) => byCodeUnit(a.name, b.name));
    return [
      [names, { strings: sorted.map((it) => it.name) }],
      [flags, { int32: sorted.map((it) => it.flags) }],
      [versions, { strings: sorted.map((it) => it.version) }],
    ];
  });
}
