import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { marked } from 'marked';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { makeProject } from './project.js';
import { runAction } from './runner.js';
import { isWaybillStep, ownText } from './validators.js';

/**
 * Returns the files that a page shows: each YAML block whose first line is a comment with its path.
 */
export const filesOfPage = (page) =>
  Object.fromEntries(
    marked
      .lexer(ownText(page))
      .filter(({ lang }) => lang === 'yaml')
      .map(({ text }) => [/^# (\S+\.yml)\n/.exec(text)?.[1], `${text}\n`])
      .filter(([path]) => path),
  );

/** Fills in each `${{ a.b }}`. One without a value is a mistake in the workflow. */
const expand = (value, contexts) =>
  String(value).replace(/\$\{\{ (.*?) \}\}/g, (whole, path) => {
    const found = path.split('.').reduce((it, key) => it?.[key], contexts);
    if (found === undefined) throw new Error(`${whole} has no value`);
    return found;
  });

const expandAll = (values = {}, contexts) =>
  Object.fromEntries(Object.entries(values).map(([key, it]) => [key, expand(it, contexts)]));

const combinations = ({ include, ...axes } = {}) =>
  include ??
  Object.entries(axes).reduce(
    (rows, [key, values]) => rows.flatMap((row) => values.map((it) => ({ ...row, [key]: it }))),
    [{}],
  );

/**
 * Collects an artifact's files as actions/upload-artifact does, for paths that all start in one
 * folder.
 */
function artifactOf(workspace, lines) {
  const patterns = lines.trim().split('\n');
  const folder = posix.dirname(patterns[0]);
  const paths = globSync(patterns, { cwd: workspace.root });
  return Object.fromEntries(paths.map((it) => [posix.relative(folder, it), workspace.bytes(it)]));
}

function shellOutputs(script, env) {
  const runner = makeProject({ output: '' });
  execFileSync('bash', ['-ec', script], {
    cwd: runner.root,
    stdio: 'ignore',
    env: { PATH: process.env.PATH, ...env, GITHUB_OUTPUT: runner.path('output') },
  });
  const lines = runner.text('output').trim().split('\n');
  return Object.fromEntries(lines.map((it) => it.split('=')));
}

function expectToStart({ on }, { GITHUB_EVENT_NAME: event, GITHUB_REF_NAME: ref }) {
  expect(Object.keys(on)).toContain(event);
  if (event === 'push')
    expect((on.push.tags ?? on.push.branches).some((it) => ref.startsWith(it.split('*')[0]))).toBe(
      true,
    );
}

/**
 * Runs the one workflow among a repository's files, each job in a fresh folder, and returns the log
 * of its Waybill steps. A `run` step with an `id` really runs, for its outputs. For any other,
 * `build(command, matrix, workspace)` gives the files that it leaves. `outputs` has the outputs of
 * other actions, by the step's id.
 */
export async function runWorkflow(repository, { env, artifacts, secrets, build, outputs }) {
  const path = Object.keys(repository).find((it) => it.startsWith('.github/workflows/'));
  const workflow = parse(repository[path]);
  expectToStart(workflow, env);
  artifacts?.reset();
  let log = '';
  for (const job of Object.values(workflow.jobs)) {
    for (const matrix of combinations(job.strategy?.matrix)) {
      const workspace = makeProject({}, env);
      const contexts = { github: { sha: env.GITHUB_SHA }, matrix, secrets, steps: {} };
      for (const step of job.steps) {
        const inputs = expandAll(step.with, contexts);
        const variables = expandAll(step.env, contexts);
        const command =
          step.run &&
          expand(step.run, contexts).replace(/"([^"]*)\$(\w+)"/g, (whole, start, name) =>
            name in variables ? start + variables[name] : whole,
          );
        if (isWaybillStep(step)) {
          expect(job.permissions).toMatchObject({ contents: 'write' });
          const result = await runAction(workspace, { inputs, env: variables });
          if (result.code !== 0) throw new Error(`A step of ${path} failed:\n${result.output}`);
          contexts.steps[step.id] = result;
          log += result.output;
        } else if (step.uses?.startsWith('actions/checkout@')) workspace.write(repository);
        else if (step.uses?.startsWith('actions/upload-artifact@'))
          await artifacts.seed(inputs.name, artifactOf(workspace, inputs.path));
        else if (command && step.id)
          contexts.steps[step.id] = { outputs: shellOutputs(command, env) };
        else if (command) workspace.write(build(command, matrix, workspace) || {});
        else if (step.id) contexts.steps[step.id] = { outputs: outputs?.[step.id] };
      }
    }
  }
  return log;
}
