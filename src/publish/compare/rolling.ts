import type { Environment } from '../../ci/environment.js';
import type { ReleaseDetails, StoredAsset, StoredRelease } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { isCommitId } from '../../destinations/forge/tags.js';
import { error, type Finding, UserError, userError, warning } from '../../io/findings.js';
import { gitCommitOfTag, gitIsAncestor } from '../../io/git.js';
import { shortCommit } from '../../io/wording.js';
import type { Asset, Release } from '../../release/release.js';
import { stagedName } from '../read/comparer.js';
import type { LatestInput } from './latest.js';

// A rolling release is a single release, such as `nightly`, whose files and tag are replaced by
// each run.

/** The changes that a rolling release needs besides its uploads. */
export interface RollingChanges {
  /** The assets to remove, because this run did not make them. */
  readonly obsolete: readonly StoredAsset[];
  /** Moves the tag to this run's commit. The function is missing if the tag stays where it is. */
  readonly moveTag?: () => Promise<void>;
}

/**
 * Whether a rolling release's tag is already at a newer commit than this run's. If so, this adds a
 * warning, and the run must leave the release alone.
 */
export async function isOvertaken(
  context: LatestInput & { readonly release: Release; readonly environment: Environment },
): Promise<boolean> {
  const { project, forge, destination, release, environment } = context;
  const commit = environment.commit ?? release.commit;
  if (!project.config.release.rolling || commit === undefined) return false;
  const { root } = project.workspace;
  const tagged = forge
    ? await forge.tag.commit()
    : (await gitCommitOfTag(root, project.tag, context))?.id;
  if (tagged === undefined || tagged === commit) return false;
  const isOlder =
    (await gitIsAncestor(root, commit, tagged, context)) ||
    (await forge?.tag.isOlder(commit, tagged));
  if (!isOlder) return false;
  context.findings.add(
    warning(
      `This run is from commit ${shortCommit(commit)}, which is older than that of the tag ${project.tag} (${shortCommit(tagged)}), so it changes nothing at ${destination.label}.`,
      'Run the job on the newest commit.',
    ),
  );
  return true;
}

export async function compareRolling(
  { project, forge, destination, findings }: LatestInput,
  stored: StoredRelease | undefined,
  assets: readonly Asset[],
  { commit }: ReleaseDetails,
): Promise<RollingChanges> {
  if (!project.config.release.rolling) return { obsolete: [] };
  if (stored?.public && stored.immutable)
    throw new UserError(immutableRolling(project.tag, destination, error));
  if (stored?.public && stored.prerelease === false && /^\d.*\./.test(project.version)) {
    const message = `${project.tag} is published at ${destination.label} as a stable version, which must not change once people have it.`;
    throw userError(message, 'Give a rolling release a tag such as nightly, or leave rolling out.');
  }
  if (
    project.config.files.length > 0 &&
    !assets.some(({ role }) => role === 'file') &&
    stored?.assets.length
  ) {
    const message = `No file was built, so this run would only empty ${project.tag} at ${destination.label}.`;
    throw userError(message, 'Check the build, and optional under files.');
  }
  const ours = new Set(assets.flatMap(({ name }) => [name, stagedName(name)]));
  const obsolete = stored?.assets.filter(({ name }) => !ours.has(name)) ?? [];
  const tagged = await forge?.tag.commit();
  if (tagged === undefined || tagged === commit) return { obsolete };
  const isKnown = commit !== undefined && isCommitId(commit);
  const move = forge?.tag.move;
  if (isKnown && move) return { obsolete, moveTag: () => move(commit) };
  const cause = isKnown
    ? `${destination.label} cannot move a tag without losing its release`
    : `This job's commit is not known at ${destination.label}`;
  findings.add(
    warning(
      `${cause}, so ${project.tag} stays at ${shortCommit(tagged)}, and its source archives with it.`,
      `To move it, run "git push --force origin HEAD:refs/tags/${project.tag}" in a step after this one.`,
    ),
  );
  return { obsolete };
}

export const immutableRolling = (
  tag: string,
  { label }: Destination,
  report: typeof error,
): Finding =>
  report(
    `${tag} is immutable at ${label}, so it cannot be a rolling release.`,
    'Give each build its own tag, such as nightly-2026-01-05, and leave rolling out.',
  );
