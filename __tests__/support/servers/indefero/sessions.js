import { randomBytes } from 'node:crypto';
import { readForm } from '../core/form.js';
import { empty, html, redirect, ErrorReply, text } from '../core/replies.js';
import { route } from '../core/router.js';
import { loginPage } from './pages.js';

const cookiesOf = ({ headers }) =>
  Object.fromEntries(
    (headers.cookie ?? '').split(/;\s*/).map((pair) => /^([^=]*)=?(.*)$/.exec(pair).slice(1)),
  );

const withCookies = (reply, ...cookies) => ({
  ...reply,
  headers: { ...reply.headers, 'set-cookie': cookies },
});

export function requireSignIn({ session, options, path }) {
  if (session) return;
  throw new ErrorReply(
    redirect(`${options.base}/login/?_redirect_after=${encodeURIComponent(path)}`),
  );
}

export function requireMember(call) {
  requireSignIn(call);
  if (call.options.readOnly) throw new ErrorReply(text('Members only.', 403));
}

/** Gives each call its `session` and, for a POST, its `form`. */
export async function aroundPages(call, handle) {
  const { state, options, path } = call;
  if (!call.route)
    return path.endsWith('/')
      ? html('<h1>Not found</h1>', 404)
      : empty(301, { location: `${path}/` });
  call.session = state.sessions.get(cookiesOf(call).sessionid);
  if (call.method !== 'POST') return handle();
  // PHP drops a body that is too long, and the token with it.
  const isDropped = (await call.bytes()).length > options.postMaxSize;
  call.form = isDropped ? { fields: {}, files: {} } : await readForm(call);
  const isForged = call.session && call.form.fields.csrfmiddlewaretoken !== call.session.token;
  return isForged ? text('The form token is missing or wrong.', 403) : handle();
}

const showLogin = (call, reason) =>
  withCookies(loginPage(call, reason), 'testcookie=worked; path=/');

function signIn(call) {
  const { login = '', password, _redirect_after: next } = call.form.fields;
  const { options, state } = call;
  if (cookiesOf(call).testcookie !== 'worked')
    return showLogin(call, 'Cookies are needed to sign in.');
  if (login.toLowerCase() !== options.login || password !== options.password) {
    return showLogin(call, 'Wrong login or password.');
  }
  // The escapes catch a client that decodes a cookie before sending it back.
  const id = `${randomBytes(12).toString('hex')}%3D%3D`;
  state.sessions.set(id, { token: randomBytes(16).toString('hex'), messages: [] });
  return withCookies(
    redirect(next || `${options.base}/`),
    `sessionid=${id}; path=/; HttpOnly`,
    'testcookie=deleted; expires=Thu, 01 Jan 1970 00:00:01 GMT; Max-Age=0; path=/',
  );
}

export const sessionRoutes = (base) => [
  route(`GET ${base}/login/`, (call) => showLogin(call)),
  route(`POST ${base}/login/`, signIn, { write: false }),
];
