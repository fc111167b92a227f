import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Findings, warning } from './findings.js';
import { isWithin } from './paths.js';

/** Describes the CI job in which git runs, and collects the warnings about git's failures. */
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

/**
 * Whether the repository is the CI job's own checkout and can be trusted. A pull request could
 * bring a git config that runs programs.
 */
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
 * Runs git and returns its output, or undefined if there is no repository or the command fails. A
 * failure adds a warning, unless the cause is that `revision` does not exist.
 */
export async function git(
  cwd: string,
  context: GitContext,
  args: readonly string[],
  revision?: string,
): Promise<string | undefined> {
  const root = repositoryOf(cwd);
  if (root === undefined) return undefined;
  // In a container, another user owns the checkout, and git reads it only if --git-dir names it.
  // Setting safe.directory on the command line would need git 2.38.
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

/**
 * Lists the tags, except those whose commits are newer than `tag`. Otherwise a later backport would
 * change what a rerun sees as the previous version.
 */
export async function gitTagsUpTo(
  cwd: string,
  tag: string,
  context: GitContext,
): Promise<string[]> {
  // Exactly one of the two committer dates is printed: the first for a lightweight tag, and the
  // second for an annotated tag.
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

/** Returns a commit's id and time. `ref` is `HEAD`, a full ref name or a commit id. */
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

/**
 * Whether `commit` is an ancestor of `other`. Also returns false if a shallow checkout lacks either
 * commit.
 */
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
  /** The repository's path, which is `owner/name` or, on GitLab, a longer path with subgroups. */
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
