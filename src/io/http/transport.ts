import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import type { Bytes } from '../content.js';
import { userError } from '../findings.js';
import { MIB } from '../limits.js';
import { codeOf } from '../paths.js';
import { formatDuration } from '../wording.js';
import { type Proxies, proxyFor } from './proxy.js';
import { RetryableError } from './retryable.js';

export interface Exchange {
  readonly method: string;
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Bytes | undefined;
}

/**
 * A server may hash or move a large upload before it answers, so the time-out grows by one second
 * for each this many bytes.
 */
const BYTES_PER_SECOND_OF_GRACE = 10 * MIB;

/** Formats a URL for a message. The query is left out, because it may contain a signature. */
export const shown = (url: URL): string => url.origin + url.pathname;

/** Sends single requests over kept-alive connections. It neither retries nor follows redirects. */
export class Transport {
  readonly #agents = new Map<string, http.Agent>();

  constructor(
    readonly proxies: Proxies,
    /**
     * A connection fails if it transfers no byte for this long. A slow transfer has no overall time
     * limit.
     */
    readonly idleMs: number,
  ) {}

  /**
   * Sends a request, and resolves when the response's headers arrive. The caller must read or
   * destroy the response's body.
   */
  async send({ method, url, headers, body }: Exchange): Promise<IncomingMessage> {
    const client = url.protocol === 'https:' ? https : http;
    const agent = this.#agent(url, client);
    const length =
      body || !/^(GET|HEAD|DELETE)$/.test(method) ? String(body?.size ?? 0) : undefined;
    const request = client.request(url, {
      method,
      agent,
      timeout: this.idleMs,
      headers: { 'user-agent': 'waybill', ...headers, ...(length && { 'content-length': length }) },
    });
    return new Promise((resolve, reject) => {
      let answer: IncomingMessage | undefined;
      request.on('timeout', () => {
        const stall = new RetryableError(
          `no data was sent or received for ${formatDuration(this.idleMs)}`,
        );
        (answer ?? request).destroy(stall);
      });
      request.on('error', (failure) =>
        reject(networkFailure(method, url, failure, proxyFor(url, this.proxies))),
      );
      request.on('response', (response) => {
        answer = response;
        // A response that arrives before the upload has ended is a refusal, so the rest of the body
        // is not sent.
        if (!request.writableEnded)
          response.on('close', () => request.writableEnded || request.destroy());
        resolve(response);
      });
      const sent = () => {
        const grace = (1000 * (body?.size ?? 0)) / BYTES_PER_SECOND_OF_GRACE;
        if (!request.destroyed) request.end().setTimeout(this.idleMs + grace);
      };
      writeBody(request, body).then(sent, (failure: unknown) => {
        reject(failure instanceof Error ? failure : new Error(String(failure)));
        request.destroy();
      });
    });
  }

  close(): void {
    for (const agent of this.#agents.values()) agent.destroy();
  }

  #agent(url: URL, client: Pick<typeof http, 'Agent'>): http.Agent {
    const proxy = proxyFor(url, this.proxies);
    const key = `${url.protocol} ${proxy?.href ?? ''}`;
    const create = () => {
      if (!proxy) return new client.Agent({ keepAlive: true });
      const options = { keepAlive: true, timeout: this.idleMs };
      return url.protocol === 'https:'
        ? new HttpsProxyAgent(proxy, options)
        : new HttpProxyAgent(proxy, options);
    };
    const agent = this.#agents.get(key) ?? create();
    this.#agents.set(key, agent);
    return agent;
  }
}

/**
 * Writes the request's body, and waits until each chunk has been sent, because the chunk's buffer
 * is reused.
 */
async function writeBody(request: http.ClientRequest, body: Bytes | undefined): Promise<void> {
  let wake: (() => void) | undefined;
  request.on('close', () => wake?.());
  for await (const chunk of body?.chunks() ?? []) {
    if (request.destroyed) return;
    await new Promise<void>((resolve) => {
      wake = resolve;
      request.write(chunk, () => resolve());
    });
  }
}

export function networkFailure(method: string, url: URL, failure: unknown, proxy?: URL): Error {
  const code = codeOf(failure) ?? '';
  if (/CERT|SIGNATURE|ISSUER/.test(code)) {
    return userError(
      `The certificate of ${url.host} is not trusted (${code}).`,
      'If your own authority issued it, name that certificate in NODE_EXTRA_CA_CERTS.',
    );
  }
  if (/wrong.version.number|packet.length.too.long/i.test(String(failure))) {
    return userError(
      `${proxy ? `${url.host}, or the proxy ${proxy.host},` : url.host} does not answer in TLS.`,
      'Check the port, and whether the address begins with https or http.',
    );
  }
  const cause = code || (failure instanceof Error ? failure.message : String(failure));
  if (!proxy) return new RetryableError(`${method} ${shown(url)} failed: ${cause}`);
  return new RetryableError(
    `${method} ${shown(url)} through the proxy ${proxy.host} failed: ${cause}`,
    undefined,
    'Check that proxy and the server, or list the server in NO_PROXY; then run again.',
  );
}
