import { userError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { InstallEntry } from '../schema.js';
import type { Architects } from '../updatelist/architects.js';
import { EVERYWHERE, type Version } from '../updatelist/list.js';
import { type Change, changesFor } from './changes.js';
import { History } from './history.js';
import type { Payload } from './payloads.js';

export interface PlannedSection {
  readonly tag: string;
  readonly changes: readonly Change[];
}

export interface PlanInput {
  readonly payloads: readonly Payload[];
  readonly architects: Architects;
  /** The earlier versions that the new entry builds on, sorted from the lowest release. */
  readonly versions: readonly Version[];
  readonly release: number;
  readonly newestFirst: boolean;
  /** True to list every file and repeat every past removal, instead of listing only the changes. */
  readonly everything: boolean;
  /** The withdrawn entries that some clients have taken, and which the new entry must undo. */
  readonly stranded: readonly Version[];
  /** True if the last item of `versions` is this release's own entry. */
  readonly rerun?: boolean;
  /** Whether a payload must be listed even if it has not changed. */
  relist(payload: Payload): boolean;
}

/**
 * Plans the sections of an entry. Changes common to all platforms go in `<arch name="all">`, and
 * each platform's section holds only its own changes.
 */
export function planSections(planInput: PlanInput): PlannedSection[] {
  const { architects, versions, release, newestFirst, everything } = planInput;
  const entries = [...new Set(planInput.payloads.map(({ entry }) => entry))];
  const tagsOf = new Map(entries.map((entry) => [entry, architects.tagsFor(entry)]));
  const isGeneral = (entry: InstallEntry) => tagsOf.get(entry)?.includes(EVERYWHERE) ?? false;
  const sections: PlannedSection[] = [];

  for (const tag of [EVERYWHERE, ...architects.tags]) {
    const reaches = (entry: InstallEntry) => isGeneral(entry) || tagsOf.get(entry)?.includes(tag);
    // The machines of a new tag used another tag until now, so they may have any of that tag's
    // files.
    const unknown = tag !== EVERYWHERE && architects.newTags.has(tag) && versions.length > 0;
    const history = new History(versions, unknown ? undefined : tag);
    if (tag !== EVERYWHERE) history.record(sections[0]?.changes ?? [], release);
    const own = (payload: Payload) => tag === EVERYWHERE || !isGeneral(payload.entry);
    const overridden = new Set(unknown ? tagPaths(versions) : []);
    const changes = changesFor({
      history,
      strandedHistories: planInput.stranded.map(
        (_, last) => new History(planInput.stranded.slice(0, last + 1), unknown ? undefined : tag),
      ),
      release,
      newestFirst,
      payloads: resolveOverlaps(planInput.payloads.filter(({ entry }) => reaches(entry))),
      entries: entries.filter(reaches),
      anywhere:
        tag === EVERYWHERE && architects.tags.length > 0
          ? new History(versions, undefined)
          : history,
      relist: (payload) =>
        own(payload)
          ? everything || unknown || planInput.relist(payload)
          : overridden.has(payload.path),
      removeAgain: unknown || everything,
      rerun: planInput.rerun ?? false,
    });
    const removed = new Set(
      sections[0]?.changes.filter(({ kind }) => kind === 'rm').map(({ path }) => path),
    );
    sections.push({
      tag,
      changes: changes.filter(({ kind, path }) => kind !== 'rm' || !removed.has(path)),
    });
  }
  return sections;
}

const tagPaths = (versions: readonly Version[]) =>
  versions.flatMap(({ sections }) =>
    sections
      .filter(({ tag }) => tag !== EVERYWHERE)
      .flatMap(({ actions }) => actions.map(({ path }) => path)),
  );

const narrowness = ({ os, arch, architect }: InstallEntry) =>
  architect ? 3 : Number(!!os) + Number(!!os && !!arch);

/**
 * If two entries install a file at the same path, the entry for the more specific platform wins.
 */
function resolveOverlaps(payloads: readonly Payload[]): Payload[] {
  const byPath = new Map<string, Payload>();
  const beaten = new Set<Payload>();
  for (const payload of payloads.toSorted((a, b) => narrowness(a.entry) - narrowness(b.entry))) {
    for (const path of payload.members ?? [payload.path]) {
      const other = byPath.get(path);
      byPath.set(path, payload);
      if (!other) continue;
      beaten.add(other);
      // An overlap with an archive is an error, because the order of unpacking would decide and
      // that order differs between clients.
      if (!other.members && !payload.members && narrowness(other.entry) < narrowness(payload.entry))
        continue;
      const message = `${quote(path)} is installed both from ${other.entry.from} and from ${payload.entry.from}.`;
      throw userError(
        message,
        'Leave it out of one of them with exclude.',
        payload.entry.at('from'),
      );
    }
  }
  return payloads.filter((payload) => !beaten.has(payload));
}
