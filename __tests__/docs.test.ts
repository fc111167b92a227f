import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked } from 'marked';
import { globSync } from 'tinyglobby';
import { parse, stringify } from 'yaml';
import { generatedFiles } from '../scripts/reference/index.js';
import { configField } from '../src/config/schema.js';
import { makeProject } from './support/project.js';
import { ROOT } from './support/runner.js';
import { ownText, schemaProblems, workflowProblems } from './support/validators.js';

const pages = globSync(['*.md', 'docs/**/*.md'], { cwd: ROOT });

function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(ownText(page)), (it) => it.type === type && found.push(it));
  return found;
}

/** The YAML blocks whose value passes a test, each with a name. */
const blocks = (wanted) =>
  pages.flatMap((page) =>
    tokensOf(page, 'code')
      .map(({ lang, text }, i) => [`${page} block ${i + 1}`, lang === 'yaml' ? text : '{}'])
      .filter(([, text]) => wanted(parse(text))),
  );

test('the generated files are what "npm run generate" writes', async () => {
  for (const [url, text] of await generatedFiles()) expect(readFileSync(url, 'utf8')).toBe(text);
});

test.each([
  ...blocks((it) => Object.keys(it).some((key) => key in configField.schema.properties)),
  ...globSync('{.,examples/*}/waybill.yml', { cwd: ROOT }).map((it) => [it, ownText(it)]),
])('the schema and the reader accept the config in %s', async (_, text) => {
  expect(schemaProblems(text)).toEqual([]);
  const findings = await makeProject({ 'waybill.yml': text }).lint();
  // Files that the config names are not there.
  const aboutConfig = findings.filter((it) => /^error (config\/|file\/yaml)/.test(it));
  expect(aboutConfig).toEqual([]);
});

test.each([
  'fiels: [a]',
  'files: [{ name: a }]',
  'files: [{ path: a, os: amiga }]',
  'formats: { jupidator: { install: [{ from: a, prune: maybe }] } }',
  'formats: { tuleap: { release: { user: { login: a } } } }',
])('the schema and the reader both refuse %s', async (text) => {
  expect(schemaProblems(text)).not.toEqual([]);
  expect((await makeProject({ 'waybill.yml': text }).run('lint')).code).toBe(1);
});

test.each(blocks((it) => it.jobs ?? it[0]?.uses))(
  "GitHub's parser accepts the workflow in %s",
  async (_, text) => {
    const steps = parse(text);
    const whole = Array.isArray(steps)
      ? stringify({ on: 'push', jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } })
      : text;
    expect(await workflowProblems(whole)).toEqual([]);
  },
);

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorOf = ({ text }) =>
    text
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\w-]/g, '');
  const broken = tokensOf(page, 'link').filter(({ href }) => {
    if (/^\w+:/.test(href)) return false;
    const [path, anchor] = href.split('#');
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && !tokensOf(target, 'heading').map(anchorOf).includes(anchor);
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});
