import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const inRepository = (folder: string): boolean =>
  existsSync(join(folder, '.git')) || (dirname(folder) !== folder && inRepository(dirname(folder)));

/** The output of a git command, or undefined when there is no git, no repository or no answer. */
function git(cwd: string, ...args: string[]): Promise<string | undefined> {
  if (!inRepository(cwd)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    execFile('git', args, { cwd, maxBuffer: Infinity }, (failure, stdout) => {
      resolve(failure ? undefined : stdout.trim());
    });
  });
}

const lines = (output: string | undefined) => (output ? output.split(/\r?\n/) : []);

/** The tags, less those of commits made after `tag` was: a later backport must not change its past. */
export async function gitTagsUpTo(cwd: string, tag: string): Promise<string[]> {
  // Of the two commit dates, a plain tag has the first and an annotated one the second.
  const format =
    '%(refname:strip=2) %(creatordate:unix) %(committerdate:unix)%(*committerdate:unix)';
  const rows = lines(await git(cwd, 'tag', `--format=${format}`)).map((line) => line.split(' '));
  const made = Number(rows.find(([name]) => name === tag)?.[1] ?? Infinity);
  return rows.flatMap(([name = '', , committed]) => (Number(committed) > made ? [] : name));
}

export const gitTagsAtHead = async (cwd: string): Promise<string[]> =>
  lines(await git(cwd, 'tag', '--points-at', 'HEAD'));

export const gitRoot = (cwd: string): Promise<string | undefined> =>
  git(cwd, 'rev-parse', '--show-toplevel');

export async function gitCommitOfTag(
  cwd: string,
  tag: string,
): Promise<{ id: string; time: Date } | undefined> {
  const format = ['--no-show-signature', '--format=%H %ct'];
  const output = await git(cwd, 'log', '-1', ...format, `refs/tags/${tag}`, '--');
  const [id, seconds] = output?.split(' ') ?? [];
  return id && seconds ? { id, time: new Date(Number(seconds) * 1000) } : undefined;
}

export interface GitRemote {
  readonly host: string;
  /** `owner/name`, or a longer path on GitLab. */
  readonly repository: string;
  /** The web address of the server, without any credentials that the remote has. */
  readonly serverUrl: string;
}

export async function gitRemote(cwd: string): Promise<GitRemote | undefined> {
  const address = await git(cwd, 'config', '--get', 'remote.origin.url');
  const spelled = address?.replace(/^([^/]+@[^/:]+):/, 'ssh://$1/') ?? '';
  if (!URL.canParse(spelled)) return undefined;
  const url = new URL(spelled);
  const repository = url.pathname.replace(/^\/+|(\.git)?\/*$/g, '');
  if (!url.hostname || !repository.includes('/')) return undefined;
  const serverUrl = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return { host: url.hostname, repository, serverUrl };
}
