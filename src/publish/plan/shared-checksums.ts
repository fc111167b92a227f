import pMap from 'p-map';
import { listFeeds } from '../../config/destinations.js';
import {
  type AssetStore,
  overwrites,
  type StoredAsset,
  type StoredRelease,
  UnreadableAssetError,
} from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import { isUsualFeedName } from '../../formats/usual-names.js';
import { collectManifest } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import type { Algorithm } from '../../io/digests.js';
import { type Finding, type Findings, warning } from '../../io/findings.js';
import { DOWNLOADS_AT_ONCE, MANIFEST_BYTES } from '../../io/limits.js';
import { listOf } from '../../io/wording.js';
import {
  checksumLine,
  type ChecksumLine,
  isChecksumsName,
  printChecksums,
  readChecksums,
  signedName,
} from '../../release/checksum-lines.js';
import type { Asset } from '../../release/release.js';
import { attachedName } from '../read/attached-feeds.js';
import { type Comparer, isStaged, stagedName } from '../read/comparer.js';
import { isPublicOrDraft } from '../read/state.js';
import type { WriteLog } from '../write-log.js';
import type { Settings } from './settings.js';

// Several CI jobs may add files to the same release. This file merges their lines into one shared
// checksum file.

/**
 * Returns the release's files that come from other jobs and that a checksum file could list. `ours`
 * are this run's assets.
 */
export function otherFiles(
  { destination, project }: Settings,
  release: StoredRelease,
  ours: readonly Asset[],
): StoredAsset[] {
  // At a destination without drafts, files that other jobs have uploaded do not become part of a
  // new release.
  if (!isPublicOrDraft(release, destination)) return [];
  const taken = new Set([
    ...ours.map(({ name }) => name),
    ...listFeeds(project.config).map(({ path }) => attachedName(destination, path)),
  ]);
  const sums = ours.find(({ checksumAlgorithm }) => checksumAlgorithm);
  // The format that makes the list may also put a checksum file beside each of the other jobs'
  // files.
  const beside = project.config.formats.find(({ format }) => format.key === sums?.madeBy)?.outputs
    .assetPattern;
  const isSums = (name: string) =>
    name === sums?.name || isChecksumsName(name) || beside?.test(name);
  // If several assets have the same name, the server serves the first.
  const served = new Map(
    release.assets
      .filter((it) => !it.unfinished)
      .toReversed()
      .map((it) => [it.name, it]),
  );
  return [...served.values()].filter(
    ({ name }) =>
      !taken.has(name) &&
      !isStaged(name) &&
      !isUsualFeedName(name) &&
      !isSums(signedName(name) ?? name),
  );
}

/** The input of the function that merges checksum files. */
export interface ChecksumsInput extends Settings {
  readonly assetStore: AssetStore;
  readonly comparer: Comparer;
  readonly writeLog: WriteLog;
  readonly findings: Findings;
}

/**
 * Merges this run's checksum file with the one that the release already has. `sums` lists only this
 * run's `assets`.
 */
export async function shareChecksums(
  input: ChecksumsInput,
  release: StoredRelease,
  sums: Asset,
  assets: readonly Asset[],
  algorithm: Algorithm,
): Promise<Asset> {
  const { project, destination, assetStore, comparer, writeLog, findings } = input;
  const finished = (name: string) =>
    release.assets.find((it) => it.name === name && !it.unfinished);
  // While another job is replacing the checksum file, it may exist only under its temporary name.
  const stored = finished(sums.name) ?? finished(stagedName(sums.name));
  const others = otherFiles(input, release, [...assets, sums]);
  // Where uploads overwrite, this run's checksum file may have replaced another job's without
  // anyone noticing.
  const status = writeLog.statusOf(sums.name);
  const mayHaveLostLines = status === 'replaced' || (status && overwrites(assetStore.uploads));
  // A job that has no files of its own lists the files of all other jobs.
  const listsAll = sums.content.size === 0 && project.config.noFiles;
  const mayLackLines = others.length > 0 && (listsAll || mayHaveLostLines);
  if (!mayLackLines && (!stored || (await comparer.same(sums.content, stored)))) return sums;

  const isReadable = stored && (stored.size ?? 0) <= MANIFEST_BYTES;
  const published = isReadable
    ? await checkedDownload(stored, (it) => collectManifest(sums.name, it)).catch(
        (thrown: unknown) => {
          // With no other job's files in the release, there are no lines to keep.
          if (!(thrown instanceof UnreadableAssetError) || others.length > 0) throw thrown;
        },
      )
    : Content.of('');
  if (!published) return sums;
  const theirs = readChecksums(String(await published.bytes()));
  const ours = readChecksums(String(await sums.content.bytes())).lines;
  const hasOurs = [...ours].every(
    ([name, { digest }]) => theirs.lines.get(name)?.digest === digest,
  );
  if (hasOurs && !mayLackLines) {
    findings.add(
      wrongLines(
        destination,
        release,
        sums,
        [...theirs.lines].filter(([name]) => !ours.has(name)),
        algorithm,
      ),
    );
    return { ...sums, content: published };
  }

  const lineOf = async (asset: StoredAsset) =>
    [asset.name, checksumLine(asset.name, await comparer.digestOf(asset, algorithm))] as const;
  // No line is added for a pending file, which is not yet part of the release, or for a signature,
  // which may still be renewed.
  const listed = others.filter(
    ({ name, pending }) => theirs.lines.has(name) || (!pending && signedName(name) === undefined),
  );
  const lines = new Map([
    ...(await pMap(listed, lineOf, { concurrency: DOWNLOADS_AT_ONCE })),
    ...ours,
  ]);
  const trueLines = [...theirs.lines].filter(
    ([name, { digest }]) => lines.get(name)?.digest === digest,
  );
  return {
    ...sums,
    content: Content.of(printChecksums(new Map([...lines, ...trueLines]))),
    addsLines: isReadable && theirs.whole && trueLines.length === theirs.lines.size,
  };
}

/**
 * Warns about lines of an unchanged checksum file that name a missing asset or contradict the
 * server's digest.
 */
function wrongLines(
  destination: Destination,
  release: StoredRelease,
  sums: Asset,
  lines: readonly (readonly [string, ChecksumLine])[],
  algorithm: Algorithm,
): Finding[] {
  const stored = new Map(release.assets.toReversed().map((it) => [it.name, it]));
  const isWrong = ([name, { digest }]: (typeof lines)[number]) => {
    const asset = stored.get(name);
    return !asset || (asset.digests[algorithm] ?? digest) !== digest;
  };
  const names = lines.filter(isWrong).map(([name]) => name);
  if (names.length === 0) return [];
  const message = `${sums.name} at ${destination.label} is wrong about ${listOf(names)}, so checking it will fail.`;
  return [warning(message, 'Delete it from the release, and run each job again.', sums.place)];
}
