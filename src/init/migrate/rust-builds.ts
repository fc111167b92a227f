import { type Build, CARGO, globFor, type Machine, shellWord, TARGET } from '../build.js';

export const TRIPLE = /^[a-z\d_]+(-[a-z\d_]+){1,3}$/;

/**
 * Chooses the runner for a target. Linux builds use the oldest Ubuntu, since a program needs at
 * least the C library that it was built with.
 */
function machineFor(target: string): Machine {
  if (target.includes('-apple-')) return { runner: 'macos-latest', target };
  if (target.includes('-windows-')) return { runner: 'windows-latest', target };
  if (target === 'aarch64-unknown-linux-gnu') return { runner: 'ubuntu-22.04-arm', target };
  return { runner: 'ubuntu-22.04', target, needsCross: target !== 'x86_64-unknown-linux-gnu' };
}

/** Describes a Cargo build for each target. `flags` are words for a shell. */
export function rustBuild(targets: readonly string[], flags: readonly string[], profile: string) {
  // A workflow without a matrix builds the first target, on Linux.
  const rank = (target: string) =>
    ['x86_64-unknown-linux-gnu', 'x86_64-unknown-linux-musl'].reverse().indexOf(target);
  const matrix = targets.toSorted((a, b) => rank(b) - rank(a)).map(machineFor);
  const cargo = matrix.some((it) => it.needsCross) ? CARGO : 'cargo';
  const chosen = profile === 'release' ? '--release' : `--profile ${shellWord(profile)}`;
  return {
    matrix,
    commands: [
      `rustup target add ${TARGET}`,
      [cargo, 'build', chosen, ...flags, '--target', TARGET].join(' '),
    ],
    image: 'rust:1',
    toolchain: 'rust',
  } satisfies Partial<Build>;
}

/** Returns the glob for a program's builds: those for Windows, or all others. */
export const programGlob = (profile: string, program: string, isWindows: boolean): string =>
  `target/*/${globFor(profile)}/${globFor(program)}${isWindows ? '.exe' : ''}`;

export const systemsOf = (targets: readonly string[]): boolean[] =>
  [false, true].filter((isWindows) => targets.some((it) => it.includes('-windows-') === isWindows));
