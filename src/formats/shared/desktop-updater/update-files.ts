import { posix } from 'node:path';
import { readText, type TextFile } from '../../../documents/text.js';
import { error, type Finding, Findings, notice, warning } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import type { Workspace } from '../../../io/workspace.js';
import type { Feed } from '../../../release/feed.js';
import type { ReleaseFile } from '../../../release/files.js';
import type { Target } from '../../contract.js';
import { groupBy } from '../choose.js';

// This file holds what Sparkle, Tauri and Electron share. Their clients download one file for each
// machine.

/** Returns the items whose file has the same name as another item's file, ignoring letter case. */
export const sharingName = <T extends { readonly file: ReleaseFile }>(items: readonly T[]) =>
  new Set(
    groupBy(items, ({ file }) => file.name.toLowerCase())
      .filter((group) => group.length > 1)
      .flat(),
  );

export const renameNotice = (
  file: ReleaseFile,
  name: string,
  cause: string,
  workspace: Workspace,
) =>
  notice(
    `${workspace.label(file.path)} is published as ${name}, since ${cause}.`,
    'To choose the name, set it in the build, or with name under files.',
    file.entry.at('path'),
  );

export function severalUpdates(
  files: readonly ReleaseFile[],
  platform: string,
  workspace: Workspace,
): Finding {
  return error(
    `${listOf(files.map(({ path }) => workspace.label(path)))} could each be the update for ${platform}.`,
    'If they are for different processors, set arch under files. Else give the right one an id, and name it in only.',
    files[0]?.entry.at('path'),
  );
}

/**
 * Reports platforms that a feed offers for the version `before` and would lose. Losing them within
 * the same version is an error.
 */
export function lostPlatforms(
  { path, place }: Feed,
  lost: readonly string[],
  before: string,
  isSameVersion: boolean,
): Finding[] {
  if (lost.length === 0) return [];
  const had = `${path} has ${listOf(lost)} for ${before}`;
  return [
    isSameVersion
      ? error(
          `${had}, which this run has no file for and would drop.`,
          'Publish all platforms from one job: upload each build as a workflow artifact, and collect them with the input artifacts.',
          place,
        )
      : warning(
          `${had}, which this release has no file for. Those users get no update of their own.`,
          'If that is a surprise, check that every build has arrived, and files and only.',
          place,
        ),
  ];
}

/**
 * Returns the names of the signatures or blockmaps that must not be published, because
 * `on-conflict: keep` keeps a file that they do not describe.
 */
export const companionsOfKept = (
  files: readonly ReleaseFile[],
  extension: string,
  target: Target,
): string[] =>
  files
    .filter(({ name }) => target.isKept(target.storedName(name)))
    .map(({ name }) => target.storedName(name + extension))
    .filter((name) => !target.stored.has(name));

/**
 * Reads the copy of a feed that is already attached to this release, even in a draft. Returns
 * undefined if that copy is missing or damaged.
 */
export async function ownCopy<T>(
  { path }: Feed,
  target: Target,
  read: (source: TextFile) => T,
): Promise<T | undefined> {
  const name = target.storedName(posix.basename(path));
  const content = await target.download(name);
  if (!content) return undefined;
  return new Findings().attempt(async () =>
    read(await readText(`${target.assetBase}/${name}`, content)),
  );
}
