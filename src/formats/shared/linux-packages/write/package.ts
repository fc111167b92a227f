import type { TreeMember } from '../../../../io/archive/tree.js';
import type { Content } from '../../../../io/content.js';
import type { Place } from '../../../../io/findings.js';
import type { BuildInput } from '../../../contract.js';
import type { LinuxPackageOptions, ScriptKey } from './keys.js';

export type LinuxPackageInput = BuildInput<LinuxPackageOptions>;

export interface PackageFile {
  readonly kind: 'file';
  /** The path on the user's system, without its first slash. */
  readonly path: string;
  readonly mode: number;
  readonly content: Content;
  /** Set if an upgrade must keep the user's changes to the file. */
  readonly isConfig?: boolean;
}

export type PackageMember = (PackageFile | Exclude<TreeMember, { kind: 'file' }>) & {
  /** The place in the config that asks for this member. */
  readonly place: Place;
};

/** What a package says about itself, whatever its processor. */
export interface Metadata {
  readonly name: string;
  /** The version in a form that both dpkg and rpm put in the right order. */
  readonly version: string;
  readonly summary: string;
  /** The lines of the description that follow the summary. There may be none. */
  readonly details: readonly string[];
  readonly homepage: string | undefined;
  readonly license: string | undefined;
  readonly maintainer: string;
  readonly time: Date;
}

/** A shared library that the system must provide, with the symbol versions that are used. */
export type SystemLibraries = ReadonlyMap<string, readonly string[]>;

/** Everything that goes into one package, before it takes the form of a .deb or an .rpm. */
export interface LinuxPackage extends Metadata {
  /** The processor, as the package manager names it. */
  readonly architecture: string;
  /** The programs and `contents`. Their parent folders are not listed yet. */
  readonly members: readonly PackageMember[];
  /** The names of the commands in /usr/bin. */
  readonly commands: readonly string[];
  readonly scripts: ReadonlyMap<ScriptKey, string>;
  /** The license files beside the config, by name. */
  readonly licenseTexts: ReadonlyMap<string, string>;
  readonly libraries: SystemLibraries;
  readonly is64Bit: boolean;
  /** True if a command is linked statically. */
  readonly isStatic: boolean;
}

/** The long description. Both package managers' checkers refuse an empty one. */
export const descriptionLines = ({ details, commands }: LinuxPackage): readonly string[] =>
  details.length > 0 ? details : ['This package installs:', ...commands.map((it) => ` ${it}`)];
