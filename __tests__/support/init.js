import { execFileSync } from 'node:child_process';
import { parse } from 'yaml';
import { schemaProblems, workflowProblems } from './validators.js';

/** Runs init, and checks everything that must be true for any project. */
export async function init(project, args = []) {
  const { written, findings, code } = await project.json(['init', ...args]);
  expect(code).toBe(0);
  const [config, workflow] = written.map(project.text);
  expect(schemaProblems(config)).toEqual([]);
  if (written[1] !== '.gitlab-ci.yml') expect(await workflowProblems(workflow)).toEqual([]);
  await project.succeed(['lint', '--config', written[0]]);
  const said = findings.map(({ message }) => message).join('\n');
  return { written, findings, said, config: parse(config), workflow: parse(workflow) };
}

export const commandsOf = ({ jobs }) =>
  Object.values(jobs).flatMap(({ steps }) => steps.flatMap(({ run }) => run ?? []));

export function inGit(project, remote, tags = []) {
  const git = (...args) => execFileSync('git', args, { cwd: project.root, stdio: 'pipe' });
  git('init');
  git('remote', 'add', 'origin', remote);
  if (tags.length > 0) {
    git(
      '-c',
      'user.name=a',
      '-c',
      'user.email=a@example.org',
      'commit',
      '--allow-empty',
      '-m',
      'a',
    );
  }
  for (const tag of tags) git('tag', tag);
  return project;
}
