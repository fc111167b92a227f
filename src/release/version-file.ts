import { basename, dirname, join } from 'node:path';
import { parse as parseToml, TomlError } from 'smol-toml';
import { nodeAt, textAt } from '../documents/data/document.js';
import { readJson } from '../documents/json/read.js';
import { readText, type TextFile } from '../documents/text.js';
import { childNamed } from '../documents/xml/element.js';
import { readXml } from '../documents/xml/read.js';
import { readYaml, type YamlNode } from '../documents/yaml/read.js';
import { type Place, startOf, userError } from '../io/findings.js';
import { CONFIG_BYTES } from '../io/limits.js';
import { quote } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';

/** A project's version, with the place where the user changes it. */
export interface StatedVersion {
  readonly version: string;
  readonly place: Place;
}

interface ProjectFile {
  readonly path: string;
  readonly source: TextFile;
  readonly workspace: Workspace;
}

type Reader = (file: ProjectFile) => StatedVersion | Promise<StatedVersion>;

async function open(path: string, workspace: Workspace): Promise<ProjectFile | undefined> {
  const file = await workspace.file(path);
  if (!file) return undefined;
  const source = await readText(workspace.label(path), file.content, CONFIG_BYTES);
  return { path, source, workspace };
}

function noVersion({ source }: ProjectFile, remedy: string): never {
  throw userError('This file states no version.', remedy, startOf(source.file));
}

function statedAt({ source }: ProjectFile, root: YamlNode, ...path: string[]) {
  const version = textAt(root, path);
  return version ? { version, place: source.place(nodeAt(root, path)?.start ?? 0) } : undefined;
}

function readToml({ source }: ProjectFile) {
  let root: unknown;
  try {
    root = parseToml(source.plain, { integersAsBigInt: 'asNeeded' });
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    const { line, column } = thrown;
    throw userError('This is not TOML.', 'Correct the syntax.', {
      file: source.file,
      line,
      column,
    });
  }
  const valueAt = (path: string) =>
    path
      .split('.')
      .reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);
  function versionAt(path: string): StatedVersion | undefined {
    const version = valueAt(path);
    if (typeof version !== 'string') return undefined;
    // The TOML parser gives no positions, so the text is searched for the value.
    const start = [...source.text.matchAll(/^[ \t]*[\w.]*version[ \t]*=[ \t]*/gm)]
      .map((it) => it.index + it[0].length)
      .find((it) => source.text.startsWith(version, it + 1));
    return { version, place: source.place(start ?? 0) };
  }
  return { valueAt, versionAt };
}

async function readCargo(file: ProjectFile): Promise<StatedVersion> {
  const toml = readToml(file);
  const inherits = toml.valueAt('package.version.workspace') === true;
  const own = toml.versionAt('package.version') ?? toml.versionAt('workspace.package.version');
  if (own) return own;
  const named = toml.valueAt('package.workspace');
  let folder = join(dirname(file.path), typeof named === 'string' ? named : '..');
  for (; inherits && folder !== dirname(folder); folder = dirname(folder)) {
    const outer = await open(join(folder, 'Cargo.toml'), file.workspace);
    if (outer && readToml(outer).valueAt('workspace') !== undefined) {
      const shared = readToml(outer).versionAt('workspace.package.version');
      return shared ?? noVersion(outer, 'Set version under [workspace.package].');
    }
  }
  return noVersion(file, 'Name the Cargo.toml of the crate that you release.');
}

function readPyproject(file: ProjectFile): StatedVersion {
  const { valueAt, versionAt } = readToml(file);
  return (
    versionAt('project.version') ??
    versionAt('tool.poetry.version') ??
    noVersion(
      file,
      valueAt('project.dynamic') === undefined
        ? 'Set version under [project].'
        : 'A dynamic version is known only to the build. Name a file with just the version, or leave version-file out.',
    )
  );
}

const readPackageJson = (file: ProjectFile): StatedVersion =>
  statedAt(file, readJson(file.source), 'version') ?? noVersion(file, 'Add the key version.');

const readChart: Reader = (file) =>
  statedAt(file, readYaml(file.source), 'version') ?? noVersion(file, 'Add the key version.');

/** Tauri's version may be the path of a package.json, and is the crate's if it is left out. */
async function readTauriConfig(file: ProjectFile): Promise<StatedVersion> {
  const root = readJson(file.source);
  const own = statedAt(file, root, 'version') ?? statedAt(file, root, 'package', 'version');
  if (own && !own.version.endsWith('.json')) return own;
  const other = await open(join(dirname(file.path), own?.version ?? 'Cargo.toml'), file.workspace);
  if (other) return own ? readPackageJson(other) : readCargo(other);
  if (!own) return noVersion(file, 'Add the key version.');
  throw userError(`${quote(own.version)} is not a file.`, 'Fix the path.', own.place);
}

function readPom(file: ProjectFile): StatedVersion {
  const { root } = readXml(file.source);
  const parent = childNamed(root, 'parent');
  const element = childNamed(root, 'version') ?? (parent && childNamed(parent, 'version'));
  if (!element) return noVersion(file, 'Add a <version> to <project>.');
  const properties = childNamed(root, 'properties');
  const version = element.text.trim().replace(/\$\{([^{}]+)\}/g, (whole, name: string) => {
    const property = properties && childNamed(properties, name);
    if (property) return property.text.trim();
    const remedy = 'Name the pom.xml that has it under <properties>.';
    throw userError(
      `The version uses ${whole}, which this file does not set.`,
      remedy,
      element.at(),
    );
  });
  return { version, place: element.at() };
}

const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/^cargo\.toml$/i, readCargo],
  [/^pyproject\.toml$/i, readPyproject],
  [/^tauri\.(.+\.)?conf\.json$/i, readTauriConfig],
  [/\.json$/i, readPackageJson],
  [/^chart\.ya?ml$/i, readChart],
  [/^pom\.xml$/i, readPom],
];

const readBareVersion: Reader = ({ source }) => ({
  version: source.plain.trim(),
  place: startOf(source.file),
});

/** Reads the project's version from the file that `version-file` names. */
export async function readVersionFile(
  given: { readonly path: string; readonly place: Place },
  workspace: Workspace,
): Promise<StatedVersion> {
  const { path, content } = await workspace.require(given.path, given.place);
  const source = await readText(workspace.label(path), content, CONFIG_BYTES);
  const reader = READERS.find(([name]) => name.test(basename(path)))?.[1];
  const { version, place } = await (reader ?? readBareVersion)({ path, source, workspace });
  if (/^v?\d[\w.+-]*$/i.test(version)) return { version: version.replace(/^v/i, ''), place };
  throw reader
    ? userError(`${quote(version)} is not a version.`, 'Write one such as 1.2.0.', place)
    : userError(
        'This file does not hold just a version.',
        'Name a file with just the version, or a Cargo.toml, package.json, pyproject.toml, Chart.yaml, pom.xml or tauri.conf.json.',
        place,
      );
}
