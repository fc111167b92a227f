import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { makeProject } from './project.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const DIST = process.env.WAYBILL_DIST ?? join(ROOT, 'dist');

/** Returns the binary of Node 20 or 24, which `npm test` installs. */
export const nodeOf = (major) =>
  join(
    ROOT,
    `__tests__/runtimes/node_modules/node${major}/bin`,
    process.platform === 'win32' ? 'node.exe' : 'node',
  );

/**
 * A child process gets only these variables of this machine, so that it sees nothing of the CI job
 * that runs the tests.
 */
const MACHINE = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => /^(PATH|SYSTEMROOT|TEMP|TMP|TMPDIR)$/i.test(name)),
);

/** Starts Node. `ended` gives `{ code, output }`. */
export function startNode(args, { cwd, env = {}, node = process.execPath }) {
  const child = spawn(node, args, {
    cwd,
    env: { ...MACHINE, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  return { child, ended: once(child, 'close').then(([code]) => ({ code, output })) };
}

/** Starts the built command line in a project. `flags` are Node's own. */
export const startCli = (project, args, { env, node, flags = [] } = {}) =>
  startNode([...flags, join(DIST, 'cli.js'), ...args.split(' ')], {
    cwd: project.root,
    env: { ...project.env, ...env },
    node,
  });

const ADD_MASK = /^::add-mask::(.*)\r?\n/gm;

/** Runs the built action as the runner does. `event` is the payload. */
export async function runAction(
  project,
  { inputs = {}, env = {}, node, event = {}, dist = DIST } = {},
) {
  const runner = makeProject({ output: '', summary: '', 'event.json': JSON.stringify(event) });
  const declared = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8')).inputs;
  // The runner hands the job's token over as an input, and not as a variable.
  const { GITHUB_TOKEN: token = '', ...variables } = project.env;
  const defaults = Object.entries(declared).map(([name, it]) => [
    name,
    name === 'token' ? token : (it.default ?? ''),
  ]);
  const given = Object.entries({ ...Object.fromEntries(defaults), ...inputs });
  const result = await startNode([join(dist, 'action.js')], {
    cwd: project.root,
    node,
    env: {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: project.root,
      GITHUB_OUTPUT: runner.path('output'),
      GITHUB_STEP_SUMMARY: runner.path('summary'),
      GITHUB_EVENT_PATH: runner.path('event.json'),
      RUNNER_TEMP: runner.root,
      ...Object.fromEntries(
        given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
      ),
      ...variables,
      ...env,
    },
  }).ended;
  const outputs = [...runner.text('output').matchAll(/^([\w-]+)<<(\S+)\r?\n(.*?)\r?\n\2$/gms)];
  return {
    code: result.code,
    // The runner takes these commands out of the log.
    output: result.output.replace(ADD_MASK, ''),
    masked: Array.from(result.output.matchAll(ADD_MASK), (it) => decodeURIComponent(it[1])),
    outputs: Object.fromEntries(outputs.map((it) => [it[1], it[3]])),
    summary: runner.text('summary'),
  };
}

/** Returns the variables of a job that a pushed tag has started. */
export const pushOf = (tag) => ({ GITHUB_EVENT_NAME: 'push', GITHUB_REF: `refs/tags/${tag}` });
