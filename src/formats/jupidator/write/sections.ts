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
  /** The versions to build on, from the lowest release up. */
  readonly versions: readonly Version[];
  readonly release: number;
  readonly newestFirst: boolean;
  /** List every file, and every removal there has ever been. */
  readonly everything: boolean;
  /** The last of `versions` is this release's own entry. */
  readonly rerun?: boolean;
  /** Payloads to list in any case. */
  relist(payload: Payload): boolean;
}

/** What is the same everywhere goes under `all`. Each tag then gets what its machines need beside that. */
export function planSections(planInput: PlanInput): PlannedSection[] {
  const { architects, versions, release, newestFirst, everything } = planInput;
  const entries = [...new Set(planInput.payloads.map(({ entry }) => entry))];
  const tagsOf = new Map(entries.map((entry) => [entry, architects.tagsFor(entry)]));
  const isGeneral = (entry: InstallEntry) => tagsOf.get(entry)?.includes(EVERYWHERE) ?? false;
  const sections: PlannedSection[] = [];

  for (const tag of [EVERYWHERE, ...architects.tags]) {
    const reaches = (entry: InstallEntry) => isGeneral(entry) || tagsOf.get(entry)?.includes(tag);
    // The machines of a new tag have had another until now, and may have any of its files.
    const unknown = tag !== EVERYWHERE && architects.newTags.has(tag) && versions.length > 0;
    const history = new History(versions, unknown ? undefined : tag);
    if (tag !== EVERYWHERE) history.record(sections[0]?.changes ?? [], release);
    const own = (payload: Payload) => tag === EVERYWHERE || !isGeneral(payload.entry);
    const overridden = new Set(unknown ? tagPaths(versions) : []);
    const changes = changesFor({
      history,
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

/** Of two files for one path, the one for the narrower platform counts. */
function resolveOverlaps(payloads: readonly Payload[]): Payload[] {
  const byPath = new Map<string, Payload>();
  const beaten = new Set<Payload>();
  for (const payload of payloads.toSorted((a, b) => narrowness(a.entry) - narrowness(b.entry))) {
    for (const path of payload.members ?? [payload.path]) {
      const other = byPath.get(path);
      byPath.set(path, payload);
      if (!other) continue;
      beaten.add(other);
      // With an archive, the order of unpacking would decide, and that differs from client to client.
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
