import { posix } from 'node:path';
import {
  type Detector,
  globFor,
  type Machine,
  programsIn,
  type ProjectFolder,
  shellWord,
  TARGET,
} from './build.js';
import { childrenOf, listAt, openToml, textAt, valueAt } from './manifests.js';

/**
 * The runners for a Rust build. Ubuntu's version is fixed, since a program needs at least the C
 * library that it was built with.
 */
export const RUST_MACHINES: readonly Machine[] = [
  { runner: 'ubuntu-24.04', target: 'x86_64-unknown-linux-gnu' },
  { runner: 'macos-latest', target: 'aarch64-apple-darwin' },
  { runner: 'macos-latest', target: 'x86_64-apple-darwin' },
  { runner: 'windows-latest', target: 'x86_64-pc-windows-msvc' },
];

/** This pattern matches workspace members whose programs only the project's developers run. */
const INNER_TOOL = /(^|[/_-])(xtask|fuzz|examples?|bench(es|marks?)?|tests?|tools?)($|\/)/;

/** Lists the programs of a crate that Cargo builds with the default features. */
async function programsOf(project: ProjectFolder, folder: string, manifest: object | undefined) {
  const name = textAt(manifest, 'package.name');
  if (name === undefined) return [];
  const declared = listAt(manifest, 'bin');
  const sources =
    valueAt(manifest, 'package.autobins') === false
      ? []
      : await project.find(posix.join(globFor(folder), 'src/{main.rs,bin/*.rs,bin/*/main.rs}'));
  const implied = sources
    .map((it) => posix.relative(folder, it))
    .filter((path) => !declared.some((it) => posix.normalize(textAt(it, 'path') ?? '') === path))
    .map((path) => /^src\/bin\/(.+?)(\/main)?\.rs$/.exec(path)?.[1] ?? name)
    .filter((program) => !declared.some((it) => textAt(it, 'name') === program));
  const features = childrenOf(valueAt(manifest, 'features'));
  const enabled = new Set<unknown>(['default']);
  for (const feature of enabled) {
    for (const it of [features[String(feature)] ?? []].flat()) enabled.add(it);
  }
  const built = declared.filter((it) =>
    listAt(it, 'required-features').every((f) => enabled.has(f)),
  );
  return [...built.flatMap((it) => textAt(it, 'name') ?? []), ...implied];
}

/** A package of a Cargo project that has programs. */
export interface Crate {
  readonly name: string;
  readonly folder: string;
  readonly manifest: object | undefined;
  readonly programs: readonly string[];
}

/**
 * Finds the crates with programs. Unless `takesAll` is set, a workspace's members are skipped if
 * its root crate has programs.
 */
export async function findCrates(project: ProjectFolder, manifest: object, takesAll = false) {
  const crates: Crate[] = [];
  async function add(folder: string, own: object | undefined) {
    const programs = await programsOf(project, folder, own);
    if (programs.length > 0 && !crates.some((it) => it.folder === folder))
      crates.push({ name: textAt(own, 'package.name') ?? '', folder, manifest: own, programs });
  }
  await add('.', manifest);
  if (crates.length > 0 && !takesAll) return crates;
  const chosen = takesAll ? [] : listAt(manifest, 'workspace.default-members');
  const patterns = chosen.length > 0 ? chosen : listAt(manifest, 'workspace.members');
  const excluded = listAt(manifest, 'workspace.exclude').map((it) => posix.join(String(it), '/'));
  for (const pattern of patterns.map(String).filter((it) => !/^\/|\.\./.test(it))) {
    for (const path of await project.find(posix.join(pattern, 'Cargo.toml'))) {
      const folder = posix.dirname(path);
      const isExcluded = !patterns.includes(folder) && excluded.some((it) => path.startsWith(it));
      if (!isExcluded && !INNER_TOOL.test(folder)) await add(folder, await openToml(project, path));
    }
  }
  return crates;
}

export function aboutOf(manifest: object | undefined, workspace = manifest) {
  const [stated, inherited] = [
    valueAt(manifest, 'package'),
    valueAt(workspace, 'workspace.package'),
  ];
  const text = (key: string) => textAt(stated, key) ?? textAt(inherited, key);
  return {
    description: text('description')?.trim().replace(/\s+/g, ' '),
    homepage: text('homepage'),
    // Older crates write a slash for SPDX's OR.
    license: text('license')?.replace(/\s*\/\s*/g, ' OR '),
    maintainer: /.+ <.+@.+>$/.exec(text('authors.0') ?? '')?.[0],
  };
}

export const lockedFlag = async (project: ProjectFolder) =>
  (await project.open('Cargo.lock')) ? ' --locked' : '';

export const cargoPrograms: Detector = async (project) => {
  const manifest = await openToml(project, 'Cargo.toml');
  if (!manifest) return undefined;
  const crates = await findCrates(project, manifest);
  if (crates.length === 0) return undefined;
  const programs = [...new Set(crates.flatMap((it) => it.programs))];
  const members = crates.filter(({ folder }) => folder !== '.');
  const flags = members.map(({ name }) => ` --package ${shellWord(name)}`).join('');
  return {
    name: textAt(manifest, 'package.name') ?? (programs.length === 1 ? programs[0] : undefined),
    commands: [
      `rustup target add ${TARGET}`,
      `cargo build --release${await lockedFlag(project)}${flags} --target ${TARGET}`,
    ],
    ...programsIn('target/*/release', programs),
    about: aboutOf(manifest),
    matrix: RUST_MACHINES,
    image: 'rust:1',
    toolchain: 'rust',
  };
};

export const cargoLibrary: Detector = async (project) => {
  const manifest = await openToml(project, 'Cargo.toml');
  if (!manifest) return undefined;
  const name = textAt(manifest, 'package.name');
  return {
    name,
    commands: [`cargo package${await lockedFlag(project)}${name ? '' : ' --workspace'}`],
    files: ['target/package/*.crate'],
    image: 'rust:1',
    toolchain: 'rust',
  };
};
