import { json, pageOf, ErrorReply } from '../core/replies.js';
import { route } from '../core/router.js';

export const PROJECT = 'acme/foo';
export const PROJECT_ID = 42;

export const webUrl = (server) => `${server.url}/${PROJECT}`;
export const isOurProject = (name) => [PROJECT, String(PROJECT_ID)].includes(name);

export function refuse(status, message) {
  throw new ErrorReply(json({ message }, status));
}

export const notFound = (what) => refuse(404, what ? `404 ${what} Not Found` : '404 Not Found');

/** Returns who makes the request: 'user', 'job' or 'anonymous'. */
export function callerOf({ headers, options }) {
  const personal = headers['private-token'] ?? headers.authorization?.replace(/^Bearer /i, '');
  if (personal === options.token) return 'user';
  if (personal === undefined && headers['job-token'] === options.jobToken) return 'job';
  if ((personal ?? headers['job-token']) === undefined) return 'anonymous';
  return refuse(401, '401 Unauthorized');
}

/** Declares a route below the project. `jobToken` says whether CI_JOB_TOKEN opens it. */
export function api(signature, handle, { jobToken = true } = {}) {
  const [method, path = ''] = signature.split(' ');
  return route(`${method} /api/v4/projects/{project}${path}`, (call) => {
    const caller = callerOf(call);
    const isClosed = !jobToken || call.options.closedToJobs.includes(signature);
    if (caller === 'job' && isClosed) notFound('Project');
    if (!isOurProject(call.params.project)) notFound('Project');
    if (caller === 'anonymous' && call.options.private) notFound('Project');
    if (call.write && caller === 'anonymous') refuse(401, '401 Unauthorized');
    if (call.write && call.options.readOnly) refuse(403, '403 Forbidden');
    return handle(call);
  });
}

export function paged(call, all, present = (item) => item) {
  const { items, headers, page, size, last } = pageOf(call, all, {
    sizeKey: 'per_page',
    usual: 20,
    most: 100,
  });
  return json(items.map(present), 200, {
    ...headers,
    'x-page': page,
    'x-per-page': size,
    'x-next-page': page < last ? page + 1 : '',
    'x-total': all.length,
    'x-total-pages': last,
  });
}
