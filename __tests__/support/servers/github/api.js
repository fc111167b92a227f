import { json, pageOf, redirect, ErrorReply } from '../core/replies.js';
import { route } from '../core/router.js';
import { checkReply, checkRequest } from './contract.js';

export const REPOSITORY = 'acme/foo';
const HOURLY_LIMIT = 1000;

export function refuse(status, message, errors) {
  const documentation_url = 'https://docs.github.com/rest';
  throw new ErrorReply(
    json({ message, errors, documentation_url, status: String(status) }, status),
  );
}

export const notFound = () => refuse(404, 'Not Found');

export const invalid = (resource, code, field, message) =>
  refuse(422, 'Validation Failed', [{ resource, code, field, message }]);

/** Declares a route below the repository, named as in GitHub's description. */
export function api(signature, handle, { base = '/api/v3', ...extra } = {}) {
  const [method, path = ''] = signature.split(' ');
  const operation = `${method} ${path.replaceAll('*', '')}`;
  return route(`${method} ${base}/repos/{owner}/{repo}${path}`, handle, { operation, ...extra });
}

export function paged(call, all, present) {
  const { items, headers } = pageOf(call, all, { sizeKey: 'per_page', usual: 30, most: 100 });
  return json(items.map(present), 200, headers);
}

export const isSignedIn = ({ headers, options }) =>
  /^(?:token|bearer) (.+)$/i.exec(headers.authorization ?? '')?.[1] === options.token;

export const seesDrafts = (call) => isSignedIn(call) && !call.options.readOnly;

function admit(call) {
  const { headers, options, params, method, state } = call;
  if (headers.authorization && !isSignedIn(call)) refuse(401, 'Bad credentials');
  if (state.requestsUsed > options.rateLimit)
    refuse(403, 'API rate limit exceeded for installation.');
  if (`${params.owner}/${params.repo}`.toLowerCase() !== REPOSITORY) notFound();
  if (options.private && !isSignedIn(call)) notFound();
  if (method === 'GET' || method === 'HEAD') return;
  if (!isSignedIn(call)) refuse(401, 'Requires authentication');
  if (options.readOnly) refuse(403, 'Resource not accessible by integration');
}

function usualHeaders({ state, options }) {
  const limit = options.rateLimit ?? HOURLY_LIMIT;
  // Without the option there is no limit, so the count must never tell a client to wait.
  const least = options.rateLimit === undefined ? 1 : 0;
  return {
    'x-github-request-id': `LOOP:${state.requestsUsed}`,
    'x-ratelimit-limit': limit,
    'x-ratelimit-remaining': Math.max(limit - state.requestsUsed, least),
    'x-ratelimit-used': state.requestsUsed,
    'x-ratelimit-resource': 'core',
    'x-ratelimit-reset': state.limitResetsAt,
  };
}

async function admitted(call, handle) {
  const { params, options, method } = call;
  if (`${params.owner}/${params.repo}` === options.formerName) {
    const url = new URL(call.path.replace(options.formerName, REPOSITORY), call.origin);
    url.search = new URLSearchParams(call.query);
    return redirect(url.href, method === 'GET' ? 301 : 307);
  }
  try {
    admit(call);
  } catch (error) {
    if (error instanceof ErrorReply) return error.reply;
    throw error;
  }
  return handle();
}

/** Signs in, counts and validates each API request. */
export async function aroundApi(call, handle) {
  const operation = call.route?.operation;
  const isChecked = call.options.contract;
  const report = (problems) =>
    call.server.violations.push(...problems.map((it) => `${call.method} ${call.path}: ${it}`));
  if (!operation) {
    if (isChecked && call.path.startsWith('/api/')) report(['no such route']);
    return handle();
  }
  if (isChecked) {
    const hasJson = call.port === 'main' && ['POST', 'PUT', 'PATCH'].includes(call.method);
    const body = hasJson ? await call.json() : undefined;
    report(checkRequest(operation, { query: call.query, body }));
  }
  call.state.requestsUsed++;
  const reply = await admitted(call, handle);
  if (isChecked && !call.fault.starter && !call.route.isPartial)
    report(checkReply(operation, reply));
  return { ...reply, headers: { ...usualHeaders(call), ...reply.headers } };
}
