import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Findings, warning } from './findings.js';
import { isWithin } from './paths.js';

/** The job that git runs in, and where to report that it has failed. */
export interface GitContext {
  readonly environment: { readonly pullRequest: boolean; readonly workspace?: string | undefined };
  readonly findings: Findings;
}

/** git exits with this when a key or a revision does not exist, and with 128 when it fails. */
const NO_ANSWER = 1;

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** A pull request's checkout could bring a git config that runs programs. */
function isOwnCheckout(root: string, context: GitContext): boolean {
  const { workspace, pullRequest } = context.environment;
  if (pullRequest || workspace === undefined || !existsSync(workspace)) return false;
  return isWithin(realpathSync(workspace), realpathSync(root));
}

function run(cwd: string, args: readonly string[]) {
  return new Promise<{ failure: ExecFileException | null; stdout: string; stderr: string }>(
    (resolve) => {
      execFile('git', args, { cwd, maxBuffer: Infinity }, (failure, stdout, stderr) => {
        resolve({ failure, stdout, stderr });
      });
    },
  );
}

function failureWarning(root: string, failure: ExecFileException, stderr: string) {
  const [reason = ''] = stderr.replace(/^(fatal|error): /, '').split(/\.?\r?\n/);
  const absent = failure.code === 'ENOENT';
  return warning(
    `git cannot read the repository in ${root} (${absent ? 'git is not installed' : reason}). Without its tags and commit times, a rerun may generate different files.`,
    absent
      ? 'Install git, or set SOURCE_DATE_EPOCH and give --previous.'
      : stderr.includes('safe.directory')
        ? `If you trust that folder, run: git config --global --add safe.directory ${root}`
        : 'Repair the checkout, or set SOURCE_DATE_EPOCH and give --previous.',
  );
}

/**
 * The output of a git command, or undefined when there is no repository or no answer. A `revision`
 * that does not exist is no failure.
 */
async function git(
  cwd: string,
  context: GitContext,
  args: readonly string[],
  revision?: string,
): Promise<string | undefined> {
  const root = repositoryOf(cwd);
  if (root === undefined) return undefined;
  // In a container the checkout is another user's, and git reads it only if it is named.
  // Before 2.38, git ignores safe.directory on the command line.
  const named = isOwnCheckout(root, context)
    ? [`--git-dir=${join(root, '.git')}`, `--work-tree=${root}`]
    : [];
  const { failure, stdout, stderr } = await run(cwd, [...named, ...args]);
  if (!failure) return stdout.trim();
  const probe = revision && (await run(cwd, [...named, 'rev-parse', '-q', '--verify', revision]));
  if ((probe ? probe.failure : failure)?.code !== NO_ANSWER)
    context.findings.add(failureWarning(root, failure, stderr));
  return undefined;
}

const lines = (output: string | undefined) => (output ? output.split(/\r?\n/) : []);

/** The tags, less those of commits made after `tag` was: a later backport must not change its past. */
export async function gitTagsUpTo(
  cwd: string,
  tag: string,
  context: GitContext,
): Promise<string[]> {
  // Of the two commit dates, a plain tag has the first and an annotated one the second.
  const format =
    '%(refname:strip=2) %(creatordate:unix) %(committerdate:unix)%(*committerdate:unix)';
  const rows = lines(await git(cwd, context, ['tag', `--format=${format}`])).map((line) =>
    line.split(' '),
  );
  const made = Number(rows.find(([name]) => name === tag)?.[1] ?? Infinity);
  return rows.flatMap(([name = '', , committed]) => (Number(committed) > made ? [] : name));
}

export const gitTagsAtHead = async (cwd: string, context: GitContext): Promise<string[]> =>
  lines(await git(cwd, context, ['tag', '--points-at', 'HEAD'], 'HEAD'));

export const gitRoot = (cwd: string, context: GitContext): Promise<string | undefined> =>
  git(cwd, context, ['rev-parse', '--show-toplevel']);

export const gitCommitOfTag = (cwd: string, tag: string, context: GitContext) =>
  gitCommit(cwd, `refs/tags/${tag}`, context);

export const gitHead = (cwd: string, context: GitContext) => gitCommit(cwd, 'HEAD', context);

/** `ref` is `HEAD`, a full ref or a commit's id. */
export async function gitCommit(
  cwd: string,
  ref: string,
  context: GitContext,
): Promise<{ id: string; time: Date } | undefined> {
  const format = ['--no-show-signature', '--format=%H %ct', '--end-of-options'];
  const output = await git(cwd, context, ['log', '-1', ...format, ref, '--'], `${ref}^{commit}`);
  const [id, seconds] = output?.split(' ') ?? [];
  return id && seconds ? { id, time: new Date(Number(seconds) * 1000) } : undefined;
}

/** False also where a shallow checkout lacks one of them. */
export async function gitIsAncestor(
  cwd: string,
  commit: string,
  other: string,
  context: GitContext,
): Promise<boolean> {
  const quiet = { ...context, findings: context.findings.fork() };
  return (
    (await git(cwd, quiet, ['merge-base', '--is-ancestor', '--end-of-options', commit, other])) !==
    undefined
  );
}

export interface GitRemote {
  readonly host: string;
  /** `owner/name`, or a longer path on GitLab. */
  readonly repository: string;
  /** The web address of the server, without any credentials that the remote has. */
  readonly serverUrl: string;
}

export async function gitRemote(cwd: string, context: GitContext): Promise<GitRemote | undefined> {
  const address = await git(cwd, context, ['config', '--get', 'remote.origin.url']);
  const spelled = address?.replace(/^([^/]+@[^/:]+):/, 'ssh://$1/') ?? '';
  if (!URL.canParse(spelled)) return undefined;
  const url = new URL(spelled);
  const repository = url.pathname.replace(/^\/+|(\.git)?\/*$/g, '');
  if (!url.hostname || !repository.includes('/')) return undefined;
  const serverUrl = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return { host: url.hostname, repository, serverUrl };
}
