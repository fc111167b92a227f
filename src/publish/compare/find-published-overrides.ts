import type { StoredAsset } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import type { Content } from '../../io/content.js';
import { type Findings, userError, warning } from '../../io/findings.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import type { Scratch } from '../../io/scratch.js';
import { listOf } from '../../io/wording.js';
import { readChecksums } from '../../release/checksum-lines.js';
import { type Asset, ROLES } from '../../release/release.js';
import type { Plan } from '../plan/plan.js';
import type { PublishedOverrides } from '../plan/published-overrides.js';
import type { Settings } from '../plan/settings.js';
import type { AssetChange, Comparer } from '../read/comparer.js';
import type { DestinationState } from '../read/state.js';
import type { WriteLog } from '../write-log.js';
import { isConflict } from './changes.js';

export interface OverridesInput extends Settings {
  readonly overrides: PublishedOverrides;
  readonly comparer: Comparer;
  readonly writeLog: WriteLog;
  readonly scratch: Scratch;
  readonly findings: Findings;
}

/**
 * Records the names and contents at the destination that override the planned ones. Returns true if
 * it found new overrides, in which case the plan must be made again.
 */
export async function findPublishedOverrides(
  context: OverridesInput,
  { release }: DestinationState,
  plan: Plan,
): Promise<boolean> {
  const { destination, project, overrides } = context;
  const renamed = findRenamed(plan.assets, release?.assets ?? [], destination).filter(
    ([name]) => overrides.nameFor(name) === undefined,
  );
  for (const [name, storedName] of renamed) overrides.renamed(name, storedName);
  if (renamed.length > 0) return true;

  if (!release?.public || project.config.onConflict !== 'keep') return false;
  const clashing = (await context.comparer.compare(plan.assets, release.assets)).filter(
    (it) => isConflict(it, context.writeLog) && !overrides.contentFor(it.asset.name),
  );
  // Only the first role with conflicts is kept in each round. Generated assets may stop conflicting
  // once they are built from the published files.
  const role = ROLES.find((it) => clashing.some(({ asset }) => asset.role === it));
  for (const change of clashing) if (change.asset.role === role) await keep(context, change);
  return clashing.length > 0;
}

async function keep(
  { destination, scratch, overrides, findings }: OverridesInput,
  { asset, other }: AssetChange,
) {
  if (!other) return;
  const { name, content, role, place } = asset;
  const published = await checkedDownload(other, (chunks) => scratch.save(chunks));
  const wrong = role === 'checksums' ? await contradictions(content, published) : [];
  if (wrong.length > 0) {
    throw userError(
      `${name} at ${destination.label} cannot be kept, since it would be wrong about ${listOf(wrong)}.`,
      `Remove ${name} from the release and run again, or run with --on-conflict replace.`,
      place,
    );
  }
  overrides.kept(name, published);
  const message = `${destination.label} has other bytes under ${name}; those are kept.`;
  const remedy =
    role === 'checksums'
      ? 'To have it written again, remove it from the release and run again.'
      : 'Checksums and feeds describe them.';
  findings.add(warning(message, remedy, place));
}

/**
 * Pairs planned names with stored assets that must be the same file under a different name. The
 * names differ in letter case or accents where the server ignores those, or in punctuation where
 * the server rewrites names.
 */
function findRenamed(
  assets: readonly Asset[],
  stored: readonly StoredAsset[],
  destination: Destination,
): [string, string][] {
  const skeleton = (name: string) => name.toLowerCase().replace(/[^a-z\d]+/g, '');
  const wanted = new Set(assets.map(({ name }) => name));
  const there = new Set(stored.map(({ name }) => name));
  const others = [...there].filter((name) => !wanted.has(name));
  const byKey = new Map(others.map((name) => [destination.nameKey(name), name]));
  const bySkeleton = new Map(others.map((name) => [skeleton(name), name]));
  return [...wanted].flatMap((name) => {
    if (there.has(name)) return [];
    const unusual = destination.features.rewritesNames && /[^\w.-]/.test(name);
    const twin =
      byKey.get(destination.nameKey(name)) ??
      (unusual ? bySkeleton.get(skeleton(name)) : undefined);
    return twin === undefined ? [] : [[name, twin]];
  });
}

/**
 * Returns the file names for which two checksum files state different digests of the same
 * algorithm.
 */
async function contradictions(ours: Content, theirs: Content): Promise<string[]> {
  if (theirs.size > MANIFEST_BYTES) return [];
  const stated = readChecksums(String(await theirs.bytes())).lines;
  return [...readChecksums(String(await ours.bytes())).lines].flatMap(([name, { digest }]) => {
    const other = stated.get(name)?.digest;
    return other?.length === digest.length && other !== digest ? name : [];
  });
}
