import { mkdir, readdir, readFile, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { Content } from '../../io/content.js';
import { isPartialName, move, writeBeside } from '../../io/disk.js';
import { userError } from '../../io/findings.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { codeOf, ifAbsent } from '../../io/paths.js';
import type { FeedSnapshot } from '../feed-contract.js';
import { assertWritable } from './writable.js';

async function stamp(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(ifAbsent);
  return stats && `${stats.ino} ${stats.mtimeMs} ${stats.size}`;
}

async function open(path: string): Promise<Content | undefined> {
  const stats = await stat(path).catch(ifAbsent);
  if (stats && !stats.isFile())
    throw userError(`${path} is not a file.`, 'Give the feed another path.');
  return stats && Content.ofFile(path, stats.size);
}

/**
 * Opens the feeds in a folder. A commit writes all files under temporary names before it renames
 * the first, so a full disk leaves the feeds unchanged.
 */
export function openFeedFolder(root: string, writes: boolean): FeedSnapshot {
  const stamps = new Map<string, string | undefined>();
  const changed = () => new ConcurrentWriteError('Another job has changed the feeds in the folder');
  return {
    async read(name) {
      const path = join(root, name);
      stamps.set(path, await stamp(path));
      const content = await open(path);
      // The feed is read into memory, so that the result does not change if another job replaces
      // the file.
      return content && content.size <= MANIFEST_BYTES ? Content.of(await readFile(path)) : content;
    },
    namesIn: async (folder) => (await readdir(join(root, folder)).catch(ifAbsent)) ?? [],
    has: async (name) => (await stat(join(root, name)).catch(ifAbsent))?.isFile() === true,
    async holds(name, content) {
      const path = join(root, name);
      if (await (await open(path))?.equals(content)) return true;
      await assertWritable(dirname(path), writes);
      return false;
    },
    async commit({ files, removed }) {
      const written = new Map<string, string>();
      try {
        for (const [name, content] of files) {
          const path = join(root, name);
          await mkdir(dirname(path), { recursive: true });
          written.set(path, await writeBeside(path, content));
        }
        // Deleting the temporary files of other jobs makes their renames fail, so they read the
        // feeds again.
        await removePartials(written);
        for (const [path, before] of stamps) if ((await stamp(path)) !== before) throw changed();
        for (const [path, partial] of written) await move(partial, path);
      } catch (thrown) {
        await Promise.all([...written.values()].map((partial) => rm(partial, { force: true })));
        throw codeOf(thrown) === 'ENOENT' ? changed() : thrown;
      }
      // On a file system that ignores case, the file to remove may be the very file that was just
      // written.
      const byCase = new Map([...files.keys()].map((name) => [name.toLowerCase(), name]));
      for (const name of removed) {
        const twin = byCase.get(name.toLowerCase());
        if (twin && (await stamp(join(root, twin))) === (await stamp(join(root, name)))) continue;
        await removeFile(root, name);
      }
      return undefined;
    },
  };
}

/** Deletes a file, and each parent folder that becomes empty as a result. */
async function removeFile(root: string, name: string): Promise<void> {
  await rm(join(root, name), { force: true });
  for (let folder = posix.dirname(name); folder !== '.'; folder = posix.dirname(folder)) {
    if ((await readdir(join(root, folder)).catch(ifAbsent))?.length !== 0) return;
    await rmdir(join(root, folder));
  }
}

/**
 * Deletes other jobs' temporary files from the folders that this commit writes to. Those jobs were
 * killed, or have lost the race.
 */
async function removePartials(written: ReadonlyMap<string, string>): Promise<void> {
  const own = new Set(written.values());
  for (const folder of new Set([...written.keys()].map((path) => dirname(path)))) {
    for (const name of (await readdir(folder)).filter(isPartialName)) {
      if (!own.has(join(folder, name))) await rm(join(folder, name), { force: true });
    }
  }
}
