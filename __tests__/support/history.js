import { execFileSync } from 'node:child_process';

export const gitIn = ({ root }, args, input) =>
  execFileSync('git', args, { cwd: root, input, encoding: 'utf8', stdio: 'pipe' }).trim();

/**
 * Makes a git history in a project, with one process. Each commit is a message, or an object with
 * `message` and any of `tag`, `path` (the file that it changes) and `merges` (an earlier commit's
 * number, counted from 1).
 */
export function makeHistory(project, commits) {
  const stream = commits.map((given, i) => {
    const { message, tag, path = 'file', merges } = given.message ? given : { message: given };
    return [
      'commit refs/heads/main',
      `mark :${i + 1}`,
      `committer a <a@example.org> ${1_700_000_000 + i} +0000`,
      `data ${Buffer.byteLength(message)}\n${message}`,
      ...(merges ? [`merge :${merges}`] : []),
      `M 644 inline ${path}\ndata ${String(i).length}\n${i}`,
      ...(tag ? [`reset refs/tags/${tag}\nfrom :${i + 1}`] : []),
      '',
    ].join('\n');
  });
  gitIn(project, ['init', '-q', '-b', 'main']);
  gitIn(project, ['fast-import', '--quiet'], stream.join('\n'));
  return project;
}
