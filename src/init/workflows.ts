import { posix } from 'node:path';
import { globBase } from '../io/workspace.js';
import { ACTION, GITLAB_COMPONENT_URL, INSTALL_COMMAND } from '../release/own-version.js';
import { type Build, globFor, NODE_IMAGE } from './build.js';
import { indented, type Lines, scalar, textOf } from './yaml-text.js';

interface Setup {
  readonly build: Build;
  /** The project's folder, from the repository's root. */
  readonly folder: string;
  readonly configName: string;
  /** The build can have a job of its own, with no right to write, and hand its files over. */
  readonly handsOver: boolean;
  /** Documents to lint that the config does not name, from the project's folder. */
  readonly manifests: readonly string[];
}

const ADD_BUILD = '# Add the steps that build the project here.';

/** A value in which nothing is an expression. */
const value = (text: string) => scalar(text.replaceAll('${{', () => "${{ '${{' }}"));

const shellWord = (text: string) =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** Undefined where Waybill finds it by itself. */
function configOf({ folder, configName }: Setup): string | undefined {
  const path = posix.join(folder, configName);
  return /^waybill\.ya?ml$/.test(path) ? undefined : path;
}

function configFlags(setup: Setup): string[] {
  const config = configOf(setup);
  return config === undefined ? [] : ['--config', shellWord(config)];
}

const globsFromRoot = ({ folder }: Setup, globs: readonly string[]) =>
  globs.map((it) => posix.join(globFor(folder), it));

const manifestsOf = (setup: Setup) => globsFromRoot(setup, setup.manifests.map(globFor));

const lintCommands = (setup: Setup) => [
  INSTALL_COMMAND,
  ['waybill lint', ...configFlags(setup)].join(' '),
  ...(setup.manifests.length > 0
    ? [['waybill lint', ...manifestsOf(setup).map(shellWord)].join(' ')]
    : []),
];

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

const run = (command: string) => `- run: ${value(command)}`;

function buildSteps({ build, folder }: Setup): Lines {
  const where = folder !== '.' && `  working-directory: ${value(folder)}`;
  return build.commands.length > 0 ? build.commands.map((it) => [run(it), where]) : ADD_BUILD;
}

const job = (name: string, keys: Lines, ...steps: Lines[]) =>
  indented(`${name}:`, indented(keys, 'steps:', indented(steps)));

const TRIGGERS = [
  'name: Waybill',
  '',
  'on:',
  '  push:',
  "    tags: ['v*', '[0-9]*']",
  '  pull_request:',
];
const READ_ONLY = ['', 'permissions:', '  contents: read'];
const MAY_WRITE = ['permissions:', '  contents: write'];
const ON_PULL_REQUEST = "if: github.event_name == 'pull_request'";
const ON_TAG = "if: github.event_name == 'push'";
const ALL_TAGS = 'fetch-depth: 0 # The tags tell the previous version.';
const ONE_AT_A_TIME = [
  '# One release at a time. Only one more can wait: push tags one by one.',
  'concurrency:',
  indented('group: waybill', 'cancel-in-progress: false'),
];

function github(setup: Setup): string {
  const { java, node, commands, files } = setup.build;
  const runner = 'runs-on: ubuntu-latest';
  const checkout = (more?: Lines) =>
    uses('actions/checkout@v6', 'persist-credentials: false', more);
  const config = configOf(setup);
  const waybill = (more?: Lines) => uses(ACTION, config && `config: ${value(config)}`, more);
  const build = [
    java !== undefined &&
      uses('actions/setup-java@v5', 'distribution: temurin', `java-version: ${java}`),
    node !== undefined && uses('actions/setup-node@v6', `node-version: ${node}`),
    buildSteps(setup),
  ];
  const built = globsFromRoot(setup, files);
  const apart = setup.handsOver && commands.length > 0;
  return textOf(
    TRIGGERS,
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
        [ON_TAG, runner],
        checkout(),
        build,
        uses(
          'actions/upload-artifact@v7',
          'name: built',
          '# All that the config names. artifacts-path below is the folder that these share.',
          listInput('path', built),
          'if-no-files-found: error',
        ),
      ),
      '',
    ],
    job(
      'publish',
      [apart ? 'needs: build' : ON_TAG, runner, MAY_WRITE, ONE_AT_A_TIME],
      checkout(ALL_TAGS),
      !apart && build,
      waybill(apart && ['artifacts: built', `artifacts-path: ${value(sharedFolder(built))}`]),
    ),
  );
}

/** These runners may know neither node24 nor the artifact service, so one job runs the command line. */
function gitea(setup: Setup, label: string, hasPermissions: boolean): string {
  const { packages } = setup.build;
  const runner = [`runs-on: ${label} # One of your runner's labels.`, `container: ${NODE_IMAGE}`];
  const checkout = (more?: Lines) =>
    uses('actions/checkout@v4', 'persist-credentials: false', more);
  return textOf(
    TRIGGERS,
    hasPermissions && READ_ONLY,
    '',
    'jobs:',
    job('lint', [ON_PULL_REQUEST, runner], checkout(), lintCommands(setup).map(run)),
    '',
    job(
      'publish',
      [ON_TAG, runner, hasPermissions && MAY_WRITE, ONE_AT_A_TIME],
      checkout(ALL_TAGS),
      packages && run(`apt-get update && apt-get install --yes ${packages.join(' ')}`),
      buildSteps(setup),
      run(INSTALL_COMMAND),
      run(['waybill publish', ...configFlags(setup)].join(' ')),
      indented('env:', indented('GITEA_TOKEN: ${{ github.token }}')),
    ),
  );
}

function gitlab(setup: Setup): string {
  const { build, folder } = setup;
  const items = (key: string, texts: readonly string[]) => [
    `${key}:`,
    indented(texts.map((it) => `- ${scalar(it)}`)),
  ];
  const flags = configFlags(setup).join(' ');
  const enter = folder === '.' ? [] : [`cd ${shellWord(`./${folder}`)}`];
  return textOf(
    '# The job that publishes on a tag, one release at a time.',
    'include:',
    indented(
      `- remote: ${GITLAB_COMPONENT_URL}`,
      flags !== '' && indented('inputs:', indented(`args: ${scalar(flags)}`)),
    ),
    '',
    build.commands.length === 0
      ? '# Add a job here that builds the project on tags, and keeps its files as artifacts.'
      : [
          'build:',
          indented(
            'stage: build',
            `image: ${build.image}`,
            ['rules:', '  - if: $CI_COMMIT_TAG'],
            items('script', [...enter, ...build.commands]),
            'artifacts:',
            indented(
              '# All that the config names.',
              items('paths', globsFromRoot(setup, build.files)),
            ),
          ),
        ],
    '',
    'waybill-lint:',
    indented(
      'stage: test',
      `image: ${NODE_IMAGE}`,
      ['rules:', '  - if: $CI_PIPELINE_SOURCE == "merge_request_event"'],
      items('script', lintCommands(setup)),
    ),
  );
}

/** Each path starts from the repository's root. */
export const WORKFLOWS = {
  github: { path: '.github/workflows/waybill.yml', text: github },
  gitlab: { path: '.gitlab-ci.yml', text: gitlab },
  gitea: {
    path: '.gitea/workflows/waybill.yml',
    text: (setup: Setup) => gitea(setup, 'ubuntu-latest', true),
  },
  forgejo: {
    path: '.forgejo/workflows/waybill.yml',
    text: (setup: Setup) => gitea(setup, 'docker', false),
  },
};

export type ForgeName = keyof typeof WORKFLOWS;
