import { notice } from '../../io/findings.js';
import { gitHead } from '../../io/git.js';
import { shortCommit } from '../../io/wording.js';
import type { BuildContext } from '../build-context.js';
import type { ConnectedDestination } from '../read/state.js';

/**
 * Whether an earlier commit has already released this version. A job that takes its tag from the
 * version file runs on every push, and has nothing to do until the version changes. On the tagged
 * commit itself the run goes on, so that a rerun can finish the release.
 */
export async function isAlreadyReleased(
  context: BuildContext & ConnectedDestination & { readonly fileNames: readonly string[] },
): Promise<boolean> {
  const { project, release, destination, releases, forge, environment } = context;
  if (project.config.release.rolling) return false;
  const built = (await gitHead(project.workspace.root, context))?.id ?? environment.commit;
  const isOwnRepository = destination.repository === project.forge?.repository;
  const tagged = (isOwnRepository ? await forge?.tag.commit() : undefined) ?? release.commit;
  if (built === undefined || tagged === undefined || built === tagged) return false;
  if (!(await releases.find(context.fileNames))?.public) return false;
  context.findings.add(
    notice(
      `${project.tag} was released to ${destination.label} from commit ${shortCommit(tagged)}, so this run changes nothing there.`,
      'Raise the version to make a new release.',
    ),
  );
  return true;
}
