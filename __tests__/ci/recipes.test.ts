import { readFileSync } from 'node:fs';
import { parse, parseAllDocuments } from 'yaml';
import { makeProject } from '../support/project.js';
import { startGitea } from '../support/servers/gitea/index.js';
import { startGitlab } from '../support/servers/gitlab/index.js';

const INSTALL = 'npm install --global --allow-git=root github:waybill-action/waybill#v0';
const TAG = 'v1.2.0';
const read = (path) =>
  readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8').replaceAll('\r', '');
const section = (heading) => read('docs/ci.md').split(`\n## ${heading}\n`)[1].split('\n## ')[0];
const recipe = (heading) => /```\w+\n(.*?)```/s.exec(section(heading))[1];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

let server;
afterEach(async () => {
  await server?.close();
  server = undefined;
});

/** Runs a job's last command, which must be Waybill's, and returns what became public. */
async function runJob(commands, env, config = {}) {
  expect(commands.at(-2).replaceAll('"', '')).toBe(INSTALL);
  const [program, ...args] = commands.at(-1).trim().split(' ');
  expect(program).toMatch(/(^|\/)waybill"?$/);
  const files = { 'dist/foo.zip': 'built', 'waybill.yml': { files: ['dist/*'], ...config } };
  await makeProject(files, env).succeed(args);
  expect(server.errors).toEqual([]);
  return server.publicFiles(TAG)?.get('foo.zip')?.toString();
}

describe('the GitLab component', () => {
  const [header, body] = read('templates/waybill.yml').split('\n---\n');
  const defaults = mapValues(parse(header).spec.inputs, (it) => it.default);

  function include(inputs) {
    expect(Object.keys(defaults)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    const values = { ...defaults, ...inputs };
    const filled = body.replace(/\$\[\[ inputs\.([\w-]+) \]\]/g, (_, name) => values[name]);
    return parse(filled)[values['job-name']];
  }

  async function run(inputs) {
    server = await startGitlab({ private: true });
    const job = include(inputs);
    expect(job.rules).toEqual([{ if: '$CI_COMMIT_TAG' }]);
    return runJob(job.script, { ...server.jobEnv, ...job.variables, CI_COMMIT_TAG: TAG });
  }

  test('publishes as the docs include it', async () => {
    const [{ remote, inputs }] = parse(recipe('GitLab CI')).include;
    expect(remote).toMatch(/\/waybill-action\/waybill\/v0\/templates\/waybill\.yml$/);
    expect(await run(inputs)).toBe('built');
  });

  test('asks for the Node.js that package.json does', () => {
    const least = JSON.parse(read('package.json')).engines.node.replace('>=', '');
    expect(header).toContain(`Node.js ${least} or later`);
  });

  test('passes its arguments on', async () => {
    expect(await run({ args: '--dry-run', 'job-name': 'rehearse' })).toBeUndefined();
  });

  test('is valid YAML, and has the inputs that the docs list', () => {
    const documents = parseAllDocuments(read('templates/waybill.yml'));
    expect(documents.map(({ errors }) => errors)).toEqual([[], []]);
    const rows = section('GitLab CI').matchAll(/^\| `([\w-]+)` +\| (?:`(.*?)`)?/gm);
    expect(Object.fromEntries([...rows].map(([, name, value = '']) => [name, value]))).toEqual(
      defaults,
    );
  });
});

test.each(['GITEA_ACTIONS', 'FORGEJO_ACTIONS'])('the workflow publishes under %s', async (flag) => {
  server = await startGitea({ private: true });
  const { steps } = parse(recipe('Gitea and Forgejo Actions')).jobs.release;
  const expressions = { '${{ github.token }}': server.options.token };
  const env = {
    ...{ ...server.jobEnv, GITEA_ACTIONS: undefined, GITHUB_TOKEN: undefined },
    ...{ [flag]: 'true', GITHUB_ACTIONS: 'true', GITHUB_REF: `refs/tags/${TAG}` },
    ...mapValues(steps.at(-1).env, (it) => expressions[it]),
  };
  expect(
    await runJob(
      steps.map(({ run }) => run),
      env,
    ),
  ).toBe('built');
});

test('the Woodpecker pipeline publishes', async () => {
  server = await startGitea({ private: true });
  const [step] = parse(recipe('Woodpecker')).steps;
  const env = {
    CI: 'woodpecker',
    CI_PIPELINE_EVENT: 'tag',
    CI_COMMIT_TAG: TAG,
    CI_FORGE_TYPE: 'forgejo',
    CI_FORGE_URL: server.url,
    CI_REPO: 'acme/foo',
    ...mapValues(step.environment, (it) => it.from_secret && server.options.token),
  };
  expect(await runJob(step.commands, env)).toBe('built');
});

test('the Jenkinsfile publishes', async () => {
  server = await startGitlab({ private: true });
  const text = recipe('Jenkins');
  const [, variable] = /(\w+) = credentials\(/.exec(text);
  const commands = [...text.matchAll(/sh '(.*)'/g)].map(([, command]) => command);
  const env = { JENKINS_URL: server.url, TAG_NAME: TAG, [variable]: server.options.token };
  expect(await runJob(commands, env, { publish: server.publish })).toBe('built');
});
