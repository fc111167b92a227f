import { randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Bytes, Content } from './content.js';
import { codeOf } from './paths.js';

/** Doubling from 10 ms, these add up to 5 s. */
const WAITS_MS = Array.from({ length: 9 }, (_, n) => 10 * 2 ** n);

/** Windows refuses a rename while a virus scanner, a web server or another job has the file open. */
export async function move(from: string, to: string): Promise<void> {
  for (const wait of process.platform === 'win32' ? WAITS_MS : []) {
    try {
      await rename(from, to);
      return;
    } catch (thrown) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(thrown) ?? '')) throw thrown;
      await setTimeout(wait);
    }
  }
  await rename(from, to);
}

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
  await move(partial, path).catch(async (thrown: unknown) => {
    await rm(partial, { force: true });
    throw thrown;
  });
}

/** Like `replaceFile`, and makes the folder first. */
export async function saveFile(path: string, content: Content): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await replaceFile(path, content);
}
