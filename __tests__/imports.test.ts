import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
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
  ['formats/sugar/read.ts', "import 'node:https';", 'A format is offline'],
  ['formats/sugar/schema.ts', "import type { A } from './index.js';", 'closes a circle'],
])('ESLint refuses in %s: %s', (file, code, message) => {
  expect(problems(file, code)).toEqual([expect.stringContaining(message)]);
});

test('ESLint allows an import that points down', () => {
  expect(problems('publish/read.ts', "import '../io/paths.js';")).toEqual([]);
});
