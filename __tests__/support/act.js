import { execFile } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { parse } from 'yaml';
import { listen } from './folder-server.js';
import { gitIn } from './history.js';
import { freePorts } from './ports.js';
import { makeProject, readTree } from './project.js';
import { DIST, nodeOf } from './runner.js';
import { ownText } from './validators.js';

/** Returns the files of this repository that a runner needs to start the action. */
export const actionFiles = () => ({
  'action.yml': ownText('action.yml'),
  'package.json': ownText('package.json'),
  ...Object.fromEntries([...readTree(DIST)].map(([name, bytes]) => [`dist/${name}`, bytes])),
});

const uploadFiles = () => ({
  'action.yml': { inputs: { name: {}, path: {} }, runs: { using: 'node24', main: 'main.mjs' } },
  'main.mjs': ownText('__tests__/support/act-upload.js'),
});

/** The jobs use the tools of this machine, so an action that sets one up has nothing to do. */
const idleFiles = () => ({
  'action.yml': { runs: { using: 'node24', main: 'main.js' } },
  'main.js': '',
});

function localCopyOf(action) {
  if (action.startsWith('waybill-action/waybill@')) return makeProject(actionFiles());
  if (action.startsWith('actions/upload-artifact@')) return makeProject(uploadFiles());
  if (action.startsWith('actions/setup-')) return makeProject(idleFiles());
  throw new Error(`act would have to download ${action}. Give it a stand-in here.`);
}

/** Returns the flags that keep every job on this machine, and take every action from a folder. */
function offlineFlags({ jobs }) {
  const steps = Object.values(jobs).flatMap((job) => job.steps);
  // act does the checkout itself.
  const isRemote = (uses) => uses && !/^(\.\/|actions\/checkout@)/.test(uses);
  const actions = new Set(steps.map(({ uses }) => uses).filter(isRemote));
  const labels = new Set(JSON.stringify(jobs).match(/\b(ubuntu|macos|windows)-[\w.-]+/g));
  return [
    ...[...actions].map((it) => `--local-repository=${it}=${localCopyOf(it).root}`),
    ...[...labels].map((it) => `--platform=${it}=-self-hosted`),
    ...['--action-offline-mode', '--pull=false', '--container-daemon-socket=-'],
    ...['--no-cache-server', '--cache-server-addr=127.0.0.1', '--artifact-server-addr=127.0.0.1'],
  ];
}

/** Starts a proxy that lets nothing through, and lists what was asked of it. */
async function startClosedProxy() {
  const asked = [];
  function refuse({ url, socket }) {
    asked.push(url);
    socket.destroy();
  }
  const proxy = await listen(refuse);
  proxy.listener.on('connect', refuse);
  const exempt = '127.0.0.1,localhost,.localhost';
  return {
    ...proxy,
    asked,
    env: { http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: exempt },
  };
}

/** Sorts act's JSON log into what the run's page would show. */
function readLog(stdout) {
  const entries = stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  const commands = (...names) => entries.filter(({ command }) => names.includes(command));
  return {
    log: entries.map(({ msg }) => msg.trimEnd()).join('\n'),
    jobs: entries.filter((it) => it.jobResult).map((it) => `${it.jobID} ${it.jobResult}`),
    outputs: Object.fromEntries(commands('set-output').map(({ name, arg }) => [name, arg])),
    annotations: commands('error', 'warning', 'notice').map(({ command, kvPairs, arg }) => ({
      severity: command,
      ...kvPairs,
      message: arg,
    })),
    summary: commands('summary')
      .map(({ content }) => content)
      .join(''),
  };
}

/**
 * Commits `files` to a new repository, and lets act run `workflow` there, without Docker. `job` has
 * the variables that name the forge, and its token. `programs` are shell scripts for the PATH.
 * `onCommit` gets the id of the job's commit.
 */
export async function runAct(
  workflow,
  { event, payload = {}, job, files = {}, secrets = {}, programs = {}, flags = [], onCommit },
) {
  const repository = makeProject({ ...files, '.github/workflows/test.yml': workflow });
  const home = makeProject({ 'event.json': JSON.stringify(payload) });
  for (const [name, script] of Object.entries(programs)) {
    home.write({ [`bin/${name}`]: `#!/bin/sh -e\n${script}\n` });
    chmodSync(home.path(`bin/${name}`), 0o755);
  }
  const git = (command) => gitIn(repository, command.split(' '));
  git('init -q -b main');
  git('-c core.looseCompression=0 add -A');
  git('-c user.name=a -c user.email=a@example.org commit -q -m First');
  if (payload.ref?.startsWith('refs/tags/')) git(`update-ref ${payload.ref} HEAD`);
  onCommit?.(git('rev-parse HEAD'));

  const { GITHUB_TOKEN, ...variables } = job;
  const each = (flag, values) => Object.entries(values).map((it) => `${flag}=${it.join('=')}`);
  const [port] = await freePorts(1);
  const args = [
    ...[event, '--json', `--eventpath=${home.path('event.json')}`],
    ...offlineFlags(parse(workflow)),
    ...[`--artifact-server-port=${port}`, `--artifact-server-path=${home.path('artifacts')}`],
    ...each('--env', variables),
    ...each('--secret', { GITHUB_TOKEN, ...secrets }),
    ...flags,
  ];
  const proxy = await startClosedProxy();
  const env = {
    // act runs an action with the first Node on the PATH, whichever one action.yml names.
    PATH: [home.path('bin'), dirname(nodeOf(24)), process.env.PATH].join(delimiter),
    HOME: home.root,
    ACT_DISABLE_VERSION_CHECK: '1',
    DOCKER_HOST: `unix://${home.path('no-docker.sock')}`,
    ...proxy.env,
  };
  const options = { cwd: repository.root, env, maxBuffer: Infinity };
  const { code, stdout, stderr } = await new Promise((resolve) => {
    execFile('act', args, options, (failure, stdout, stderr) =>
      resolve({ code: failure?.code ?? 0, stdout, stderr }),
    );
  });
  await proxy.close();
  expect(proxy.asked).toEqual([]);
  const run = readLog(stdout);
  if (run.jobs.length === 0) throw new Error(`act ran no job:\n${stdout}${stderr}`);
  return { code, ...run };
}

/** Works like `runAct`, but throws with the log unless every job succeeds. */
export async function passAct(workflow, options) {
  const run = await runAct(workflow, options);
  if (run.code !== 0) throw new Error(`act exited with ${run.code}:\n${run.log}`);
  return run;
}
