import type { Token } from '../../../documents/ruby/tokens.js';
import type { Arch } from '../../../release/platforms.js';

/** A kind of computer that a formula can tell from the others. */
export interface Machine {
  readonly os: 'macos' | 'linux';
  readonly cpu: 'arm' | 'intel';
  readonly bits: 32 | 64;
  /** The processors whose programs this machine runs natively, in order of preference. */
  readonly processors: readonly [Arch, ...Arch[]];
}

export const MACHINES: readonly Machine[] = [
  { os: 'macos', cpu: 'arm', bits: 64, processors: ['arm64', 'universal'] },
  { os: 'macos', cpu: 'intel', bits: 64, processors: ['x86_64', 'universal'] },
  { os: 'linux', cpu: 'arm', bits: 64, processors: ['arm64', 'universal'] },
  { os: 'linux', cpu: 'intel', bits: 64, processors: ['x86_64', 'universal'] },
  { os: 'linux', cpu: 'arm', bits: 32, processors: ['armv7', 'armv6'] },
  { os: 'linux', cpu: 'intel', bits: 32, processors: ['x86'] },
];

export type Test = (machine: Machine) => boolean;

const isMac: Test = ({ os }) => os === 'macos';
const isLinux: Test = ({ os }) => os === 'linux';
const isArm: Test = ({ cpu }) => cpu === 'arm';
const isIntel: Test = ({ cpu }) => cpu === 'intel';

/**
 * Tests for the platform words in block names such as `on_arm`, and in the keys of `arch`, `os` and
 * `on_arch_conditional`.
 */
export const PLATFORM_WORDS = new Map([
  ['macos', isMac],
  ['linux', isLinux],
  ['arm', isArm],
  ['intel', isIntel],
]);

/** Tests for the platform keys of a cask's `sha256` stanza. */
export const DIGEST_KEYS = new Map<string, Test>([
  ['arm', (it) => isMac(it) && isArm(it)],
  ['intel', (it) => isMac(it) && isIntel(it)],
  ['x86_64', (it) => isMac(it) && isIntel(it)],
  ['arm64_linux', (it) => isLinux(it) && isArm(it)],
  ['x86_64_linux', (it) => isLinux(it) && isIntel(it)],
]);

const QUESTIONS = new Map<string, Test>([
  ['OS.mac?', isMac],
  ['OS.linux?', isLinux],
  ['Hardware::CPU.arm?', isArm],
  ['Hardware::CPU.intel?', isIntel],
  ['Hardware::CPU.arm64?', (it) => isArm(it) && it.bits === 64],
  ['Hardware::CPU.arch==:arm64', (it) => isArm(it) && it.bits === 64],
  ['Hardware::CPU.arch==:x86_64', (it) => isIntel(it) && it.bits === 64],
  ['Hardware::CPU.type==:arm', isArm],
  ['Hardware::CPU.type==:intel', isIntel],
  ['Hardware::CPU.is_64_bit?', ({ bits }) => bits === 64],
  ['Hardware::CPU.is_32_bit?', ({ bits }) => bits === 32],
]);

const OPERATORS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
]);

export const conditionText = (tokens: readonly Token[]): string =>
  tokens.map(({ text }) => OPERATORS.get(text) ?? text).join('');

/**
 * Evaluates a Ruby condition for a machine. Returns undefined if the condition depends on anything
 * but the platform.
 */
export function holds(condition: string, machine: Machine): boolean | undefined {
  const bare = condition.replace(/^\((.*)\)$/, '$1');
  if (bare.includes('(')) return undefined;
  const answer = (question: string) => {
    const value = QUESTIONS.get(question.replace(/^!/, ''))?.(machine);
    return value === undefined ? undefined : value !== question.startsWith('!');
  };
  const decided = (values: (boolean | undefined)[], by: boolean) =>
    values.includes(by) ? by : values.includes(undefined) ? undefined : !by;
  return decided(
    bare.split('||').map((all) => decided(all.split('&&').map(answer), false)),
    true,
  );
}
