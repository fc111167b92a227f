import { randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Bytes, Content } from './content.js';
import { codeOf } from './paths.js';

/** The waits double from 10 ms, and add up to about 5 s. */
const WAITS_MS = Array.from({ length: 9 }, (_, n) => 10 * 2 ** n);

/**
 * Renames a file, with retries on Windows. Windows refuses a rename while a virus scanner, a web
 * server or another job has the file open.
 */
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

/**
 * Writes the bytes to a hidden temporary file in the same folder as `path`, and returns the
 * temporary file's path.
 */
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

/**
 * Replaces a file atomically, so that readers see either the old or the new content. The file's
 * folder must exist.
 */
export async function replaceFile(path: string, bytes: Bytes): Promise<void> {
  const partial = await writeBeside(path, bytes);
  await move(partial, path).catch(async (thrown: unknown) => {
    await rm(partial, { force: true });
    throw thrown;
  });
}

/** Creates the file's folder if needed, and then replaces the file atomically. */
export async function saveFile(path: string, content: Content): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await replaceFile(path, content);
}
