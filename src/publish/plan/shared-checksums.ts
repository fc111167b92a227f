import pMap from 'p-map';
import { feedsOf } from '../../config/destinations.js';
import type { StoredAsset, StoredRelease } from '../../destinations/contract.js';
import { Unreadable } from '../../destinations/unreadable.js';
import { collectManifest } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import type { Algorithm } from '../../io/digests.js';
import { type Finding, warning } from '../../io/findings.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { listOf } from '../../io/wording.js';
import {
  type ChecksumLine,
  checksumLine,
  isChecksumsName,
  printChecksums,
  readChecksums,
  signedName,
} from '../../release/checksum-lines.js';
import { isUsualFeedName } from '../../formats/usual-names.js';
import type { Asset } from '../../release/release.js';
import { attachedName } from '../attached-feeds.js';
import { isStaged, stagedName } from '../compare/assets.js';
import type { PublishContext } from '../context.js';
import { isPublicOrDraft } from '../read.js';

// Several jobs may add files to one release. They share its checksum file.

const DOWNLOADS_AT_ONCE = 4;

/** The release's files that a checksum file may list, and that are not among `ours`. */
export function otherFiles(
  { destination, project }: PublishContext,
  release: StoredRelease,
  ours: readonly Asset[],
): StoredAsset[] {
  // Where there are no drafts, only this run's own files will become part of a new release.
  if (!isPublicOrDraft(release, destination)) return [];
  const taken = new Set([
    ...ours.map(({ name }) => name),
    ...feedsOf(project.config).map(({ path }) => attachedName(destination, path)),
  ]);
  const sums = ours.find(({ role }) => role === 'checksums')?.name;
  const isSums = (name: string) => name === sums || isChecksumsName(name);
  // Of several with one name, the first is served.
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

/** The checksum file as it is to be, given the stored one. `sums` lists this run's `assets` alone. */
export async function shareChecksums(
  context: PublishContext,
  release: StoredRelease,
  sums: Asset,
  assets: readonly Asset[],
  algorithm: Algorithm,
): Promise<Asset> {
  const { client, comparer, writeLog } = context;
  const finished = (name: string) =>
    release.assets.find((it) => it.name === name && !it.unfinished);
  // While another job replaces the file, there may be only its staged copy.
  const stored = finished(sums.name) ?? finished(stagedName(sums.name));
  const others = otherFiles(context, release, [...assets, sums]);
  // Where an upload overwrites, ours may have taken the place of another job's unseen.
  const status = writeLog.statusOf(sums.name);
  const mayHaveLostLines = status === 'replaced' || (status && client.overwrites);
  // A job with no files of its own is there to list those of the others.
  const listsAll = sums.content.size === 0 && context.project.config.noFiles;
  const mayLackLines = others.length > 0 && (listsAll || mayHaveLostLines);
  if (!mayLackLines && (!stored || (await comparer.same(sums.content, stored)))) return sums;

  const isReadable = stored && (stored.size ?? 0) <= MANIFEST_BYTES;
  const published = isReadable
    ? await stored
        .download((it) => collectManifest(sums.name, it))
        .catch((thrown: unknown) => {
          // With no other job's files in the release, there are no lines to keep.
          if (!(thrown instanceof Unreadable) || others.length > 0) throw thrown;
        })
    : Content.of('');
  if (!published) return sums;
  const theirs = readChecksums(String(await published.bytes()));
  const ours = readChecksums(String(await sums.content.bytes())).lines;
  const hasOurs = [...ours].every(
    ([name, { digest }]) => theirs.lines.get(name)?.digest === digest,
  );
  if (hasOurs && !mayLackLines) {
    context.findings.add(
      wrongLines(
        context,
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
  // A pending file is no part of the release until its own job has finished, and a signature may
  // be made again after this.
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

/** What the server's records show to be wrong in a checksum file that stays as it is. */
function wrongLines(
  { destination }: PublishContext,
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
