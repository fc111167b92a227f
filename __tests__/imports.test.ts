import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import { globSync } from 'tinyglobby';
import ts from 'typescript-eslint';
import { DESTINATIONS } from '../src/destinations/index.js';
import { FORMATS } from '../src/formats/index.js';
import { imports } from '../scripts/eslint-imports.js';
import { ROOT } from './support/runner.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: ts.parser },
  plugins: { waybill: { rules: { imports } } },
  rules: { 'waybill/imports': 'error' },
};
const problems = (file, code) =>
  new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, 'src', file)).map((it) => it.message);

test.each([
  ['io/paths.ts', "import '../documents/text.js';", 'io/ may not import documents'],
  ['lint/check.ts', "await import('../publish/retry.js');", 'lint/ may not import publish'],
  ['formats/contract.ts', "import '../destinations/contract.js';", 'may not import destinations'],
  ['formats/sugar/read.ts', "import '../tuleap/schema.js';", 'What two formats share'],
  ['formats/shared/urls.ts', "import '../tuleap/schema.js';", 'What two formats share'],
  ['publish/plan/plan.ts', "import '../write/amend.js';", 'a later step'],
  ['destinations/forge/api.ts', "import '../gitea/api.js';", 'What two destinations share'],
  ['formats/sugar/read.ts', "import 'node:https';", 'A format is offline'],
  ['formats/sugar/schema.ts', "import type { A } from './index.js';", 'closes a circle'],
])('ESLint refuses in %s: %s', (file, code, message) => {
  expect(problems(file, code)).toEqual([expect.stringContaining(message)]);
});

test('ESLint allows an import that points down', () => {
  expect(problems('publish/retry.ts', "import '../io/paths.js';")).toEqual([]);
});

test('ESLint lets a format import the code that formats share', () => {
  expect(problems('formats/sugar/read.ts', "import '../shared/urls.js';")).toEqual([]);
});

test('reading a config loads no library that only a format or a destination needs', () => {
  const loaded = new Set([join(ROOT, 'src/config/project.ts')]);
  const libraries = new Set();
  for (const file of loaded) {
    const text = readFileSync(file, 'utf8');
    for (const [, name] of text.matchAll(/^(?:import|export) (?!type )[^;]*? from '(.*)';/gm)) {
      if (name.startsWith('.')) loaded.add(join(dirname(file), name.replace(/js$/, 'ts')));
      else if (!name.startsWith('node:')) libraries.add(name);
    }
  }
  expect([...libraries].sort()).toEqual([
    'fastest-levenshtein',
    'p-map',
    'picomatch',
    'tinyglobby',
    'yaml',
  ]);
});

// `init` is left out, since it writes configs and so has to name their keys.
test('no code outside formats/ names a format', () => {
  const keys = FORMATS.map(({ key }) => key).filter(
    // These words also name a destination, an input or an output.
    (key) => !DESTINATIONS.some((it) => it.key === key) && key !== 'checksums',
  );
  const naming = globSync('src/**/*.ts', { cwd: ROOT, ignore: ['src/formats/**', 'src/init/**'] })
    .flatMap((file) => keys.map((key) => ({ file, key })))
    .filter(({ file, key }) =>
      new RegExp(`'${key}'|formats/${key}/`).test(readFileSync(join(ROOT, file), 'utf8')),
    );
  expect(naming).toEqual([]);
});
