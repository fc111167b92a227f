import { CookieJar } from 'tough-cookie';
import { Content } from '../../io/content.js';
import { userError, UserError } from '../../io/findings.js';
import { Client, type Reader, type Request } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError, Rejection, RetryableError } from '../../io/http/retryable.js';
import { shown } from '../../io/http/transport.js';
import { quote } from '../../io/wording.js';
import type { Access } from '../contract.js';
import { readRejection, readToken } from './pages.js';
import type { IndeferoOptions } from './schema.js';

export const ARCHIVE_FORM = 'create/archive/';
/**
 * Cookie values of this length or more are hidden in messages. Hiding shorter values, such as a
 * language code, would garble the text.
 */
const SHORTEST_SECRET = 12;
const SET_SECRETS = 'Set INDEFERO_LOGIN and INDEFERO_PASSWORD to those of a project member.';

export type Form = Required<Pick<Request, 'headers' | 'body'>>;

export function plainForm(fields: Readonly<Record<string, string>>): Form {
  const pairs = Object.entries(fields).map(([key, text]) => `${key}=${encodeURIComponent(text)}`);
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return { headers, body: Content.of(pairs.join('&')) };
}

const leadsTo = ({ headers }: Reply, path: string) =>
  headers.location?.replace(/\?.*/, '').toLowerCase().endsWith(path.toLowerCase()) === true;

/** The cookies and the CSRF token of one login, valid until the server ends the session. */
interface Visit {
  readonly jar: CookieJar;
  token?: string;
}

/**
 * Acts as a browser on one project's Downloads pages. It follows no redirects, so cookies never go
 * to another address.
 */
export class Session {
  /**
   * The URL of the project's Downloads page. Every `path` parameter in this class is relative to
   * this URL.
   */
  readonly home: string;
  readonly #client: Client;
  readonly #account: { login: string; password: string } | undefined;
  readonly #secrets = new Set<string>();
  #visit: Promise<Visit> | undefined;

  constructor(
    readonly label: string,
    readonly options: IndeferoOptions,
    { secrets, writes, network }: Access,
  ) {
    const { url, project } = options;
    const login = secrets('INDEFERO_LOGIN', url);
    const password = secrets('INDEFERO_PASSWORD', url);
    this.#account = login && password ? { login, password } : undefined;
    if (!this.#account && writes) {
      const message = `There is no ${login ? 'password' : 'login'} for ${label}.`;
      throw userError(message, SET_SECRETS, options.at());
    }
    this.home = `${url}/p/${project}/downloads/`;
    this.#client = new Client(
      { ...network, say: (line) => network.say(this.#hide(line)) },
      'InDefero',
      this.#account && { url, headers: {}, allowHttp: options['allow-http'] },
    );
  }

  get hasAccount(): boolean {
    return this.#account !== undefined;
  }

  async get(path: string): Promise<Reply> {
    return (await this.fetch(path)).reply;
  }

  /**
   * Gets a page, and signs in again if the session has expired. If `read` is given, a successful
   * response is streamed to it.
   */
  async fetch<T>(path: string, read?: Reader<T>) {
    for (let again = false; ; again = true) {
      const current = this.#current();
      const visit = await current;
      const result = await this.#exchange(visit, { url: this.home + path }, read);
      if (!leadsTo(result.reply, '/login/')) return { ...result, visit };
      if (!this.#account) throw userError(`${this.label} is not open to visitors.`, SET_SECRETS);
      if (this.#visit === current) this.#visit = undefined;
      if (again)
        throw new Rejection(
          'InDefero has forgotten a session that it had just begun',
          'Check that url is the address that the server calls its own, and that no proxy drops its cookies.',
        );
    }
  }

  /**
   * Loads the upload form to prove that the user is a project member, and keeps its CSRF token for
   * later POST requests.
   */
  async admit(): Promise<Visit> {
    const { reply, visit } = await this.fetch(ARCHIVE_FORM);
    const token = reply.ok ? readToken(reply.text) : undefined;
    if (token === undefined) throw this.failure(reply);
    this.#secrets.add(token);
    return Object.assign(visit, { token });
  }

  /**
   * Submits a form. Returns undefined if the server accepted the form, and otherwise the server's
   * response.
   */
  async post(path: string, form: (token: string) => Form): Promise<Reply | undefined> {
    const known = await this.#current();
    const visit = known.token === undefined ? await this.admit() : known;
    const { token = '' } = visit;
    const request = { method: 'POST', url: this.home + path, ...form(token) };
    const { reply } = await this.#exchange(visit, request);
    if (reply.status === 302 && leadsTo(reply, `/p/${this.options.project}/downloads/`)) return;
    // After the session has expired, a file's page ignores the POST and comes back without an edit
    // form.
    const stranger =
      leadsTo(reply, '/login/') ||
      (reply.ok && readToken(reply.text) === undefined) ||
      reply.status === 403;
    if (stranger && (await this.admit()).token !== token) {
      throw new ConcurrentWriteError('The session at InDefero had expired', 0);
    }
    return reply;
  }

  /** Returns the error message with which the server rejected a form, with secrets hidden. */
  rejection(reply: Reply): string | undefined {
    const reason = reply.status === 200 ? readRejection(reply.text) : undefined;
    return reason && this.#hide(reason);
  }

  /**
   * Explains an unexpected response. A page that is not InDefero's may be a proxy's, so it is
   * retried.
   */
  failure(reply: Reply): UserError | Rejection {
    const { project, url } = this.options;
    const address = 'Check url: it is all that comes before /p/ in the address of a project page.';
    const { location } = reply.headers;
    if (location !== undefined && URL.canParse(location, url)) {
      const message = `${reply.request} leads to ${shown(new URL(location, url))}, and Waybill follows no redirect here.`;
      return userError(this.#hide(message), address, this.options.at('url'));
    }
    if (reply.ok) return new Rejection(`${reply.request} gave no page of InDefero's`, address);
    const remedies: Record<number, string> = {
      403: `Make the user in INDEFERO_LOGIN a member or an owner of ${project}, with access to its Downloads tab.`,
      404: `${address} Check that the project ${project} exists.`,
    };
    const remedy = remedies[reply.status] ?? 'Correct what it names, then run again.';
    return userError(`${this.#hide(reply.summary)}.`, remedy);
  }

  #current(): Promise<Visit> {
    return (this.#visit ??= this.#signIn().catch((thrown: unknown) => {
      // Only a temporary failure allows another login. A wrong password is not sent a second time.
      if (thrown instanceof RetryableError) this.#visit = undefined;
      throw thrown;
    }));
  }

  /**
   * Signs in with an empty cookie jar, since a POST with a live session's cookie would need that
   * session's CSRF token.
   */
  async #signIn(): Promise<Visit> {
    const visit = { jar: new CookieJar() };
    if (!this.#account) return visit;
    const url = `${this.options.url}/login/`;
    // The login page is loaded first, because it sets a cookie that the server requires for signing
    // in.
    const form = await this.#exchange(visit, { url });
    if (!form.reply.ok || !form.reply.headers['set-cookie']) throw this.failure(form.reply);
    const request = { method: 'POST', url, ...plainForm(this.#account), repeatable: true };
    const { reply } = await this.#exchange(visit, request);
    if (reply.status === 302) return visit;
    const reason = this.rejection(reply);
    if (reason === undefined) throw this.failure(reply);
    throw userError(`${this.label} refused the login: ${quote(reason)}`, SET_SECRETS);
  }

  async #exchange<T>({ jar }: Visit, plain: Request, read?: Reader<T>) {
    const cookie = await jar.getCookieString(plain.url);
    const headers = { ...plain.headers, ...(cookie && { cookie }) };
    const request: Request = { ...plain, headers, redirects: 'none' };
    try {
      const result: { reply: Reply; value?: T } = read
        ? await this.#client.download(request, read)
        : { reply: await this.#client.request(request) };
      for (const line of result.reply.headers['set-cookie'] ?? []) {
        const set = await jar.setCookie(line, plain.url, { ignoreError: true });
        if (set && set.value.length >= SHORTEST_SECRET) this.#secrets.add(set.value);
      }
      return result;
    } catch (thrown) {
      if (thrown instanceof RetryableError) thrown.message = this.#hide(thrown.message);
      if (!(thrown instanceof UserError)) throw thrown;
      throw new UserError(
        thrown.findings.map((it) => ({ ...it, message: this.#hide(it.message) })),
      );
    }
  }

  /** Hides cookies and CSRF tokens in a text, since an error page may echo the request. */
  #hide(text: string): string {
    return [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  }
}
