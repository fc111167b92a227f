import { STATUS_CODES } from 'node:http';
import { json, ErrorReply } from '../core/replies.js';
import { route } from '../core/router.js';

export const PROJECT_ID = 101;
export const USER = 'alice';
const LARGEST_PAGE = 50;

export function refuse(code, detail) {
  const message = [STATUS_CODES[code], detail].filter(Boolean).join(': ');
  throw new ErrorReply(json({ error: { code, message } }, code));
}

/** Some errors keep their reason out of `message`. */
export function refuseTranslated(code, reason) {
  throw new ErrorReply(
    json({ error: { code, message: STATUS_CODES[code], i18n_error_message: reason } }, code),
  );
}

export const isSignedIn = ({ headers, options }) =>
  headers['x-auth-accesskey'] === options.accessKey;
export const hasBadKey = (call) => 'x-auth-accesskey' in call.headers && !isSignedIn(call);

/** The database's collation sees neither case nor accents. */
export const isSameName = (a, b) => a.localeCompare(b, 'en', { sensitivity: 'base' }) === 0;

/** Declares a REST route. Its handler runs in one step once the body is in. */
export function api(signature, handle) {
  const [method, path] = signature.split(' ');
  return route(`${method} /api${path}`, async (call) => {
    if (hasBadKey(call) || (call.write && !isSignedIn(call))) refuse(401);
    if (call.options.suspended && path !== '/projects') refuse(403, 'This project is suspended');
    if (call.write && call.options.readOnly) refuse(403);
    return handle(call, await call.json());
  });
}

export function requireFields(body, types) {
  for (const [key, type] of Object.entries(types)) {
    if (typeof body[key] !== type) refuse(400, `Invalid value specified for \`${key}\``);
  }
}

/** Permissions apply after the page is cut, so a page can be short or empty before the end. */
export function page({ query }, all, present) {
  const [limit, offset] = [Number(query.limit ?? 10), Number(query.offset ?? 0)];
  if (!(limit >= 0 && limit <= LARGEST_PAGE && offset >= 0))
    refuse(400, 'Invalid value specified for `limit`');
  return json(present(all.slice(offset, offset + limit).filter((it) => !it.unreadable)), 200, {
    'x-pagination-size': all.length,
    'x-pagination-limit': limit,
    'x-pagination-offset': offset,
    'x-pagination-limit-max': LARGEST_PAGE,
  });
}
