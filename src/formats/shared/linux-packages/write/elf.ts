// This file reads the dynamic section of an ELF file, as the System V ABI and the LSB describe it.
import { type FileHandle, open } from 'node:fs/promises';
import { KIB, MIB } from '../../../../io/limits.js';
import { numberReader } from '../../../../release/programs.js';

export interface Linking {
  readonly is64Bit: boolean;
  /** The name by which other files ask for this one, if it is a shared library. */
  readonly soname: string | undefined;
  /** The shared libraries that the file needs, each with the symbol versions that it uses. */
  readonly needs: ReadonlyMap<string, readonly string[]>;
}

const [PT_LOAD, PT_DYNAMIC] = [1, 2];
const [DT_NULL, DT_NEEDED, DT_STRTAB, DT_SONAME, DT_VERNEED] = [0, 1, 5, 14, 0x6ffffffe];
/** The loader starts a program even if a version with this flag is missing. */
const VER_FLG_WEAK = 2;
/** Real tables are far smaller. A damaged header must not cause a huge read or an endless walk. */
const [LARGEST_TABLE, LONGEST_NAME, MOST_VERSIONS] = [MIB, KIB, 4096];

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  if (!Number.isSafeInteger(position)) return Buffer.alloc(0);
  const buffer = Buffer.alloc(Math.min(length, LARGEST_TABLE));
  return buffer.subarray(0, (await file.read(buffer, 0, buffer.length, position)).bytesRead);
}

async function readLinkingOf(file: FileHandle): Promise<Linking> {
  const head = await readAt(file, 0, 64);
  const is64Bit = head[4] === 2;
  const word = is64Bit ? 8 : 4;
  const numbersAt = async (position: number, length: number) =>
    numberReader(await readAt(file, position, length), head[5] === 1);

  const header = await numbersAt(0, 64);
  const [entrySize, entries] = [header(30 + 3 * word, 2), header(32 + 3 * word, 2)];
  const table = await numbersAt(header(24 + word, word), entrySize * entries);
  const segments = Array.from({ length: entries }, (_, i) => i * entrySize).map((at) => ({
    type: table(at, 4),
    offset: table(at + word, word),
    address: table(at + 2 * word, word),
    size: table(at + 4 * word, word),
  }));
  const offsetOf = (address = NaN) => {
    const segment = segments.find(
      (it) => it.type === PT_LOAD && it.address <= address && address < it.address + it.size,
    );
    return segment ? address - segment.address + segment.offset : NaN;
  };

  const { offset = 0, size = 0 } = segments.find(({ type }) => type === PT_DYNAMIC) ?? {};
  const dynamic = await numbersAt(offset, Math.min(size, 64 * KIB));
  const tags = new Map<number, number[]>();
  for (let at = 0; dynamic(at, word) !== DT_NULL; at += 2 * word)
    tags.set(dynamic(at, word), [...(tags.get(dynamic(at, word)) ?? []), dynamic(at + word, word)]);
  const strings = offsetOf(tags.get(DT_STRTAB)?.[0]);
  const nameAt = async (index = NaN) =>
    /^[\w.+-]+(?=\0)/.exec(
      (await readAt(file, strings + index, LONGEST_NAME)).toString('latin1'),
    )?.[0];

  const needs = new Map<string, string[]>();
  for (const index of tags.get(DT_NEEDED) ?? []) {
    const name = await nameAt(index);
    if (name) needs.set(name, []);
  }
  // The versions form a linked list for each library, and the libraries form one too.
  const versions = await numbersAt(offsetOf(tags.get(DT_VERNEED)?.[0]), LARGEST_TABLE / 16);
  let left = MOST_VERSIONS;
  for (
    let at = 0, step = versions(0, 2);
    step > 0 && left-- > 0;
    at += step = versions(at + 12, 4)
  ) {
    const used = needs.get((await nameAt(versions(at + 4, 4))) ?? '');
    for (let aux = at, next = versions(at + 8, 4); next > 0 && left-- > 0;) {
      aux += next;
      const name = await nameAt(versions(aux + 8, 4));
      if (name && !(versions(aux + 4, 2) & VER_FLG_WEAK)) used?.push(name);
      next = versions(aux + 12, 4);
    }
  }
  return { is64Bit, soname: await nameAt(tags.get(DT_SONAME)?.[0]), needs };
}

/** Reads what an ELF file needs from the loader. A statically linked file needs nothing. */
export async function readLinking(path: string): Promise<Linking> {
  const file = await open(path);
  return readLinkingOf(file).finally(() => file.close());
}
