// This file builds the first bytes of programs, as the ELF, PE and Mach-O specifications lay them
// out.

const ELF_MACHINES = { x86: 3, arm: 40, x86_64: 62, arm64: 183, riscv64: 243, m68k: 4 };

/**
 * Builds a little-endian 64-bit ELF executable, with one note or loader path if `segment` is given.
 */
export function elf(arch, { abi = 0, type = 2, segment } = {}) {
  const bytes = Buffer.alloc(256);
  bytes.write('\x7fELF\x02\x01\x01', 'latin1');
  bytes[7] = abi;
  bytes.writeUInt16LE(type, 16);
  bytes.writeUInt16LE(ELF_MACHINES[arch], 18);
  if (segment === undefined) return bytes;
  bytes.writeUInt32LE(64, 32); // e_phoff
  bytes.writeUInt16LE(56, 54); // e_phentsize
  bytes.writeUInt16LE(1, 56); // e_phnum
  bytes.writeUInt32LE(segment.startsWith('/') ? 3 : 4, 64); // p_type
  bytes.writeUInt32LE(128, 72); // p_offset
  bytes.writeUInt32LE(bytes.write(`${segment}\0`, 128), 96); // p_filesz
  return bytes;
}

const PE_MACHINES = { x86: 0x14c, x86_64: 0x8664, arm64: 0xaa64 };

/** Builds a Windows program with one section, and `payload` bytes after that section. */
export function pe(arch, { section = '.text', payload = 0, dotNet = false } = {}) {
  const bytes = Buffer.alloc(1024 + payload);
  bytes.write('MZ');
  bytes.writeUInt32LE(128, 0x3c);
  bytes.write('PE', 128);
  bytes.writeUInt16LE(PE_MACHINES[arch], 132);
  bytes.writeUInt16LE(1, 134); // NumberOfSections
  bytes.writeUInt16LE(224, 148); // SizeOfOptionalHeader
  if (dotNet) bytes.writeUInt32LE(0x2008, 152 + 96 + 14 * 8); // the CLR header's directory
  bytes.write(section, 376);
  bytes.writeUInt32LE(512, 392); // SizeOfRawData
  bytes.writeUInt32LE(512, 396); // PointerToRawData
  return bytes;
}

const MACH_CPUS = { x86_64: 0x1000007, arm64: 0x100000c };

/** Builds a Mach-O program. `platform` is that of LC_BUILD_VERSION: 1 for macOS, 2 for iOS. */
export function machO(arch, platform = 1) {
  if (arch === 'universal') return Buffer.from('cafebabe0000000201000007', 'hex');
  const words = [0xfeedfacf, MACH_CPUS[arch], 0, 2, 1, 24, 0, 0, 0x32, 24, platform, 0, 0, 0];
  return Buffer.from(new Uint32Array(words).buffer);
}
