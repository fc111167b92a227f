import { sizeOf } from '../../io/archive/tree.js';
import { KIB } from '../../io/limits.js';
import {
  descriptionLines,
  type LinuxPackage,
  type PackageMember,
} from '../shared/linux-packages/write/package.js';
import type { Alternatives, Relation } from '../shared/linux-packages/write/relations.js';
import { libraryPackages } from './depends.js';
import type { DebOptions } from './schema.js';

/** dpkg reads a single `<` as `<=`, so a strict bound needs the sign twice. */
const printRelation = ({ name, bound }: Relation) =>
  bound ? `${name} (${bound.operator.replace(/^[<>]$/, '$&$&')} ${bound.version})` : name;

const printRelations = (all: readonly Alternatives[]) =>
  [...new Set(all.map((it) => it.map(printRelation).join(' | ')))].join(', ');

/**
 * A field continues on the lines that start with a space, so each line of a description gets one
 * and cannot start another field. A dot stands for an empty line, and Debian reserves other lines
 * that start with a dot.
 */
const continued = (line: string) =>
  line === '' ? ' .' : line.startsWith('.') ? `  ${line}` : ` ${line}`;

/** Like dpkg-gencontrol, this rounds each file up to whole KiB, and counts 1 for anything else. */
const installedSize = (tree: readonly PackageMember[]) =>
  tree.reduce((sum, it) => sum + (it.kind === 'file' ? Math.ceil(sizeOf(it) / KIB) : 1), 0);

export function controlFile(
  contents: LinuxPackage,
  tree: readonly PackageMember[],
  options: DebOptions,
): string {
  const fields = {
    Package: contents.name,
    Version: contents.version,
    Architecture: contents.architecture,
    Maintainer: contents.maintainer,
    'Installed-Size': String(installedSize(tree)),
    Depends: printRelations([...libraryPackages(contents.libraries).packages, ...options.depends]),
    Recommends: printRelations(options.recommends),
    Conflicts: printRelations(options.conflicts),
    Replaces: printRelations(options.replaces),
    Provides: printRelations(options.provides),
    Section: options.section,
    Priority: 'optional',
    Homepage: contents.homepage,
    Description: [contents.summary, ...descriptionLines(contents).map(continued)].join('\n'),
  };
  return Object.entries(fields)
    .map(([name, value]) => (value ? `${name}: ${value}\n` : ''))
    .join('');
}
