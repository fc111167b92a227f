import { execFileSync } from 'node:child_process';
import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { ALL_INPUTS } from '../../src/inputs/values.js';
import { VERSION } from '../../src/release/own-version.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { pushOf, ROOT, runAction } from '../support/runner.js';
import { ownText, workflowProblems } from '../support/validators.js';

const workflows = globSync(['.github/workflows/*', 'examples/*/.github/workflows/*'], {
  cwd: ROOT,
});

test.each(workflows)("GitHub's parser accepts %s", async (path) => {
  expect(await workflowProblems(ownText(path))).toEqual([]);
});

test('the check of workflows finds a wrong key and an unknown input', async () => {
  const text = ownText('examples/github/.github/workflows/release.yml')
    .replace('needs:', 'neds:')
    .replace('artifacts:', 'artefacts:');
  expect(await workflowProblems(text)).toEqual([expect.stringContaining('neds'), 'artefacts']);
});

test("GitHub's parser accepts action.yml", () => {
  const problems = (content) =>
    parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.count;
  expect(problems(ownText('action.yml'))).toBe(0);
  expect(problems(ownText('action.yml').replace('outputs:', 'outptus:'))).toBe(1);
});

test('action.yml declares the inputs that the action reads, and no others', () => {
  const byName = [...ownText('src/action.ts').matchAll(/Input\('([\w-]+)'\)/g)].map((it) => it[1]);
  const shared = ALL_INPUTS.filter(({ flag, action }) => flag && action).map(({ name }) => name);
  const read = [...byName, ...shared];
  expect(new Set(Object.keys(parse(ownText('action.yml')).inputs))).toEqual(new Set(read));
});

describe("Waybill's own release", () => {
  test('publishes the package and the schema, with notes, under the right tag alone', async () => {
    const server = await startDestination('github');
    const own = ['waybill.yml', 'CHANGELOG.md', 'waybill.schema.json'];
    const project = makeProject(Object.fromEntries(own.map((it) => [it, ownText(it)])), server.env);
    project.write({ [`waybill-${VERSION}.tgz`]: 'packed' });
    expect((await runAction(project, { env: pushOf('v999.0.0') })).code).toBe(1);
    const { code, output } = await runAction(project, { env: pushOf(`v${VERSION}`) });
    expect([code, output.includes('warning')]).toEqual([0, false]);
    expect(server.snapshot().releases).toMatchObject([
      { assets: [{ name: 'SHA256SUMS' }, { name: `waybill-${VERSION}.tgz` }, {}] },
    ]);
    await stopDestination(server);
  });

  // That step runs on Linux.
  (process.platform === 'win32' ? test.skip : test)(
    'moves the major tag, but not for a prerelease or a backport',
    () => {
      const step = parse(ownText('.github/workflows/release.yml')).jobs.release.steps.at(-1);
      const { root } = makeProject();
      const bash = (script, tag) =>
        execFileSync('bash', ['-ec', script], {
          cwd: root,
          env: { ...process.env, GITHUB_REF_NAME: tag },
          encoding: 'utf8',
          stdio: 'pipe',
        }).trim();
      bash('git init -q && git init -q --bare origin.git && git remote add origin ./origin.git');
      const commit = 'git -c user.name=a -c user.email=a@example.org commit -q --allow-empty -m';
      const majorAfter = (tag) => {
        bash(`${commit} ${tag} && git tag ${tag}\n${step.run}`, tag);
        return bash('git -C origin.git log -1 --format=%s v1');
      };
      expect(['v1.9.0', 'v1.10.0', 'v1.11.0-rc.1', 'v1.9.1', 'v2.0.0'].map(majorAfter)).toEqual([
        'v1.9.0',
        ...Array(4).fill('v1.10.0'),
      ]);
    },
  );
});
