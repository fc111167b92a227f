import * as v from 'valibot';
import { userError, type UserError, warning } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Reply, Shape } from '../../io/http/reply.js';
import type { Access } from '../contract.js';
import type { TuleapOptions } from './schema.js';

/** The largest page size that Tuleap accepts. */
const PAGE_SIZE = 50;

const ErrorJson = v.object({
  error: v.optional(
    v.object({ message: v.optional(v.string()), i18n_error_message: v.optional(v.string()) }),
  ),
});
type ErrorJson = v.InferOutput<typeof ErrorJson>;

/**
 * Summarises a failed response. Tuleap sometimes puts only the status text in `message`, and the
 * reason in `i18n_error_message`.
 */
export function summaryOf(reply: Reply): string {
  try {
    const { error } = reply.json(ErrorJson);
    const reason = (error?.i18n_error_message ?? error?.message)?.replace(/\.$/, '');
    return reason ? `${reply.request} answered ${reply.status} (${reason})` : reply.summary;
  } catch {
    return reply.summary;
  }
}

/** A client for the REST API of one Tuleap server. */
export class TuleapApi {
  readonly client: Client;

  constructor(
    label: string,
    readonly options: TuleapOptions,
    access: Access,
  ) {
    const key = access.secrets('TULEAP_ACCESS_KEY', options.url);
    if (key === undefined) {
      const message = `There is no access key for ${label}`;
      const remedy = 'Set TULEAP_ACCESS_KEY to a personal access key with the REST scope.';
      if (access.writes) throw userError(`${message}.`, remedy, options.at());
      access.findings.add(warning(`${message}, so only what is open to all can be seen.`, remedy));
    }
    const account = key && {
      url: options.url,
      headers: { 'x-auth-accesskey': key },
      allowHttp: options['allow-http'],
    };
    this.client = new Client(access.network, 'Tuleap', account || undefined);
  }

  /**
   * Makes a URL from a server response absolute. The HTTP client sends the access key only to the
   * server's own origin.
   */
  resolve(href: string): string {
    return new URL(href, this.options.url).href;
  }

  send(method: string, route: string, json?: unknown): Promise<Reply> {
    const url = `${this.options.url}/api/${route}`;
    return this.client.request({ method, url, json, headers: { accept: 'application/json' } });
  }

  /**
   * Returns the JSON body of a successful response. Throws a UserError with advice for any other
   * response.
   */
  take<T>(shape: Shape<T>, reply: Reply, remedyFor404?: string): T {
    if (!reply.ok) throw this.userError(reply, reply.status === 404 ? remedyFor404 : undefined);
    return reply.json(shape);
  }

  /**
   * Fetches all pages of a listing. Tuleap removes items that the user may not read after paging,
   * so a short page does not mean the end. The total in a header does.
   */
  async pages<Page>(shape: Shape<Page>, route: string, remedyFor404?: string): Promise<Page[]> {
    const pages: Page[] = [];
    for (let offset = 0, total = 1; offset < total; offset += PAGE_SIZE) {
      const reply = await this.send('GET', `${route}?limit=${PAGE_SIZE}&offset=${offset}`);
      pages.push(this.take(shape, reply, remedyFor404));
      total = Number(reply.headers['x-pagination-size']);
      if (Number.isNaN(total)) {
        const remedy = 'Let any proxy before the server pass that header on.';
        throw userError(`${reply.request} answered without X-PAGINATION-SIZE.`, remedy);
      }
    }
    return pages;
  }

  userError(reply: Reply, remedy?: string): UserError {
    const { project } = this.options;
    const remedies: Record<number, string> = {
      401: 'Set TULEAP_ACCESS_KEY to a key that has not expired and has the REST scope.',
      403: `The owner of TULEAP_ACCESS_KEY needs the permission "Files administrators" in ${project}, and the project must be active.`,
      404: "Check that url is the server's own address, without /api, and that its frs plugin is on.",
      413: 'Raise the limit on request bodies of the web server or proxy before Tuleap.',
    };
    const moved = reply.headers.location && 'Set url to the address that the server redirects to.';
    return userError(
      `${summaryOf(reply)}.`,
      remedy ?? remedies[reply.status] ?? moved ?? 'Correct what it names, then run again.',
    );
  }
}
