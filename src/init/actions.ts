import { posix } from 'node:path';
import { globBase } from '../io/workspace.js';
import { ACTION, INSTALL_COMMAND } from '../release/own-version.js';
import { CARGO, type Machine, NODE_IMAGE, TARGET } from './build.js';
import {
  configFlags,
  configOf,
  lintCommands,
  linuxCommands,
  manifestsOf,
  type Setup,
  toolCommands,
  uploadsOf,
} from './setup.js';
import { flowList, indented, type Lines, scalar, textOf } from './yaml-text.js';

const ADD_BUILD = '# Add the steps that build the project here.';

/** Escapes text, so that no part of it is read as a `${{ }}` expression. */
const withoutExpressions = (text: string) => text.replaceAll('${{', () => "${{ '${{' }}");
const value = (text: string) => scalar(withoutExpressions(text));

/** actions/upload-artifact stores paths below the deepest folder that its globs share. */
function sharedFolder(globs: readonly string[]): string {
  const [first = [], ...others] = globs.map((it) => globBase(it).split('/'));
  const parts = first.findIndex((name, i) => others.some((it) => it[i] !== name));
  return first.slice(0, parts < 0 ? undefined : parts).join('/') || '.';
}

function uses(action: string, ...inputs: Lines[]): Lines {
  const given = indented(inputs);
  return [`- uses: ${action}`, given.length > 0 && indented('with:', given)];
}

const listInput = (name: string, items: readonly string[]): Lines => [
  `${name}: |`,
  indented(items),
];

const run = (command: string): string[] =>
  /^[ -~\n]*$/.test(command) && command.includes('\n')
    ? ['- run: |', ...indented(indented(withoutExpressions(command).split('\n')))]
    : [`- run: ${value(command)}`];

const secretsOf = (names: readonly string[] = []) =>
  names.map((it) => `${it}: \${{ secrets.${it} }}`);

const withEnv = (lines: readonly string[]) => lines.length > 0 && indented('env:', indented(lines));

const NO_CACHE = '# A release is built without a cache, which other runs could have written.';

/**
 * Returns the steps that install the build's tools. `older` picks action versions that run without
 * node24, which Gitea's and Forgejo's runners may lack.
 */
function toolSteps({ build, folder }: Setup, older: boolean): Lines {
  const { java, node, nodeFile, toolchain } = build;
  return [
    java &&
      uses(
        `actions/setup-java@${older ? 'v4' : 'v5'}`,
        'distribution: temurin',
        java.length > 1
          ? listInput('java-version', java.map(String))
          : `java-version: ${java.join()}`,
      ),
    node !== undefined &&
      !older &&
      uses(
        'actions/setup-node@v6',
        nodeFile
          ? `node-version-file: ${value(posix.join(folder, nodeFile.path))}`
          : `node-version: ${node}`,
        `package-manager-cache: false ${NO_CACHE}`,
      ),
    toolchain === 'go' &&
      uses(
        `actions/setup-go@${older ? 'v5' : 'v6'}`,
        'go-version: stable',
        `cache: false ${NO_CACHE}`,
      ),
    toolchain === 'python' &&
      (older
        ? run('echo PIP_BREAK_SYSTEM_PACKAGES=1 >> "$GITHUB_ENV"')
        : uses('actions/setup-python@v6', "python-version: '3.x'")),
  ];
}

const withMatrix = (line: string) =>
  line
    .replaceAll(TARGET, () => '${{ matrix.target }}')
    .replaceAll(CARGO, () => '${{ matrix.cargo }}');

function buildSteps({ build, folder }: Setup, inMatrix = false): Lines {
  const where = folder !== '.' && `  working-directory: ${value(folder)}`;
  const steps = inMatrix
    ? build.commands.map((it) => run(it).map(withMatrix))
    : linuxCommands(build, 'GITHUB_REF_NAME').map(run);
  if (steps.length === 0) return ADD_BUILD;
  return [steps.map((it) => [it, where]), withEnv(secretsOf(build.secrets))];
}

function matrixRows(machines: readonly Machine[]): string[] {
  const usesCross = machines.some((it) => it.needsCross);
  return machines.map(({ runner, target, needsCross }) => {
    const cargo = usesCross ? `, cargo: ${needsCross ? 'cross' : 'cargo'}` : '';
    return `- { runner: ${runner}, target: ${target}${cargo} }`;
  });
}

const matrixKeys = (machines: readonly Machine[]): Lines => [
  'strategy:',
  indented('matrix:', indented('include:', indented(matrixRows(machines)))),
  'runs-on: ${{ matrix.runner }}',
  ['defaults:', '  run:', '    shell: bash'],
];

const job = (name: string, keys: Lines, ...steps: Lines[]) =>
  indented(`${name}:`, indented(keys, 'steps:', indented(steps)));

const triggers = ({ tags }: Setup) => [
  'name: Waybill',
  '',
  'on:',
  '  push:',
  `    tags: ${flowList(tags)}`,
  '  pull_request:',
];
const READ_ONLY = ['', 'permissions:', '  contents: read'];
const MAY_WRITE = ['permissions:', '  contents: write'];
const ON_PULL_REQUEST = "if: github.event_name == 'pull_request'";
const ON_TAG = "if: github.event_name == 'push'";
const IN_ENVIRONMENT =
  'environment: release # It can hold the secrets, and limit who may use them.';
const ALL_TAGS = 'fetch-depth: 0 # The tags tell the previous version.';
const ONE_AT_A_TIME = [
  '# One release at a time. Only one more can wait: push tags one by one.',
  'concurrency:',
  indented('group: waybill', 'cancel-in-progress: false'),
];

export function github(setup: Setup): string {
  const { commands, libraries } = setup.build;
  const runner = 'runs-on: ubuntu-latest';
  const checkout = (more?: Lines) =>
    uses('actions/checkout@v6', 'persist-credentials: false', more);
  const config = configOf(setup);
  const waybill = (more?: Lines) => uses(ACTION, config && `config: ${value(config)}`, more);
  const built = uploadsOf(setup);
  const apart = setup.hasBuildJob && commands.length > 0;
  const matrix = apart ? setup.build.matrix : undefined;
  const buildReadsSecrets = Boolean(setup.build.secrets?.length);
  const publishReadsSecrets = setup.secrets.length > 0 || (!apart && buildReadsSecrets);
  const build = [
    libraries && [
      run(`sudo apt-get update && sudo apt-get install --yes ${libraries.join(' ')}`),
      matrix && "  if: runner.os == 'Linux'",
    ],
    matrix?.some((it) => it.needsCross) && [
      run('cargo install cross --locked'),
      "  if: matrix.cargo == 'cross'",
    ],
    toolSteps(setup, false),
    buildSteps(setup, matrix !== undefined),
  ];
  return textOf(
    triggers(setup),
    READ_ONLY,
    '',
    'jobs:',
    job(
      'lint',
      [ON_PULL_REQUEST, runner],
      checkout(),
      waybill(),
      setup.manifests.length > 0 && waybill(listInput('manifests', manifestsOf(setup))),
    ),
    '',
    apart && [
      job(
        'build',
        [ON_TAG, matrix ? matrixKeys(matrix) : runner, buildReadsSecrets && IN_ENVIRONMENT],
        checkout(),
        build,
        uses(
          'actions/upload-artifact@v7',
          matrix ? 'name: built-${{ matrix.target }}' : 'name: built',
          '# All that the config names. artifacts-path below is the folder that these share.',
          listInput('path', built),
          'if-no-files-found: error',
        ),
      ),
      '',
    ],
    job(
      'publish',
      [
        apart ? 'needs: build' : ON_TAG,
        runner,
        publishReadsSecrets && IN_ENVIRONMENT,
        MAY_WRITE,
        ONE_AT_A_TIME,
      ],
      checkout(ALL_TAGS),
      !apart && build,
      waybill(
        apart && [
          `artifacts: built${matrix ? '-*' : ''}`,
          `artifacts-path: ${value(sharedFolder(built))}`,
        ],
      ),
      withEnv(secretsOf(setup.secrets)),
    ),
  );
}

/**
 * Returns the workflow for Gitea and Forgejo. Their runners may lack node24 and the artifact
 * service, so a single job builds and runs the command line.
 */
export function gitea(setup: Setup, label: string, hasPermissions: boolean): string {
  const runner = [`runs-on: ${label} # One of your runner's labels.`, `container: ${NODE_IMAGE}`];
  const checkout = (more?: Lines) =>
    uses('actions/checkout@v4', 'persist-credentials: false', more);
  return textOf(
    triggers(setup),
    hasPermissions && READ_ONLY,
    '',
    'jobs:',
    job('lint', [ON_PULL_REQUEST, runner], checkout(), lintCommands(setup).map(run)),
    '',
    job(
      'publish',
      [ON_TAG, runner, hasPermissions && MAY_WRITE, ONE_AT_A_TIME],
      checkout(ALL_TAGS),
      toolCommands(setup.build).map(run),
      toolSteps(setup, true),
      buildSteps(setup),
      run(INSTALL_COMMAND),
      run(['waybill publish', ...configFlags(setup)].join(' ')),
      withEnv(['GITEA_TOKEN: ${{ github.token }}', ...secretsOf(setup.secrets)]),
    ),
  );
}
