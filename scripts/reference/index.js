import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { parse, stringify } from 'yaml';
import { ALL_INPUTS } from '../../src/inputs/values.js';
import { allRuleSets } from '../../src/lint/rule-sets.js';
import { configTables } from './config.js';
import { jsonSchema } from './json-schema.js';
import { code, prose, table } from './markdown.js';

const START = '<!-- From here on, "npm run generate" writes this page. -->';
const inProject = (path) => new URL(`../../${path}`, import.meta.url);

async function ruleTables() {
  const tables = (await allRuleSets()).map(({ group, rules }) => {
    const rows = Object.entries(rules).map(([name, { severity, about, remedy }]) => [
      code(`${group}/${name}`),
      severity,
      prose(about),
      prose(remedy),
    ]);
    return `## ${group}\n\n${table(['Rule', 'Severity', 'What it finds', 'Remedy'], rows)}`;
  });
  return tables.join('\n\n');
}

/** Returns the text of action.yml, with its `inputs` block written from the table of inputs. */
async function actionFile() {
  const declared = ALL_INPUTS.filter(({ action }) => action);
  const inputs = Object.fromEntries(declared.map(({ name, action }) => [name, action]));
  const text = await readFile(inProject('action.yml'), 'utf8');
  return text.replace(/^inputs:\n(?: .*\n)+/m, () => stringify({ inputs }, { lineWidth: 0 }));
}

async function actionTables() {
  const { inputs, outputs } = parse(await actionFile());
  const rows = (entries) =>
    Object.entries(entries).map(([name, it]) => [
      code(name),
      prose(it.description) + (it.default ? ` Default is ${code(it.default)}.` : ''),
    ]);
  return [
    '## Inputs',
    table(['Input', 'Meaning'], rows(inputs)),
    '## Outputs',
    table(['Output', 'Value'], rows(outputs)),
  ].join('\n\n');
}

/** A page keeps what stands above its marker. */
async function page(path, generated) {
  const url = inProject(path);
  const [written] = (await readFile(url, 'utf8')).split(START);
  const options = { ...(await resolveConfig(fileURLToPath(url))), parser: 'markdown' };
  return [url, await format([written, START, generated].join('\n\n'), options)];
}

/** Returns the URL and the right text of each generated file. */
export const generatedFiles = async () => [
  [inProject('waybill.schema.json'), `${JSON.stringify(jsonSchema(), null, 2)}\n`],
  [inProject('action.yml'), await actionFile()],
  await page('docs/config.md', configTables()),
  await page('docs/lint-rules.md', await ruleTables()),
  await page('docs/action.md', await actionTables()),
];
