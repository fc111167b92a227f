import { error, isError, UserError, warning } from '../../io/findings.js';
import { ConcurrentWriteError, WaitForOtherJob } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import { listOf } from '../../io/wording.js';
import type { ReleaseDetails } from '../connection.js';
import type { Access } from '../contract.js';
import type { GithubApi } from './api.js';
import { ReleaseJson } from './releases.js';

// GitHub allows several drafts for one tag, and may not list a new draft at once. So parallel jobs
// can each end up creating a draft.

/**
 * A job that discovers an older draft uploads its files to that draft too. This run waits at least
 * this long for such a job, and longer for large files.
 */
const LEAST_PATIENCE_MS = 15_000;
const SLOWEST_BYTES_PER_MS = (2 * MIB) / 1000;
const MOST_PATIENCE_MS = 300_000;
const POLL_MS = 3000;

const filesBeyond = ({ assets }: ReleaseJson, names: ReadonlySet<string>) =>
  assets.filter(({ name }) => !names.has(name));

/** Deals with the drafts that have the same tag as the release that is being published. */
export class OtherDrafts {
  /** The ids of the drafts that this run has created. */
  readonly #created = new Set<number>();
  readonly #firstSeen = new Map<number, number>();

  constructor(
    private readonly api: GithubApi,
    private readonly access: Access,
  ) {}

  created({ id }: ReleaseJson): void {
    this.#created.add(id);
  }

  /**
   * Reports other drafts that have files besides `names`. If the release is about to become public,
   * this waits for their jobs and then fails. Otherwise it only warns.
   */
  check(
    listed: readonly ReleaseJson[],
    kept: ReleaseJson,
    names: ReadonlySet<string>,
    publishing: boolean,
  ): void {
    const fuller = draftsBeside(listed, kept).filter((it) => filesBeyond(it, names).length > 0);
    if (publishing && this.access.writes) {
      if (fuller.some(({ id }) => id < kept.id))
        throw new ConcurrentWriteError('Another job has made this draft too', 0);
      for (const draft of fuller) this.#awaitJob(draft);
    }
    const findings = fuller.map((draft) =>
      (publishing ? error : warning)(
        `${this.api.address.label} has another draft of ${draft.tag_name} (id ${draft.id}), with ${listOf(filesBeyond(draft, names).map(({ name }) => name))}, which this release lacks.`,
        'Run the job that made those files again, and it adds them to this release; or delete that draft. To avoid this, let one job publish all the files, with the artifacts input.',
      ),
    );
    if (findings.some(isError)) throw new UserError(findings);
    this.access.findings.add(findings);
  }

  /**
   * Deletes duplicate drafts left by a lost response or a second job: those that this run created,
   * and those with this release's title and notes. A draft that a person wrote, or that has other
   * files, stays. Returns true if a draft was deleted.
   */
  async removeStrays(
    listed: readonly ReleaseJson[],
    kept: ReleaseJson,
    details: ReleaseDetails,
    ours: ReadonlySet<string>,
  ): Promise<boolean> {
    const strays = new Set([...this.#created].filter((id) => id !== kept.id));
    for (const { id, name, body } of draftsBeside(listed, kept)) {
      if (name === details.title && (body ?? '') === (await details.notes())) strays.add(id);
    }
    let removed = false;
    for (const id of strays) {
      // The listing may be out of date, so the draft is read again: a published release must never
      // be deleted.
      const now = await this.api.find(ReleaseJson, `/releases/${id}`);
      if (!now?.draft || filesBeyond(now, ours).length > 0) continue;
      await this.api.remove(`/releases/${id}`);
      this.access.network.say(`GitHub: deleted a leftover draft of ${kept.tag_name}.`);
      removed = true;
    }
    return removed;
  }

  #awaitJob({ id, assets }: ReleaseJson): void {
    const now = this.access.network.clock.now();
    const seen = this.#firstSeen.get(id) ?? now;
    this.#firstSeen.set(id, seen);
    const bytes = assets.reduce((sum, { size }) => sum + size, 0);
    const patience = Math.min(LEAST_PATIENCE_MS + bytes / SLOWEST_BYTES_PER_MS, MOST_PATIENCE_MS);
    if (now - seen < patience)
      throw new WaitForOtherJob(
        'Another job may still be moving its files from its own draft',
        POLL_MS,
      );
  }
}

/**
 * Returns the other drafts with the tag of `kept`. A draft that is listed twice is taken from its
 * first occurrence.
 */
function draftsBeside(listed: readonly ReleaseJson[], kept: ReleaseJson): ReleaseJson[] {
  const drafts = listed.filter(
    (it) => it.draft && it.tag_name === kept.tag_name && it.id !== kept.id,
  );
  return [...new Map(drafts.toReversed().map((it) => [it.id, it])).values()];
}

/**
 * Picks the tag's published release, or else its oldest draft, so that parallel jobs all pick the
 * same release.
 */
export function chooseRelease(
  releases: readonly ReleaseJson[],
  tag: string,
): ReleaseJson | undefined {
  return releases
    .filter((it) => it.tag_name === tag)
    .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
}
