import * as v from 'valibot';
import type { UserError } from '../../io/findings.js';
import type { Client, Reader, Request } from '../../io/http/client.js';
import type { Reply, Shape } from '../../io/http/reply.js';
import { shown } from '../../io/http/transport.js';
import { type ListedFile, missingDownload } from '../shared/rejections.js';
import { Listing, type Paging } from './listing.js';

/** The ways in which one forge's REST API differs from the others. */
export interface Dialect {
  /** The URL that all API routes of the repository start with. */
  readonly base: string;
  readonly accept: string;
  readonly paging: Paging;
  /** Advice for the user, by the HTTP status of a failed request. */
  readonly remedies: Readonly<Record<number, string>>;
  /**
   * Whether an error response comes from the forge and not from a proxy. By default, any JSON
   * response counts.
   */
  readonly isOwn?: (reply: Reply) => boolean;
  /** Whether a 404 response only means that the token may not use this route. */
  readonly isClosed?: (reply: Reply) => boolean;
}

const PROXY_REMEDY =
  "That is no answer of the forge's API, so a proxy or a firewall has refused the request. Have it let this host through, or check HTTPS_PROXY and NO_PROXY.";

const AnyResource = v.union([
  v.array(v.unknown()),
  v.pipe(v.record(v.string(), v.unknown()), v.minEntries(1)),
]);

const isJson = ({ headers, text }: Reply) =>
  /json/.test(headers['content-type'] ?? '') || text.startsWith('{');

/** A client for the REST API of one repository at GitHub, GitLab or Gitea. */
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

  /**
   * Returns the JSON body of a successful response. Throws a UserError with advice for any other
   * response.
   */
  take<T>(shape: Shape<T>, reply: Reply): T {
    if (!reply.ok) throw this.userError(reply);
    return reply.json(shape);
  }

  async get<T>(shape: Shape<T>, route: string): Promise<T> {
    return this.take(shape, await this.send('GET', route));
  }

  /** Whether the response says for certain that the resource does not exist. */
  isAbsent(reply: Reply): boolean {
    return reply.status === 404 && !this.dialect.isClosed?.(reply);
  }

  /** Gets a resource, or returns undefined if the server says that it does not exist. */
  async find<T>(shape: Shape<T>, route: string): Promise<T | undefined> {
    const reply = await this.send('GET', route);
    return this.isAbsent(reply) ? undefined : this.take(shape, reply);
  }

  /**
   * Gets a resource that the caller can do without. Returns undefined if the server refuses for any
   * reason.
   */
  async peek<T>(shape: Shape<T>, route: string): Promise<T | undefined> {
    const reply = await this.send('GET', route);
    return reply.ok ? reply.json(shape) : undefined;
  }

  /**
   * Whether the server says of every route that it does not exist. A refused request does not count
   * as that.
   */
  async lacks(routes: readonly string[]): Promise<boolean> {
    for (const route of routes) {
      const reply = await this.send('GET', route);
      if (reply.ok) reply.json(AnyResource);
      if (!this.isAbsent(reply)) return false;
    }
    return true;
  }

  /** Creates a paged listing of a route. No request is made until the listing is read. */
  listing<T>(itemShape: Shape<T>, route: string): Listing<T> {
    const { paging } = this.dialect;
    const current = this.#pageSizes.get(route) ?? { size: paging.size };
    this.#pageSizes.set(route, current);
    const fetch = async (query: string) => {
      const reply = await this.send('GET', `${route}${route.includes('?') ? '&' : '?'}${query}`);
      return {
        items: this.take(v.array(itemShape), reply),
        link: String(reply.headers.link ?? ''),
      };
    };
    return new Listing({ paging, current, fetch });
  }

  list<T>(shape: Shape<T>, route: string): Promise<T[]> {
    return this.listing(shape, route).all();
  }

  /**
   * Downloads a file that the server has listed. A 404 is retried, since another job may have just
   * removed the file.
   */
  async download<T>(file: ListedFile, request: Request, read: Reader<T>): Promise<T> {
    const { reply, value } = await this.client.download(request, read);
    if (this.isAbsent(reply)) throw missingDownload(file, reply);
    if (!reply.ok) throw this.userError(reply);
    return value as T;
  }

  /** Deletes a resource. It is no error if the resource is already gone. */
  async remove(route: string): Promise<void> {
    const reply = await this.send('DELETE', route);
    if (reply.ok) reply.assertDeleted();
    else if (!this.isAbsent(reply)) throw this.userError(reply);
  }

  /**
   * Turns a failed response into a UserError. A caller that knows the cause can pass its own
   * `remedy`.
   */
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
