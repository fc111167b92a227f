import { error, isError, UserError, warning } from '../../io/findings.js';
import { WaitForOtherJob, ConcurrentWriteError } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import { listOf } from '../../io/wording.js';
import type { Access, ReleaseDetails } from '../contract.js';
import type { GithubApi } from './api.js';
import type { ReleaseJson } from './releases.js';

// GitHub lets drafts share a tag, and may not list a new one at once. So jobs can each make their own.

/** A job that finds an older draft sends its files there too. It gets this long, and more for large files. */
const LEAST_PATIENCE_MS = 15_000;
const SLOWEST_BYTES_PER_MS = (2 * MIB) / 1000;
const MOST_PATIENCE_MS = 300_000;
const POLL_MS = 3000;

const filesBeyond = ({ assets }: ReleaseJson, names: ReadonlySet<string>) =>
  assets.filter(({ name }) => !names.has(name));

/** The other drafts of one tag. */
export class OtherDrafts {
  /** Those that this run has made, by id. */
  readonly #created = new Set<number>();
  readonly #firstSeen = new Map<number, number>();

  constructor(
    private readonly api: GithubApi,
    private readonly access: Access,
  ) {}

  created({ id }: ReleaseJson): void {
    this.#created.add(id);
  }

  /** Keeps a release with these `names` from going public while another draft has further files. */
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
   * Deletes the drafts that a lost reply or a second job has left: this run's own, and those with
   * our title and notes. A person's draft stays, and so does one with other files. True if any went.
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
      // The listing may be behind, and a published release must never go.
      const now = await this.api.find<ReleaseJson>(`/releases/${id}`);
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

/** Each once, as the first of the listings has it. */
function draftsBeside(listed: readonly ReleaseJson[], kept: ReleaseJson): ReleaseJson[] {
  const drafts = listed.filter(
    (it) => it.draft && it.tag_name === kept.tag_name && it.id !== kept.id,
  );
  return [...new Map(drafts.toReversed().map((it) => [it.id, it])).values()];
}

/** The tag's published release, else its oldest draft, so that all jobs agree on one. */
export function chooseRelease(
  releases: readonly ReleaseJson[],
  tag: string,
): ReleaseJson | undefined {
  return releases
    .filter((it) => it.tag_name === tag)
    .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
}
