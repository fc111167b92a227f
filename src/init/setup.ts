import { posix } from 'node:path';
import { INSTALL_COMMAND } from '../release/own-version.js';
import { type Build, CARGO, globFor, shellWord, TAG, TARGET } from './build.js';

const HELM_INSTALLER = 'https://raw.githubusercontent.com/helm/helm/main/scripts/get-helm-3';

/** A Setup holds everything that a generated workflow depends on. */
export interface Setup {
  readonly build: Build;
  /** The project's folder, from the repository's root. */
  readonly folder: string;
  readonly configName: string;
  /**
   * Whether the build runs in its own job, with no right to write, and passes its files on as
   * artifacts.
   */
  readonly hasBuildJob: boolean;
  /** Documents to lint that the config does not name, from the project's folder. */
  readonly manifests: readonly string[];
  /** The names of the secrets that Waybill's step needs. */
  readonly secrets: readonly string[];
  /** The patterns of the tags that start a release. */
  readonly tags: readonly string[];
}

/**
 * Returns the config's path for the workflow, or undefined if Waybill finds the config by default.
 */
export function configOf({ folder, configName }: Setup): string | undefined {
  const path = posix.join(folder, configName);
  return /^waybill\.ya?ml$/.test(path) ? undefined : path;
}

export function configFlags(setup: Setup): string[] {
  const config = configOf(setup);
  return config === undefined ? [] : ['--config', shellWord(config)];
}

const globsFromRoot = ({ folder }: Setup, globs: readonly string[]) =>
  globs.map((it) => posix.join(globFor(folder), it));

export const manifestsOf = (setup: Setup): string[] =>
  globsFromRoot(setup, setup.manifests.map(globFor));

export const uploadsOf = (setup: Setup): string[] =>
  globsFromRoot(setup, setup.build.uploads ?? setup.build.files);

export const lintCommands = (setup: Setup): string[] => [
  INSTALL_COMMAND,
  ['waybill lint', ...configFlags(setup)].join(' '),
  ...(setup.manifests.length > 0
    ? [['waybill lint', ...manifestsOf(setup).map(shellWord)].join(' ')]
    : []),
];

/** Returns the build's commands for a workflow that has a single Linux runner. */
export const linuxCommands = ({ commands, matrix }: Build, tagVariable: string): string[] =>
  commands.map((it) =>
    it
      .replaceAll(TARGET, matrix?.[0]?.target ?? '')
      .replaceAll(CARGO, 'cargo')
      .replaceAll(TAG, () => `$${tagVariable}`),
  );

/**
 * Returns the commands that install the tools that Node's image lacks. Debian's own Rust is too old
 * for most projects.
 */
export function toolCommands({ packages = [], libraries = [], toolchain }: Build): string[] {
  const all = [
    ...packages,
    ...libraries,
    ...(toolchain === 'python' ? ['python3-pip', 'python3-venv'] : []),
  ];
  const rustup = 'CARGO_HOME=/usr/local sh -s -- -y --no-modify-path --profile minimal';
  return [
    ...(all.length > 0 ? [`apt-get update && apt-get install --yes ${all.join(' ')}`] : []),
    ...(toolchain === 'rust' ? [`curl -sSf https://sh.rustup.rs | ${rustup}`] : []),
    ...(toolchain === 'helm' ? [`curl -sSf ${HELM_INSTALLER} | bash`] : []),
  ];
}
