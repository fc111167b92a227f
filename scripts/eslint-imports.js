// This file is an ESLint rule for the directions of imports in src/. It counts types and dynamic
// imports too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** A folder may import those in the rows below its own. The entry points are above them all. */
const LAYERS = [
  ['commands'],
  ['init', 'serve', 'verify', 'withdraw'],
  ['publish'],
  ['lint'],
  ['config'],
  ['formats', 'destinations'],
  ['ci'],
  ['services'],
  ['release'],
  ['documents', 'inputs'],
  ['io'],
];
/** The same rule holds for the folders of publish/. The files beside those folders are exempt. */
const PUBLISH_STEPS = ['report', 'write', 'checks', 'compare', 'plan', 'read', 'gather'];
const SHARED_FOLDERS = ['shared', 'forge'];
const NETWORK = /^node:(https?|net|tls)$|\/io\/http\//;

const partsOf = (file) => relative(SOURCE, file).split(sep);
const layerOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));
const resolve = (file, specifier) => join(dirname(file), specifier.replace(/\.js$/, '.ts'));
const isOwn = (specifier) => /^\..*\.js$/.test(specifier);

function wrongDirection(file, target) {
  const [from, to] = [partsOf(file), partsOf(target)];
  if (from.length === 1) return undefined;
  if (from[0] !== to[0]) {
    const points = layerOf(from[0]) >= 0 && layerOf(to[0]) > layerOf(from[0]);
    return points ? undefined : `${from[0]}/ may not import ${to[0]}: see docs/architecture.md.`;
  }
  if (from[0] === 'publish' && from.length > 2 && to.length > 2) {
    const points = PUBLISH_STEPS.indexOf(to[1]) >= PUBLISH_STEPS.indexOf(from[1]);
    return points ? undefined : `publish/${from[1]}/ may not import ${to[1]}/, a later step.`;
  }
  const isShared = SHARED_FOLDERS.includes(to[1]);
  const siblings = from.length > 2 && to.length > 2 && from[1] !== to[1] && !isShared;
  return siblings && ['formats', 'destinations'].includes(from[0])
    ? `What two ${from[0]} share belongs outside their folders.`
    : undefined;
}

const known = new Map();
function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map((it) => it.fileName);
    known.set(file, { text, files: specifiers.filter(isOwn).map((it) => resolve(file, it)) });
  }
  return known.get(file).files;
}

/** Returns the chain of imports from `start` to `goal`, if there is one. */
function chain(start, goal, seen) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of importsOf(start)) {
    const rest = chain(next, goal, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

export const imports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = context.filename;
    const seen = new Set();
    function problemWith(specifier) {
      if (partsOf(file)[0] === 'formats' && NETWORK.test(specifier)) return 'A format is offline.';
      if (!isOwn(specifier)) return undefined;
      const target = resolve(file, specifier);
      const wrong = wrongDirection(file, target);
      const circle = wrong ? undefined : chain(target, file, seen);
      const names = circle?.map((it) => partsOf(it).join('/'));
      return wrong ?? (names && `This import closes a circle: ${names.join(' > ')}.`);
    }
    function check({ source }) {
      const message = typeof source?.value === 'string' ? problemWith(source.value) : undefined;
      if (message) context.report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};
