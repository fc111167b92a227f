import type { Context } from '../../ci/context.js';
import type { Project } from '../../config/project.js';
import { notice, userError, warning } from '../../io/findings.js';
import { gitCommitOfTag, gitHead, gitTagsUpTo } from '../../io/git.js';
import { gitLacksCommits, gitLog } from '../../io/git-log.js';
import { forwardSlashes } from '../../io/paths.js';
import { count, listOf } from '../../io/wording.js';
import { formatCommits, MOST_COMMITS, withoutExcluded } from '../../release/commit-notes.js';
import type { CommitNotes } from '../../release/release.js';
import { releaseLine, stableReleases } from '../../release/version.js';
import { releaseCommit } from './pack.js';

const FETCH_ALL =
  'Fetch all commits and tags: give actions/checkout fetch-depth: 0, or on GitLab set GIT_DEPTH: 0.';

/** Finds the tag of this product's previous release. Returns undefined for a first release. */
async function findStart(project: Project, context: Context): Promise<string | undefined> {
  const { workspace, previous, config } = project;
  const names = await gitTagsUpTo(
    workspace.root,
    config.release.rolling ? '' : project.tag,
    context,
  );
  const tags = names.filter((it) => it !== project.tag).map((tag) => ({ tag }));
  // A rolling release has no version to go by, so it lists what is new since the last stable one.
  if (previous === undefined && config.release.rolling)
    return stableReleases(tags, project)[0]?.tag;
  if (previous === undefined) return undefined;
  const named = tags.find(({ tag }) => tag === project.previousAsGiven);
  const found = named ?? releaseLine(tags, project).find(({ version }) => version === previous);
  if (found) return found.tag;
  // A tag that the user names counts even if it is newer than this release's.
  const given = project.previousAsGiven;
  if (given !== undefined && (await gitCommitOfTag(workspace.root, given, context))) return given;
  throw userError(
    `The commit notes start at version ${previous}, and this checkout has no tag for it.`,
    FETCH_ALL,
    config.commitNotes?.at(),
  );
}

/** Lists the commits since the previous release, if `commit-notes` is on. */
export async function findCommitNotes(
  project: Project,
  context: Context,
): Promise<CommitNotes | undefined> {
  const { root } = project.workspace;
  const options = project.config.commitNotes;
  if (!options) return undefined;
  const place = options.at();
  // If the tag does not exist yet, HEAD is where it will be made.
  const end = (await releaseCommit(project, context)) ?? (await gitHead(root, context));
  if (!end)
    throw userError('Commit notes need a git checkout, and this is none.', FETCH_ALL, place);
  const since = await findStart(project, context);
  const range = since === undefined ? end.id : `refs/tags/${since}..${end.id}`;
  if (await gitLacksCommits(root, range, context)) {
    const lacking = since === undefined ? 'the previous release' : `the commits since ${since}`;
    throw userError(
      `Commit notes need ${lacking}, which this shallow clone lacks.`,
      FETCH_ALL,
      place,
    );
  }
  const logged = await gitLog(root, range, options.paths.map(forwardSlashes), context);
  if (!logged)
    throw userError('git cannot list the commits.', 'Keep paths inside the repository.', place);
  const commits = withoutExcluded(logged, options);
  if (logged.length === 0 && options.paths.length > 0) {
    const message = `No commit${since === undefined ? '' : ` since ${since}`} touches ${listOf(options.paths, 'or')}.`;
    context.findings.add(
      warning(message, "Paths start at the config's folder.", options.at('paths')),
    );
  }
  if (commits.length > MOST_COMMITS) {
    const message = `The notes list the newest ${MOST_COMMITS} of ${count(commits.length, 'commit')}.`;
    context.findings.add(notice(message, 'To list fewer, set exclude or previous.', place));
  }
  return { text: formatCommits(commits, options), count: commits.length, since };
}
