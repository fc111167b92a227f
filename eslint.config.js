import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import. Formats and destinations never import each other. */
const MAY_IMPORT = {
  commands: ['config', 'formats', 'destinations', 'release', 'ci', 'io'],
  config: ['formats', 'destinations', 'release', 'io'],
  formats: ['release', 'io'],
  destinations: ['release', 'io'],
  ci: ['release', 'io'],
  release: ['io'],
  io: [],
};

const NO_NETWORK = { regex: '^node:(https?|net|tls)$|/io/http/', message: 'A format is offline.' };
const NO_SIBLING = {
  regex: '^\\.\\./(?!reconcile/)\\w+/',
  message: 'What two formats or two destinations share belongs above their folders.',
};

function barredFrom(folder) {
  const allowed = MAY_IMPORT[folder];
  const barred = Object.keys(MAY_IMPORT).filter((it) => it !== folder && !allowed.includes(it));
  const regex = `^(\\.\\./)+(${[...barred, 'action', 'cli'].join('|')})[/.]`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  return [{ regex, message }, ...(folder === 'formats' ? [NO_NETWORK] : [])];
}

/** Bars some imports from some files, dynamic ones too. */
function bar(files, patterns) {
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'coverage/', '**/waybill-out/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**/*.ts'], extends: [ts.configs.recommended] },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['src/*/**'],
    ignores: ['src/ci/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['env', 'stdout', 'stderr', 'argv'].map((property) => ({
          object: 'process',
          property,
          message: 'Only ci/ and the front doors read the environment or print.',
        })),
      ],
    },
  },
  Object.keys(MAY_IMPORT).map((folder) => bar(`src/${folder}/**`, barredFrom(folder))),
  ['formats', 'destinations'].map((it) => bar(`src/${it}/*/*`, [...barredFrom(it), NO_SIBLING])),
);
