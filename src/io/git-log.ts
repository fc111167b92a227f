import { git, type GitContext } from './git.js';

export interface LoggedCommit {
  readonly id: string;
  readonly subject: string;
  readonly body: string;
}

/**
 * Lists the commits of a range such as `v1..v2`, newest first and without merges. With `paths`,
 * only commits that touch them are listed. Returns undefined if git fails.
 */
export async function gitLog(
  cwd: string,
  range: string,
  paths: readonly string[],
  context: GitContext,
): Promise<LoggedCommit[] | undefined> {
  // These options undo whatever the user's git config says about the log's form.
  const form = [
    '--no-show-signature',
    '--no-follow',
    '--encoding=UTF-8',
    '--format=%H%n%s%n%b',
    '-z',
  ];
  const choice = ['--no-merges', '--full-history', '--topo-order', '--end-of-options', range];
  const output = await git(cwd, context, ['log', ...form, ...choice, '--', ...paths]);
  return output
    ?.split('\0')
    .filter(Boolean)
    .map((record) => {
      const [id = '', subject = '', ...body] = record.split('\n');
      return { id, subject, body: body.join('\n') };
    });
}

/** Whether the checkout is a shallow clone that lacks some commits of a range. */
export async function gitLacksCommits(
  cwd: string,
  range: string,
  context: GitContext,
): Promise<boolean> {
  if ((await git(cwd, context, ['rev-parse', '--is-shallow-repository'])) !== 'true') return false;
  // Where a shallow clone's history is cut off, git shows commits that have no parent.
  const args = ['rev-list', '--max-parents=0', '--end-of-options', range, '--'];
  return (await git(cwd, context, args)) !== '';
}
