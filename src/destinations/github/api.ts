import { type Refusal, refusal, warning } from '../../io/findings.js';
import { Client, type Request } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import type { Access } from '../contract.js';
import type { GithubAddress, GithubOptions } from './index.js';

export const PAGE_SIZE = 100;
/** GitHub ends a listing after 10,000 items. */
const MOST_PAGES = 100;

/** The REST routes of one repository. */
export class GithubApi {
  readonly client: Client;

  constructor(
    readonly address: GithubAddress,
    options: GithubOptions,
    access: Access,
  ) {
    const token = access.secrets('GITHUB_TOKEN', address.serverUrl);
    const remedy = 'Set GITHUB_TOKEN or the token input; under Gitea or Forgejo Actions, GH_TOKEN.';
    if (token === undefined) {
      const message = `There is no token for ${address.label}`;
      if (access.writes) throw refusal(`${message}.`, remedy, options.at());
      access.findings.add(warning(`${message}, so drafts cannot be seen.`, remedy));
    }
    const account = token && {
      url: address.apiUrl,
      headers: { authorization: `Bearer ${token}` },
      allowHttp: options['allow-http'],
    };
    this.client = new Client(access.network, 'GitHub', account || undefined);
  }

  url(route: string): string {
    return `${this.address.apiUrl}/repos/${this.address.repository}${route}`;
  }

  send(method: string, route: string, rest: Partial<Request> = {}): Promise<Reply> {
    const headers = { accept: 'application/vnd.github+json', ...rest.headers };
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

  async list<T>(route: string, mostPages = MOST_PAGES): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; page <= mostPages; page++) {
      const reply = await this.send('GET', `${route}?per_page=${PAGE_SIZE}&page=${page}`);
      const batch = this.take<T[]>(reply);
      items.push(...batch);
      const { link } = reply.headers;
      if (link ? !link.includes('rel="next"') : batch.length < PAGE_SIZE) break;
    }
    return items;
  }

  refusal(reply: Reply): Refusal {
    const { repository } = this.address;
    const remedies: Record<number, string> = {
      401: 'The token is wrong or has expired; give a valid one.',
      403: `Add "permissions: contents: write" to the job. A workflow's own token writes only to its own repository; for another, give a token with that permission on ${repository}.`,
      404: `Check that ${repository} exists and that the token has "contents: write" on it. If the tag is new and its commit changes workflow files, push the tag first.`,
    };
    return reply.refusal(remedies[reply.status] ?? 'Correct what it names, then run again.');
  }
}
