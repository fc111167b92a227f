import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import pMap from 'p-map';
import { Content } from '../../io/content.js';
import { replaceFile, saveFile } from '../../io/disk.js';
import { ifAbsent, innerPath, OUTPUT_LIST } from '../../io/paths.js';
import type { Scratch } from '../../io/scratch.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';

/**
 * Whether Waybill generated or packed this asset, as opposed to publishing a user's file unchanged.
 */
export const isGenerated = ({ role, file }: Asset): boolean =>
  role !== 'file' || file?.entry.pack !== undefined;

/** Writes packed and generated assets to `out/assets/` and feeds to `out/feeds/`. */
export async function writeOut(
  out: string,
  assets: readonly Asset[],
  feeds: readonly FeedUpdate[],
  scratch: Scratch,
): Promise<void> {
  const files = new Map<string, Content>();
  for (const { name, content, role } of assets.filter(isGenerated)) {
    if (role !== 'feed') files.set(`assets/${name}`, content);
  }
  for (const update of feeds) {
    for (const [path, content] of update.files) files.set(`feeds/${path}`, content);
    files.set(`feeds/${update.feed.path}`, update.after);
  }

  const ledger = join(out, OUTPUT_LIST);
  const earlier = (await readFile(ledger, 'utf8').catch(ifAbsent))?.split('\n') ?? [];
  const own = (path: string) => /^(assets|feeds)\//.test(path) && innerPath(path) === path;
  for (const path of earlier.filter((it) => own(it) && !files.has(it))) {
    await rm(join(out, path), { force: true });
  }
  await saveFile(ledger, Content.of([...files.keys()].map((path) => `${path}\n`).join('')));
  const write = async ([name, content]: [string, Content]) => {
    const path = join(out, name);
    await mkdir(dirname(path), { recursive: true });
    if (!(await scratch.link(content, path))) await replaceFile(path, content);
  };
  await pMap(files, write, { concurrency: FILES_AT_ONCE });
}

/**
 * Copies the published checksum file into a new folder below `parent`, for a later CI step, and
 * returns its path.
 */
export async function copyChecksums(
  assets: readonly Asset[],
  parent: string | undefined,
): Promise<string | undefined> {
  const sums = assets.find(({ role }) => role === 'checksums');
  if (!sums || parent === undefined) return undefined;
  const path = join(await mkdtemp(join(parent, 'waybill-')), sums.name);
  await replaceFile(path, sums.content);
  return path;
}
