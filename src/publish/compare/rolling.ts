import type {
  Destination,
  ReleaseDetails,
  StoredAsset,
  StoredRelease,
} from '../../destinations/contract.js';
import { error, type Finding, Refusal, warning } from '../../io/findings.js';
import { gitCommitOfTag, gitIsAncestor } from '../../io/git.js';
import type { Asset } from '../../release/release.js';
import type { PublishContext } from '../context.js';
import { stagedName } from './assets.js';

// A rolling release is one release, such as `nightly`, that each run makes anew.

/** What a rolling release needs beside its new files. */
export interface RollingChanges {
  /** The assets that this run did not make. */
  readonly obsolete: readonly StoredAsset[];
  /** The commit that the tag moves to. */
  readonly moveTo: string | undefined;
}

/** Why a run that has been overtaken must leave the release alone, if it has been. */
export async function overtaken(context: PublishContext): Promise<Finding | undefined> {
  const { project, client, destination, release, environment } = context;
  const commit = environment.commit ?? release.commit;
  if (!project.config.release.rolling || commit === undefined) return undefined;
  const { root } = project.workspace;
  const tagged = client.gitTag
    ? await client.gitTag.commit()
    : (await gitCommitOfTag(root, project.tag, context))?.id;
  if (tagged === undefined || tagged === commit) return undefined;
  const isOlder =
    (await gitIsAncestor(root, commit, tagged, context)) ||
    (await client.gitTag?.isOlder(commit, tagged));
  if (!isOlder) return undefined;
  return warning(
    `This run is from commit ${commit.slice(0, 12)}, which is older than that of the tag ${project.tag} (${tagged.slice(0, 12)}), so it changes nothing at ${destination.label}.`,
    'Run the job on the newest commit.',
  );
}

export async function compareRolling(
  { project, client, destination, findings }: PublishContext,
  stored: StoredRelease | undefined,
  assets: readonly Asset[],
  { commit, commitIsGiven }: ReleaseDetails,
): Promise<RollingChanges> {
  if (!project.config.release.rolling) return { obsolete: [], moveTo: undefined };
  if (stored?.public && stored.immutable)
    throw new Refusal(immutableRolling(project.tag, destination, error));
  const ours = new Set(assets.flatMap(({ name }) => [name, stagedName(name)]));
  const obsolete = stored?.assets.filter(({ name }) => !ours.has(name)) ?? [];
  const tagged = await client.gitTag?.commit();
  if (tagged === undefined || tagged === commit) return { obsolete, moveTo: undefined };
  const isKnown = commit !== undefined && !commitIsGiven;
  if (isKnown && client.gitTag?.move) return { obsolete, moveTo: commit };
  const cause = isKnown
    ? `${destination.label} cannot move a tag without losing its release`
    : `This job's commit is not known at ${destination.label}`;
  findings.add(
    warning(
      `${cause}, so ${project.tag} stays at ${tagged.slice(0, 12)}, and its source archives with it.`,
      `To move it, run "git push --force origin HEAD:refs/tags/${project.tag}" in a step before this one.`,
    ),
  );
  return { obsolete, moveTo: undefined };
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
