import type { Progress } from './log.js';

export const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** Digests in lower-case hex, by algorithm. */
export type Digests = Partial<Record<Algorithm, string>>;

export const HEX_LENGTH: Record<Algorithm, number> = {
  md5: 32,
  sha1: 40,
  sha256: 64,
  sha384: 96,
  sha512: 128,
};

export const algorithmsOf = (digests: Digests): Algorithm[] =>
  ALGORITHMS.filter((algorithm) => digests[algorithm] !== undefined);

export interface Hasher {
  update(chunk: Buffer): void;
  finish(): Digests;
}

export function createHasher(algorithms: readonly Algorithm[]): Hasher {
  // node:crypto is loaded on first use, since every command imports this file and `lint` computes
  // no digests.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const hashes = [...new Set(algorithms)].map((name) => [name, createHash(name)] as const);
  return {
    update: (chunk) => hashes.forEach(([, hash]) => hash.update(chunk)),
    finish: () => Object.fromEntries(hashes.map(([name, hash]) => [name, hash.digest('hex')])),
  };
}

export interface Measure {
  readonly size: number;
  readonly digests: Digests;
}

export async function measure(
  chunks: AsyncIterable<Buffer>,
  algorithms: readonly Algorithm[],
  progress?: Progress,
): Promise<Measure> {
  const hasher = createHasher(algorithms);
  let size = 0;
  for await (const chunk of chunks) {
    hasher.update(chunk);
    size += chunk.length;
    progress?.advance(chunk.length);
  }
  return { size, digests: hasher.finish() };
}
