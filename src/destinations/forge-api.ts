import type { UserError } from '../io/findings.js';
import type { Client, Reader, Request } from '../io/http/client.js';
import type { Reply } from '../io/http/reply.js';
import { shown } from '../io/http/transport.js';
import { Listing, type Paging } from './listing.js';
import { missingDownload } from './rejections.js';

/** What tells one forge's REST API from another's. */
export interface Dialect {
  /** The address of the repository's routes. */
  readonly base: string;
  readonly accept: string;
  readonly paging: Paging;
  /** What to do about an answer, by its status. */
  readonly remedies: Readonly<Record<number, string>>;
  /** Whether the forge itself has refused, and no proxy on the way. Default: if it is JSON. */
  readonly isOwn?: (reply: Reply) => boolean;
  /** Whether a 404 only says that the token may not use this route. */
  readonly isClosed?: (reply: Reply) => boolean;
}

const PROXY_REMEDY =
  "That is no answer of the forge's API, so a proxy or a firewall has refused the request. Have it let this host through, or check HTTPS_PROXY and NO_PROXY.";

const isJson = ({ headers, text }: Reply) =>
  /json/.test(headers['content-type'] ?? '') || text.startsWith('{');

/** The REST routes of one repository at GitHub, GitLab or Gitea. */
export class ForgeApi {
  readonly #pageSizes = new Map<string, { size: number }>();

  constructor(
    readonly client: Client,
    private readonly dialect: Dialect,
  ) {}

  url(route: string): string {
    return this.dialect.base + route;
  }

  send(method: string, route: string, rest: Partial<Request> = {}): Promise<Reply> {
    const headers = { accept: this.dialect.accept, ...rest.headers };
    return this.client.request({ method, url: this.url(route), ...rest, headers });
  }

  /** The JSON of a successful answer. Any other answer is a refusal that says what to do. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  take<T>(reply: Reply): T {
    if (!reply.ok) throw this.userError(reply);
    return reply.json<T>();
  }

  async get<T>(route: string): Promise<T> {
    return this.take<T>(await this.send('GET', route));
  }

  /** A definite "not found". */
  isAbsent(reply: Reply): boolean {
    return reply.status === 404 && !this.dialect.isClosed?.(reply);
  }

  /** Undefined for a definite "not found". */
  async find<T>(route: string): Promise<T | undefined> {
    const reply = await this.send('GET', route);
    return this.isAbsent(reply) ? undefined : this.take<T>(reply);
  }

  /** Undefined for any refusal, where the answer is only of help. */
  async peek<T>(route: string): Promise<T | undefined> {
    const reply = await this.send('GET', route);
    return reply.ok ? reply.json<T>() : undefined;
  }

  /** Whether all are definitely "not found". A token may be refused a route, which tells nothing. */
  async lacks(routes: readonly string[]): Promise<boolean> {
    for (const route of routes) if (!this.isAbsent(await this.send('GET', route))) return false;
    return true;
  }

  /** Makes no request until it is read. */
  listing<T>(route: string, trim?: (item: T) => T): Listing<T> {
    const { paging } = this.dialect;
    const current = this.#pageSizes.get(route) ?? { size: paging.size };
    this.#pageSizes.set(route, current);
    const fetch = async (query: string) => {
      const reply = await this.send('GET', `${route}${route.includes('?') ? '&' : '?'}${query}`);
      if (!reply.ok) throw this.userError(reply);
      return reply;
    };
    return new Listing({ paging, current, fetch, trim });
  }

  list<T>(route: string): Promise<T[]> {
    return this.listing<T>(route).all();
  }

  /** Streams a file that a listing has shown. If it is gone, someone may have removed it since. */
  async download<T>(name: string, request: Request, read: Reader<T>): Promise<T> {
    const { reply, value } = await this.client.download(request, read);
    if (this.isAbsent(reply)) throw missingDownload(name, reply);
    if (!reply.ok) throw this.userError(reply);
    return value as T;
  }

  /** What is already gone is no failure. */
  async remove(route: string): Promise<void> {
    const reply = await this.send('DELETE', route);
    if (!reply.ok && !this.isAbsent(reply)) throw this.userError(reply);
  }

  /** `remedy` is for a cause that only the caller knows of. */
  userError(reply: Reply, remedy = this.remedyFor(reply)): UserError {
    const { location = '' } = reply.headers;
    if (URL.canParse(location)) {
      return reply.userError(
        `It redirects to ${shown(new URL(location))}; name the server and the repository as they are there.`,
      );
    }
    const foreign = reply.status === 403 && !(this.dialect.isOwn ?? isJson)(reply);
    return reply.userError(foreign ? PROXY_REMEDY : remedy);
  }

  remedyFor({ status }: Reply): string {
    return this.dialect.remedies[status] ?? 'Correct what it names, then run again.';
  }
}
