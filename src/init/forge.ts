import type { Context } from '../ci/context.js';
import { notice, UsageError } from '../io/findings.js';
import type { GitRemote } from '../io/git.js';
import { quote, suggest } from '../io/wording.js';
import { forgeOfRemote } from '../release/forge.js';
import { type ForgeName, WORKFLOWS } from './workflows.js';

const FORGES = Object.keys(WORKFLOWS) as ForgeName[];

export function chooseForge(
  named: string | undefined,
  remote: GitRemote | undefined,
  { findings }: Context,
): ForgeName {
  if (named !== undefined) {
    const forge = FORGES.find((it) => it === named.toLowerCase());
    if (forge) return forge;
    throw new UsageError(`There is no forge ${quote(named)}.`, suggest(named, FORGES));
  }
  if (!remote) return 'github';
  const kind = forgeOfRemote(remote)?.kind;
  if (kind === 'gitea') return /forgejo|codeberg/.test(remote.host) ? 'forgejo' : 'gitea';
  if (kind) return kind;
  const message = `The name ${remote.host} does not tell which forge it is, so GitHub is assumed.`;
  findings.add(notice(message, 'For another, delete the workflow and run init with --forge.'));
  return 'github';
}
