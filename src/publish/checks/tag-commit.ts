import type { ForgeTag } from '../../destinations/connection.js';
import { movedTarget } from '../../destinations/forge/tags.js';
import { type Finding, notice, userError, warning } from '../../io/findings.js';
import { gitHead } from '../../io/git.js';
import { listOf, shortCommit } from '../../io/wording.js';
import type { BuildContext } from '../build-context.js';
import type { Changes } from '../compare/changes.js';
import type { Settings } from '../plan/settings.js';
import type { ConnectedDestination } from '../read/state.js';

/** Warns if the tag will not point to the commit that the files were built from. */
export async function checkTagCommit(
  context: BuildContext,
  { destination, forge }: ConnectedDestination,
  { state: { release: stored }, assets, details }: Changes,
): Promise<Finding[]> {
  const { project, release, environment } = context;
  const { rolling } = project.config.release;
  const head = async () => (await gitHead(project.workspace.root, context))?.id;
  const ownRepository = destination.repository === project.forge?.repository;
  const { commit } = details;

  if (
    forge &&
    !stored?.public &&
    !ownRepository &&
    commit === undefined &&
    (await forge.tag.commit()) === undefined
  ) {
    const message = `${destination.label} shows no tag ${project.tag}, and no commit for it is known. A forge that makes the tag puts it on its default branch.`;
    return [notice(message, 'To choose the branch or commit, set target.')];
  }
  if (
    forge &&
    (rolling || !stored?.public) &&
    commit !== undefined &&
    commit === environment.commit &&
    !details.commitIsGiven
  ) {
    const checkout = await head();
    if (checkout === undefined || checkout === commit) return [];
    if (!rolling && (await forge.tag.commit()) !== undefined) return [];
    const message = `The tag ${project.tag} is put at the job's commit ${shortCommit(commit)}, but the checkout is at ${shortCommit(checkout)}.`;
    return [
      warning(
        message,
        rolling
          ? "Build from the job's commit."
          : `To tag what was built, set target to ${checkout}.`,
      ),
    ];
  }

  const replaced = assets.filter(
    ({ asset, other }) => asset.role === 'file' && other && !other.pending,
  );
  if (rolling || !stored?.public || replaced.length === 0) return [];
  const built = (await head()) ?? environment.commit;
  const tagged =
    (ownRepository && built !== undefined ? await forge?.tag.commit() : undefined) ??
    release.commit;
  if (built === undefined || tagged === undefined || built === tagged) return [];
  return [
    warning(
      `The new ${listOf(replaced.map(({ asset }) => asset.name))} will come from commit ${shortCommit(built)}, but the tag ${project.tag} stays at ${shortCommit(tagged)}.`,
      'Build from the tag, or release a new version. For a nightly, set rolling.',
    ),
  ];
}

/**
 * Checks the branch or commit at which a missing tag will be created: the user's `target`, or the
 * target of an existing draft.
 */
export async function checkTarget(
  { project, destination }: Settings,
  tag: ForgeTag,
  { state: { release: stored }, details }: Changes,
): Promise<Finding[]> {
  const { target } = destination.details;
  const { commit } = details;
  const isMadeElsewhere =
    stored?.target !== undefined && commit !== undefined && stored.target !== commit;
  if (stored?.public || (target === undefined && !isMadeElsewhere)) return [];
  const tagged = await tag.commit();
  if (tagged !== undefined) {
    if (target === undefined || tagged.startsWith(target) || project.config.release.rolling)
      return [];
    const message = `The tag ${project.tag} exists at ${shortCommit(tagged)}, so the target ${target} is not used.`;
    return [notice(message, 'A target counts only for a tag that is missing.')];
  }
  if (target !== undefined) {
    if (!(await tag.lacks(target))) return [];
    throw userError(
      `${destination.label} has no branch or commit ${target} to make the tag ${project.tag} at.`,
      'Correct target, or push that branch first.',
    );
  }
  const old = stored?.target ?? '';
  const moves = movedTarget({ name: stored?.title ?? null, target_commitish: old }, details);
  const message = moves
    ? `The draft was started at ${shortCommit(old)}, and its tag is now made at this job's commit ${shortCommit(moves)}.`
    : `The draft makes the tag ${project.tag} at ${old}, which may not be this job's commit ${shortCommit(commit ?? '')}.`;
  return [warning(message, 'To choose the commit, set target.')];
}
