import { spawnSync } from 'node:child_process';
import { marked } from 'marked';
import { globSync } from 'tinyglobby';
import { parse, stringify } from 'yaml';
import { conformance } from '../support/conformance.js';
import { GO_PROJECT, GORELEASER_CASES } from '../support/migrations.js';
import { makeProject } from '../support/project.js';
import { ROOT } from '../support/runner.js';
import { ownText } from '../support/validators.js';

const CRATE = { 'Cargo.toml': '[package]\nname = "a"\n', 'src/main.rs': '' };
const manifest = (more) => ({
  'package.json': JSON.stringify({ name: 'a', version: '1', ...more }),
});

/** A project for each kind of build that `init` knows. */
const PROJECTS = {
  unknown: {},
  make: { Makefile: 'dist:\n' },
  npm: { ...manifest(), '.nvmrc': '22' },
  python: { 'pyproject.toml': '[project]\nname = "a"\n' },
  maven: { 'pom.xml': '<project><artifactId>a</artifactId></project>' },
  gradle: { 'build.gradle': '', 'src/main/A.java': '' },
  cargo: CRATE,
  go: GO_PROJECT,
  electron: manifest({ devDependencies: { 'electron-builder': '26' } }),
  tauri: {
    ...manifest(),
    'src-tauri/tauri.conf.json': '{"bundle":{"createUpdaterArtifacts":true}}',
  },
  helm: { 'Chart.yaml': 'name: a' },
  xcode: {
    'A.xcodeproj/project.pbxproj': 'INFOPLIST_KEY_SUFeedURL = "https://example.org/a.xml";',
  },
  goreleaser: {
    ...GO_PROJECT,
    '.goreleaser.yaml': `${GORELEASER_CASES.defaults.settings}\nbrews: [{ repository: { owner: a, name: b } }]`,
  },
  'cargo-dist': {
    ...CRATE,
    'src/bin/b.rs': '',
    'dist.toml': '[dist]\ntargets = ["armv7-unknown-linux-gnueabihf", "aarch64-apple-darwin"]',
  },
};

async function initWorkflows() {
  const workflows = {};
  for (const [name, files] of Object.entries(PROJECTS)) {
    const project = makeProject(files);
    await project.succeed('init');
    workflows[`init-${name}`] = project.text('.github/workflows/waybill.yml');
  }
  return workflows;
}

/** A list of steps, or jobs without a trigger, are completed to a workflow. */
function wholeWorkflow(text) {
  const value = parse(text);
  // Forgejo's runner labels and permissions are not GitHub's, which both programs assume.
  if (text.startsWith('# .forgejo/')) return undefined;
  if (value?.on) return text;
  const job = { 'runs-on': 'ubuntu-latest', environment: 'release', steps: value };
  const jobs = value?.[0]?.uses || value?.[0]?.run ? { job } : value?.jobs;
  return jobs && stringify({ on: { push: { tags: ['v*'] } }, permissions: {}, jobs });
}

function documentedWorkflows() {
  const blocks = globSync(['*.md', 'docs/**/*.md'], { cwd: ROOT }).flatMap((page) =>
    marked
      .lexer(ownText(page))
      .filter(({ lang }) => lang === 'yaml')
      .map(({ text }, i) => [`${page}-${i + 1}`, wholeWorkflow(`${text}\n`)]),
  );
  const files = globSync('{examples/*/,}.github/workflows/*.yml', { cwd: ROOT, dot: true });
  return Object.fromEntries(
    [...blocks, ...files.map((it) => [it, ownText(it)])].filter(([, text]) => text),
  );
}

conformance('Workflows', ['actionlint', 'zizmor', 'shellcheck'], () => {
  describe.each([
    ['that init writes', initWorkflows],
    ['of the docs, the examples and this repository', documentedWorkflows],
  ])('%s', (_, find) => {
    let run;
    beforeAll(async () => {
      const files = Object.entries(await find()).map(([name, text]) => [
        `.github/workflows/${name.replaceAll('/', '-')}.yml`,
        text,
      ]);
      expect(files.length).toBeGreaterThan(10);
      const { root } = makeProject(Object.fromEntries(files));
      const options = { cwd: root, encoding: 'utf8', env: { PATH: process.env.PATH, HOME: root } };
      run = (program, ...args) =>
        spawnSync(program, [...args, ...files.map(([it]) => it)], options);
    });

    test('pass actionlint', () => {
      const { status, stdout } = run('actionlint', '-oneline');
      expect([stdout, status]).toEqual(['', 0]);
    });

    test('pass zizmor, apart from pinning actions to commits', () => {
      const { stdout } = run('zizmor', '--offline', '--strict-collection', '--format', 'json');
      const findings = JSON.parse(stdout).map(
        ({ ident, locations }) => `${ident} ${locations[0].symbolic.key.Local.given_path}`,
      );
      const isPinning = (it) => it.startsWith('unpinned-uses ');
      expect(findings.filter((it) => !isPinning(it))).toEqual([]);
      // These findings show that zizmor has read the workflows.
      expect(findings.some(isPinning)).toBe(true);
    });
  });
});
