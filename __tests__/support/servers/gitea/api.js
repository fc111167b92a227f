import { json, pageOf, ErrorReply } from '../core/replies.js';
import { route } from '../core/router.js';

export const REPOSITORY = 'acme/foo';

export const webUrl = (server) => `${server.url}/${REPOSITORY}`;
export const apiUrl = (server) => `${server.url}/api/v1/repos/${REPOSITORY}`;

export function refuse(status, message) {
  throw new ErrorReply(json({ message }, status));
}

export const notFound = () => refuse(404, "The target couldn't be found.");

/** Gitea tells only an administrator the cause of a 500. */
export const internalError = () => refuse(500, '');

const tokenOf = ({ headers }) => /^(?:token|bearer) (.+)$/i.exec(headers.authorization ?? '')?.[1];

/** A job's own token belongs to no user. */
export const isJob = (call) => tokenOf(call) === call.options.jobToken;

export const isSignedIn = (call) => isJob(call) || tokenOf(call) === call.options.token;

export const isWriter = (call) => isSignedIn(call) && !call.options.readOnly;

/** Declares a route that is open to whoever may read the repository. */
export const guarded = (signature, handle) =>
  route(signature, (call) => {
    if (call.headers.authorization && !isSignedIn(call)) refuse(401, 'user does not exist');
    if (call.options.private && !isSignedIn(call)) notFound();
    if (call.write && !isSignedIn(call)) refuse(401, 'token is required');
    if (call.write && !isWriter(call))
      refuse(403, 'user should have a permission to write to a repo');
    return handle(call);
  });

export function api(signature, handle) {
  const [method, path = ''] = signature.split(' ');
  return guarded(`${method} /api/v1/repos/${REPOSITORY}${path}`, handle);
}

export function paged(call, all, present) {
  const { items, headers } = pageOf(call, all, { sizeKey: 'limit', usual: 30, most: 50 });
  return json(items.map(present), 200, { ...headers, 'x-total-count': all.length });
}
