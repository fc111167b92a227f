import { error, type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { ReleaseDetails } from '../contract.js';
import type { GithubApi } from './api.js';
import type { ReleaseJson } from './releases.js';

// GitHub lets drafts share a tag, and may not list a new one at once. So jobs can each make their own.

/** The drafts of the same tag as `kept`, each once. */
export function otherDrafts(listed: readonly ReleaseJson[], kept: ReleaseJson): ReleaseJson[] {
  const drafts = listed.filter(
    (it) => it.draft && it.tag_name === kept.tag_name && it.id !== kept.id,
  );
  return [...new Map(drafts.toReversed().map((it) => [it.id, it])).values()];
}

/** The files of a draft that would be missing from a release with these names. */
const filesBeyond = ({ assets }: ReleaseJson, names: ReadonlySet<string>) =>
  assets
    .filter(({ name, state }) => state === 'uploaded' && !names.has(name))
    .map(({ name }) => name);

/** `publishing` makes it an error, since the release would go public without those files. */
export function checkOtherDrafts(
  label: string,
  drafts: readonly ReleaseJson[],
  names: ReadonlySet<string>,
  publishing: boolean,
): Finding[] {
  return drafts.flatMap((draft) => {
    const lacking = filesBeyond(draft, names);
    if (lacking.length === 0) return [];
    return (publishing ? error : warning)(
      `${label} has another draft of ${draft.tag_name} (id ${draft.id}), with ${listOf(lacking)}, which this release lacks.`,
      'Run the job that made those files again, and it adds them to this release; or delete that draft. To avoid this, let one job publish all the files, with the artifacts input.',
    );
  });
}

/**
 * Deletes the drafts that a lost reply or a second job has left: those that this run has `created`,
 * and those with our own title and notes. A person's draft stays, and so does one with other files.
 * Returns how many are gone.
 */
export async function removeStrayDrafts(
  api: GithubApi,
  { drafts, created }: { drafts: readonly ReleaseJson[]; created: readonly number[] },
  details: ReleaseDetails,
  names: ReadonlySet<string>,
): Promise<number> {
  const strays = new Set(created);
  for (const { id, name, body } of drafts) {
    if (name === details.title && (body ?? '') === (await details.notes())) strays.add(id);
  }
  let removed = 0;
  for (const id of strays) {
    // The listing may be behind, and a published release must never go.
    const now = await api.find<ReleaseJson>(`/releases/${id}`);
    if (!now?.draft || !now.assets.every(({ name }) => names.has(name))) continue;
    await api.remove(`/releases/${id}`);
    removed++;
  }
  return removed;
}
