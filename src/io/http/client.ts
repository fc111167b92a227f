import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { collect } from '../bytes.js';
import { type Bytes, Content } from '../content.js';
import { userError } from '../findings.js';
import { MANIFEST_BYTES } from '../limits.js';
import { tooLarge } from '../rules.js';
import { formatDuration } from '../wording.js';
import { isLoopback, proxyFor } from './proxy.js';
import { Gate, rateLimitWait, retryAfter } from './rate-limit.js';
import { Reply } from './reply.js';
import { backoff, type Clock, RetryableError, ServerError, TRIES } from './retryable.js';
import { type Exchange, networkFailure, shown, type Transport } from './transport.js';

const MOST_REDIRECTS = 10;

/**
 * These statuses are permanent failures at any server, so they are not retried. Each has its advice
 * for the user.
 */
const LASTING: Readonly<Record<number, string>> = {
  407: 'The proxy wants a login: put it in HTTPS_PROXY or HTTP_PROXY as http://USER:PASSWORD@HOST:PORT.',
  501: 'The server, or a proxy before it, does not support this request. Check the address and the proxy.',
  505: 'The server, or a proxy before it, does not speak HTTP/1.1. Check the address and the proxy.',
  507: 'The server has no room left. Free some space or raise the quota, then run again.',
  511: 'The network wants a login before it lets requests through.',
};

export interface Network {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly longestWaitMs: number;
  readonly say: (line: string) => void;
}

type HeaderValues = Readonly<Record<string, string>>;

export interface Account {
  /** The URL of the only server that gets the secret headers. */
  readonly url: string;
  /**
   * The secret headers, or a function that computes them for a server that wants each request
   * signed.
   */
  readonly headers: HeaderValues | ((request: Exchange) => Promise<HeaderValues>);
  /** True if the user has allowed credentials to be sent over plain http. */
  readonly allowHttp?: boolean | undefined;
}

export interface Request {
  readonly method?: string;
  readonly url: string;
  /**
   * These headers are also sent to a redirect's target, so they must not contain secrets unless
   * `redirects` is `none`.
   */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Bytes;
  readonly json?: unknown;
  /** By default a read follows any redirect, and a write only a 307 or 308 on its own server. */
  readonly redirects?: 'none' | 'same-scheme';
  /**
   * Set for a request that changes nothing although it is not a GET. Such a request is retried like
   * a read.
   */
  readonly repeatable?: boolean;
  /** Set if the caller has another way to go on, and so wants to see the status 501. */
  readonly mayBeUnsupported?: boolean;
}

export type Reader<T> = (chunks: AsyncIterable<Buffer>, headers: IncomingHttpHeaders) => Promise<T>;

/**
 * Sends requests to one server. Failed reads are retried here. A failed write throws a
 * RetryableError, because only the caller can find out whether the write took effect. Both wait out
 * rate limits.
 */
export class Client {
  readonly #trusted = new Set<string>();
  readonly #gate: Gate;

  constructor(
    readonly network: Network,
    readonly label: string,
    private readonly account?: Account,
    /** Recognises a server's own ways of saying "try again", which then count like a 5xx. */
    private readonly isTransient?: (reply: Reply) => boolean,
  ) {
    this.#gate = new Gate(label, network.clock, network.longestWaitMs, network.say);
    if (!account) return;
    this.trust(account.url);
    const fixed = typeof account.headers === 'function' ? {} : account.headers;
    if (Object.values(fixed).some((value) => /[^ -~]/.test(value))) {
      throw userError(
        `The token for ${label} holds a line break or another character that no token has.`,
        'Copy it into its variable again, with nothing around it.',
      );
    }
  }

  /**
   * Allows the credentials to be sent to another host of the same service, such as an upload host
   * that the API has named.
   */
  trust(address: string): void {
    const url = new URL(address);
    const proxy = proxyFor(url, this.network.transport.proxies);
    const local = isLoopback(url) && (!proxy || isLoopback(proxy));
    if (url.protocol !== 'https:' && !local && !this.account?.allowHttp) {
      throw userError(
        `${this.label}: credentials would travel to ${url.origin} unencrypted.`,
        'Use https, or set allow-http: true on this destination.',
      );
    }
    this.#trusted.add(url.origin);
  }

  /**
   * Sends a request. Every response except a 5xx or a rate limit is returned for the caller to
   * interpret.
   */
  async request(request: Request): Promise<Reply> {
    return (await this.#withRetries(request)).reply;
  }

  /**
   * Streams the body of a successful response into `read`. Each retry calls `read` again from the
   * start.
   */
  async download<T>(request: Request, read: Reader<T>): Promise<{ reply: Reply; value?: T }> {
    return this.#withRetries(request, read);
  }

  async #withRetries<T>(request: Request, read?: Reader<T>) {
    const { clock, say } = this.network;
    const write = !/^(GET|HEAD)$/.test(request.method ?? 'GET') && !request.repeatable;
    for (let failures = 0, strikes = 0; ;) {
      await this.#gate.pass(write);
      try {
        const result = await this.#follow(request, read);
        const { reply } = result;
        const isTransient = this.isTransient?.(reply) ?? false;
        const limited = reply.ok || isTransient ? undefined : rateLimitWait(reply, strikes, clock);
        if (limited !== undefined) {
          if (++strikes > TRIES)
            throw reply.userError('Run again later, and it continues from here.');
          this.#gate.close(limited);
          continue;
        }
        if (reply.status === 501 && request.mayBeUnsupported) return result;
        const lasting = LASTING[reply.status];
        if (lasting) throw reply.userError(lasting);
        if (reply.status < 500 && reply.status !== 408 && !isTransient) return result;
        const wait = retryAfter(reply.headers, clock);
        this.#gate.allow(wait ?? 0);
        throw new ServerError(reply.summary, reply.status, wait);
      } catch (thrown) {
        if (write || !(thrown instanceof RetryableError)) throw thrown;
        if (++failures === TRIES) {
          const remedy = 'Check the address and the server, then run again.';
          throw userError(`${thrown.message}, on each of ${TRIES} tries.`, thrown.remedy ?? remedy);
        }
        const wait = backoff(failures, thrown);
        say(`${thrown.message}; trying again in ${formatDuration(wait)}.`);
        await clock.sleep(wait);
      }
    }
  }

  async #follow<T>(request: Request, read?: Reader<T>): Promise<{ reply: Reply; value?: T }> {
    const { method = 'GET', json } = request;
    const body = json === undefined ? request.body : Content.of(JSON.stringify(json));
    const plain = {
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...request.headers,
    };
    let url = new URL(request.url);
    let signed = this.#trusted.has(url.origin);
    for (let hops = 0; ; hops++) {
      const secret = signed ? this.account?.headers : undefined;
      const unsigned = { method, url, headers: plain, body };
      const headers = {
        ...plain,
        ...(typeof secret === 'function' ? await secret(unsigned) : secret),
      };
      const answer = await this.network.transport.send({ method, url, headers, body });
      const status = answer.statusCode ?? 0;
      const reply = (text: Buffer) =>
        new Reply(`${this.label}: ${method} ${shown(url)}`, status, answer.headers, text);
      const chunks = chunksOf(method, url, answer);
      if (read && status >= 200 && status < 300) {
        const value = await read(chunks, answer.headers).finally(() => answer.destroy());
        return { reply: reply(Buffer.alloc(0)), value };
      }
      if (method !== 'HEAD' && Number(answer.headers['content-length']) > MANIFEST_BYTES) {
        answer.destroy();
        throw tooLarge(shown(url), MANIFEST_BYTES);
      }
      const text = await collect(chunks, MANIFEST_BYTES, () =>
        tooLarge(shown(url), MANIFEST_BYTES),
      );
      const next = hops < MOST_REDIRECTS ? redirectTarget(request, url, answer) : undefined;
      if (!next) return { reply: reply(text) };
      // After a redirect to another origin, credentials are no longer sent, even if a later
      // redirect returns to the first origin.
      signed &&= next.origin === url.origin;
      url = next;
    }
  }
}

async function* chunksOf(method: string, url: URL, answer: IncomingMessage): AsyncIterable<Buffer> {
  try {
    yield* answer as AsyncIterable<Buffer>;
  } catch (thrown) {
    throw networkFailure(method, url, thrown);
  }
}

function redirectTarget(request: Request, from: URL, answer: IncomingMessage): URL | undefined {
  const { statusCode = 0, headers } = answer;
  if (![301, 302, 303, 307, 308].includes(statusCode) || request.redirects === 'none') return;
  if (headers.location === undefined || !URL.canParse(headers.location, from.href)) return;
  const to = new URL(headers.location, from);
  if (!/^https?:$/.test(to.protocol)) return;
  if (request.redirects === 'same-scheme' && to.protocol !== from.protocol) return;
  const reads = /^(GET|HEAD)$/.test(request.method ?? 'GET');
  return reads || (statusCode >= 307 && to.origin === from.origin) ? to : undefined;
}
