import type { Refusal } from '../io/findings.js';
import type { Client, Reader, Request } from '../io/http/client.js';
import type { Reply } from '../io/http/reply.js';
import { Collision } from '../io/http/transient.js';
import { shown } from '../io/http/transport.js';

/** What tells one forge's REST API from another's. */
export interface Dialect {
  /** The address of the repository's routes. */
  readonly base: string;
  readonly accept: string;
  readonly paging: { readonly sizeKey: string; readonly size: number; readonly mostPages: number };
  /** What to do about an answer, by its status. */
  readonly remedies: Readonly<Record<number, string>>;
}

/** The REST routes of one repository at GitHub, GitLab or Gitea. */
export class ForgeApi {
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
    if (!reply.ok) throw this.refusal(reply);
    return reply.json<T>();
  }

  async get<T>(route: string): Promise<T> {
    return this.take<T>(await this.send('GET', route));
  }

  /** Undefined for a definite "not found". */
  async find<T>(route: string): Promise<T | undefined> {
    const reply = await this.send('GET', route);
    return reply.status === 404 ? undefined : this.take<T>(reply);
  }

  /** Whether all are definitely "not found". A token may be refused a route, which tells nothing. */
  async lacks(routes: readonly string[]): Promise<boolean> {
    for (const route of routes) if ((await this.send('GET', route)).status !== 404) return false;
    return true;
  }

  async list<T>(route: string, mostPages = this.dialect.paging.mostPages): Promise<T[]> {
    const { sizeKey, size } = this.dialect.paging;
    const query = `${route.includes('?') ? '&' : '?'}${sizeKey}=${size}`;
    const items: T[] = [];
    for (let page = 1; page <= mostPages; page++) {
      const reply = await this.send('GET', `${route}${query}&page=${page}`);
      if (!reply.ok) throw this.refusal(reply);
      const batch = reply.list<T>();
      items.push(...batch);
      const { link } = reply.headers;
      if (link ? !link.includes('rel="next"') : batch.length < size) break;
    }
    return items;
  }

  /** Streams a file that a listing has shown. If it is gone, someone has removed it since. */
  async download<T>(request: Request, read: Reader<T>): Promise<T> {
    const { reply, value } = await this.client.download(request, read);
    if (reply.status === 404) throw new Collision(reply.summary);
    if (!reply.ok) throw this.refusal(reply);
    return value as T;
  }

  /** What is already gone is no failure. */
  async remove(route: string): Promise<void> {
    const reply = await this.send('DELETE', route);
    if (!reply.ok && reply.status !== 404) throw this.refusal(reply);
  }

  refusal(reply: Reply): Refusal {
    const { location = '' } = reply.headers;
    const remedy = URL.canParse(location)
      ? `It redirects to ${shown(new URL(location))}; name the server and the repository as they are there.`
      : this.dialect.remedies[reply.status];
    return reply.refusal(remedy ?? 'Correct what it names, then run again.');
  }
}
