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
  const programs = [...built.flatMap((it) => textAt(it, 'name') ?? []), ...implied];
  return programs.map((program) => ({ crate: name, program }));
}

async function membersPrograms(project: ProjectFolder, manifest: object) {
  const chosen = listAt(manifest, 'workspace.default-members');
  const patterns = chosen.length > 0 ? chosen : listAt(manifest, 'workspace.members');
  const excluded = listAt(manifest, 'workspace.exclude').map((it) => posix.join(String(it), '/'));
  const found = [];
  for (const pattern of patterns.map(String).filter((it) => !/^\/|\.\./.test(it))) {
    for (const path of await project.find(posix.join(pattern, 'Cargo.toml'))) {
      const folder = posix.dirname(path);
      const isExcluded = !patterns.includes(folder) && excluded.some((it) => path.startsWith(it));
      if (isExcluded || INNER_TOOL.test(folder)) continue;
      found.push(...(await programsOf(project, folder, await openToml(project, path))));
    }
  }
  return found;
}

function aboutOf(manifest: object) {
  const stated = (key: string) =>
    textAt(manifest, `package.${key}`) ?? textAt(manifest, `workspace.package.${key}`);
  return {
    description: stated('description')?.trim().replace(/\s+/g, ' '),
    homepage: stated('homepage'),
    // Older crates write a slash for SPDX's OR.
    license: stated('license')?.replace(/\s*\/\s*/g, ' OR '),
  };
}

const lockedFlag = async (project: ProjectFolder) =>
  (await project.open('Cargo.lock')) ? ' --locked' : '';

export const cargoPrograms: Detector = async (project) => {
  const manifest = await openToml(project, 'Cargo.toml');
  if (!manifest) return undefined;
  const own = await programsOf(project, '.', manifest);
  const found = own.length > 0 ? own : await membersPrograms(project, manifest);
  if (found.length === 0) return undefined;
  const programs = [...new Set(found.map(({ program }) => program))];
  const crates = own.length > 0 ? [] : [...new Set(found.map(({ crate }) => crate))];
  const flags = crates.map((it) => ` --package ${shellWord(it)}`).join('');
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
