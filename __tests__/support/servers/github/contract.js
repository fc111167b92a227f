import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../core/content.js';

const require = createRequire(import.meta.url);
const MODULES = fileURLToPath(new URL('../../../../node_modules', import.meta.url));
const DESCRIPTION = join(MODULES, '@octokit/openapi/generated/api.github.com.json');
const REPOSITORY = '/repos/{owner}/{repo}';
const USED_PATHS =
  /^($|\/(releases|git|compare|contents|immutable-releases|tags)\b|\/pulls(\/\{pull_number\}(\/commits)?)?$)/;

// GitHub gives these on any route, while its description lists them only here and there.
const UNLISTED_STATUSES = [301, 307, 400, 401, 403, 404, 409, 422];

let operations;
let ajv;
const validators = new Map();

/** Inlines references and turns OpenAPI's dialect into plain JSON Schema. */
function plain(node, root) {
  if (Array.isArray(node)) return node.map((item) => plain(item, root));
  if (node === null || typeof node !== 'object') return node;
  if (node.$ref)
    return plain(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], root),
      root,
    );
  const isProse = ([key, value]) =>
    ['example', 'examples', 'discriminator'].includes(key) ||
    (key === 'description' && typeof value === 'string');
  const kept = Object.entries(node).filter((entry) => !isProse(entry));
  const { nullable, oneOf, ...schema } = Object.fromEntries(
    kept.map(([k, v]) => [k, plain(v, root)]),
  );
  // The description's alternatives overlap, so a true reply can match two of them.
  if (oneOf) schema.anyOf = oneOf;
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

/** The description is 13 MB, so the part in use is cut out once and kept. */
function loadOperations() {
  const key = digest(
    'sha1',
    `${statSync(DESCRIPTION).size}${readFileSync(new URL(import.meta.url))}`,
  );
  const cache = join(MODULES, '.cache/waybill', `github-${key}.json`);
  try {
    return JSON.parse(readFileSync(cache, 'utf8'));
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
  }
  const root = JSON.parse(readFileSync(DESCRIPTION, 'utf8'));
  const used = {};
  for (const [path, methods] of Object.entries(root.paths)) {
    const tail = path.slice(REPOSITORY.length);
    if (!path.startsWith(REPOSITORY) || !USED_PATHS.test(tail)) continue;
    for (const [method, { parameters, requestBody, responses }] of Object.entries(methods)) {
      used[`${method.toUpperCase()} ${tail}`] = plain({ parameters, requestBody, responses }, root);
    }
  }
  const draft = `${cache}.${randomUUID()}`;
  mkdirSync(dirname(cache), { recursive: true });
  writeFileSync(draft, JSON.stringify(used));
  renameSync(draft, cache);
  return used;
}

function operationOf(name) {
  operations ??= loadOperations();
  return operations[name];
}

function mismatches(schema, value, place) {
  if (!ajv) {
    const Ajv = require('ajv');
    ajv = new Ajv({
      strict: false,
      meta: false,
      validateSchema: false,
      logger: false,
      code: { optimize: false },
    });
    require('ajv-formats')(ajv);
  }
  // Many operations share a schema, and compiling is the slow part.
  const key = JSON.stringify(schema);
  if (!validators.has(key)) validators.set(key, ajv.compile(schema));
  const validate = validators.get(key);
  return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar: place })];
}

/** `name` is a method and the path below the repository, as in `GET /releases/{release_id}`. */
export function checkRequest(name, { query = {}, body }) {
  const operation = operationOf(name);
  if (!operation) return ['no such operation'];
  const declared = (operation.parameters ?? []).filter((it) => it.in === 'query');
  const problems = declared
    .filter((it) => it.required && !(it.name in query))
    .map((it) => `query lacks ${it.name}`);
  for (const [key, value] of Object.entries(query)) {
    const schema = declared.find((it) => it.name === key)?.schema;
    if (!schema) problems.push(`unknown query parameter ${key}`);
    else
      problems.push(...mismatches(schema, schema.type === 'integer' ? Number(value) : value, key));
  }
  const schema = operation.requestBody?.content['application/json']?.schema;
  if (!schema) return problems;
  // GitHub ignores a misspelt field, which is why a test has to notice it.
  const unknown = Object.keys(body ?? {}).filter((key) => !(key in schema.properties));
  return [
    ...problems,
    ...unknown.map((key) => `unknown field ${key}`),
    ...mismatches(schema, body, 'body'),
  ];
}

export function checkReply(name, reply) {
  const response = operationOf(name)?.responses[reply.status];
  if (!response) {
    return UNLISTED_STATUSES.includes(reply.status) ? [] : [`undocumented status ${reply.status}`];
  }
  const schema = response.content?.['application/json']?.schema;
  if (!schema || reply.json === undefined) return [];
  // The description's enum lacks the state that its own prose names.
  const known = (key, value) => (key === 'state' && value === 'starter' ? 'open' : value);
  return mismatches(schema, JSON.parse(JSON.stringify(reply.json, known)), 'reply');
}
