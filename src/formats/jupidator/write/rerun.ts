import { error, type Finding, isError } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import type { OnConflict } from '../../../release/release.js';
import { conflictFinding } from '../../shared/conflicts.js';
import { downloadUrl, EVERYWHERE, filesOf, type Version } from '../updatelist/list.js';
import { isSamePayload } from './changes.js';
import { History } from './history.js';
import type { Payload } from './payloads.js';
import type { Position } from './position.js';
import { type PlanInput, planSections } from './sections.js';

interface Rerun {
  /** The payloads that the listed entry names as this release's own. */
  readonly shipped: ReadonlySet<Payload>;
  /** True if the existing entry must be replaced. */
  readonly replace: boolean;
  readonly conflict?: Finding;
}

/** Compares this build with the entry that its version already has. */
export function compareWithListed(
  planInput: PlanInput,
  { below, above }: Position,
  listed: Version,
  where: { baseurl: string; urlOf(payload: Payload): string; onConflict: OnConflict },
): Rerun {
  const { baseurl, onConflict } = where;
  const named = new Map(filesOf(listed).map((file) => [downloadUrl(baseurl, file), file]));
  const shipped = new Set(planInput.payloads.filter((payload) => named.has(where.urlOf(payload))));
  const altered = [...shipped].filter((payload) => {
    const file = named.get(where.urlOf(payload));
    return file && !isSamePayload({ ...file, compress: payload.compress }, payload, true);
  });

  // Tags that a later version introduced are ignored, since this version's entry could not have had
  // a section for them.
  const tagsOf = (versions: readonly Version[]) =>
    new Set(versions.flatMap((it) => it.sections.map(({ tag }) => tag)));
  const [earlier, later] = [tagsOf([...below, listed]), tagsOf(above)];
  const differences = planSections({
    ...planInput,
    versions: [...below, listed],
    everything: false,
    rerun: true,
    relist: () => false,
  })
    .filter(({ tag }) => tag === EVERYWHERE || earlier.has(tag) || !later.has(tag))
    .flatMap(({ tag, changes }) => changes.map(({ path }) => ({ tag, path })));
  if (altered.length + differences.length === 0) return { shipped, replace: false };

  const place = listed.node.at();
  const paths = listOf(
    [...new Set([...altered, ...differences].map(({ path }) => path))],
    'and',
    3,
  );
  const message = `The list already has version ${listed.name}, and this build differs from it in ${paths}.`;
  // The result still names the shipped assets, so that `on-conflict: keep` can fetch their
  // published bytes and plan again.
  const conflict = (text: string, remedy: string) => ({
    shipped,
    replace: false,
    conflict: error(text, remedy, place),
  });
  const finding = conflictFinding(onConflict, { message, place });
  if (finding && (isError(finding) || altered.length === 0))
    return { shipped, replace: false, conflict: finding };
  if (finding) {
    return conflict(
      `${message} The listed bytes are not at hand, so they cannot be kept.`,
      'Use --on-conflict replace, or release a new version.',
    );
  }

  const urls = new Set(altered.map((payload) => where.urlOf(payload)));
  const histories = new Map(
    [...new Set(differences.map(({ tag }) => tag))].map((tag) => [tag, new History(above, tag)]),
  );
  const reused = above.some((version) =>
    filesOf(version).some((file) => urls.has(downloadUrl(baseurl, file))),
  );
  if (
    above.length > 0 &&
    (reused || differences.some(({ tag, path }) => !histories.get(tag)?.winners.has(path)))
  ) {
    return conflict(
      `${message} Newer versions build on those files, so they cannot be replaced.`,
      'Use --on-conflict keep, or release a new version.',
    );
  }
  return { shipped, replace: true };
}
