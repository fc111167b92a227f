import { posix } from 'node:path';
import type { Scratch } from '../../../../io/scratch.js';
import { PROGRAM_HEAD_BYTES, readProgram } from '../../../../release/programs.js';
import { type Linking, readLinking } from './elf.js';
import type { LinuxPackage } from './package.js';
import type { Programs } from './programs.js';
import type { Source } from './sources.js';

/** Matches the libraries of glibc, and its loaders. */
export const GLIBC_LIBRARY =
  /^(lib(c|m|mvec|dl|rt|pthread|util|resolv|anl)\.so\.\d|ld(-linux[\w-]*|64)?\.so\.\d)/;

/** The ELF headers of all 32-bit ARM programs name the same processor. */
const inHeader = (processor: string) => processor.replace(/^armv[56]$/, 'armv7');

/**
 * Finds the shared libraries that a package needs from the system. Every ELF file for the package's
 * processor counts for glibc. Only the commands count for other libraries, since the remaining
 * files are often optional plug-ins.
 */
export async function systemLibraries(
  { members, commands }: Programs,
  source: Source,
  scratch: Scratch,
): Promise<Pick<LinuxPackage, 'libraries' | 'is64Bit' | 'isStatic'> & { foreign: string[] }> {
  const commandPaths = new Set(commands.values());
  const files: (Linking & { isCommand: boolean })[] = [];
  const foreign: string[] = [];
  for (const member of members) {
    if (member.kind !== 'file') continue;
    const { content, path } = member;
    const program = readProgram(Buffer.from(await content.head(PROGRAM_HEAD_BYTES), 'latin1'));
    if (!program || program.format === 'script') continue;
    const isCommand = commandPaths.has(path);
    const isLinux = program.format === 'elf' && (program.os ?? 'linux') === 'linux';
    if (isLinux && (program.otherArch ?? program.arch) === inHeader(source.processor)) {
      const onDisk = content.path ?? (await scratch.save(content.chunks())).path ?? '';
      files.push({ ...(await readLinking(onDisk)), isCommand });
    } else if (isCommand) foreign.push(posix.basename(path));
  }
  const bundled = new Set([
    ...members.map(({ path }) => posix.basename(path)),
    ...files.flatMap(({ soname }) => soname ?? []),
  ]);
  const libraries = new Map<string, string[]>();
  for (const { needs, isCommand } of files) {
    for (const [name, versions] of needs) {
      if (bundled.has(name) || !(isCommand || GLIBC_LIBRARY.test(name))) continue;
      libraries.set(name, [...new Set([...(libraries.get(name) ?? []), ...versions])]);
    }
  }
  return {
    libraries,
    is64Bit: files.some(({ is64Bit }) => is64Bit),
    isStatic: files.some(({ isCommand, needs }) => isCommand && needs.size === 0),
    foreign,
  };
}
