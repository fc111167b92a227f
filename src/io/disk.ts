import { randomBytes } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Bytes } from './content.js';

export async function writeChunks(path: string, chunks: AsyncIterable<Buffer>): Promise<void> {
  const file = await open(path, 'w');
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
  } finally {
    await file.close();
  }
}

export const isPartialName = (name: string): boolean => name.startsWith('.waybill-partial-');

/** Writes a hidden file in the folder of `path`, to be renamed to it, and returns its path. */
export async function writeBeside(path: string, bytes: Bytes): Promise<string> {
  const partial = join(dirname(path), `.waybill-partial-${randomBytes(6).toString('hex')}`);
  try {
    await writeChunks(partial, bytes.chunks());
    return partial;
  } catch (thrown) {
    await rm(partial, { force: true });
    throw thrown;
  }
}

/** The old file stays whole until the new one is. The folder must exist. */
export async function replaceFile(path: string, bytes: Bytes): Promise<void> {
  const partial = await writeBeside(path, bytes);
  await rename(partial, path).catch(async (thrown: unknown) => {
    await rm(partial, { force: true });
    throw thrown;
  });
}
