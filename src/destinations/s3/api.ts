import aws4 from 'aws4';
import { Content } from '../../io/content.js';
import { type UserError, userError } from '../../io/findings.js';
import { Client, type Reader, type Request } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import type { Exchange } from '../../io/http/transport.js';
import type { Access } from '../contract.js';
import { type BucketAddress, escapeForS3, escapeKey, KEY_VARIABLES } from './address.js';
import { explainRefusal, type Permission, SET_KEYS, straySessionToken } from './failures.js';
import type { S3Options } from './schema.js';
import { errorIn } from './xml.js';

/** With these codes, the same request may succeed if it is sent again. */
const TRANSIENT_CODES =
  /^(SlowDown|RequestTimeout|InternalError|ServiceUnavailable|IncompleteBody|BadDigest|XAmzContentSHA256Mismatch)$/;

export interface S3Request extends Pick<Request, 'headers' | 'repeatable' | 'mayBeUnsupported'> {
  readonly method: string;
  /** The object's key. A request without a key is about the bucket. */
  readonly key?: string;
  readonly query?: Readonly<Record<string, string | undefined>>;
  readonly body?: Content;
}

function readKeys({ bucketUrl, label }: BucketAddress, { secrets, writes }: Access) {
  const [accessKeyId, secretAccessKey, sessionToken] = Object.values(KEY_VARIABLES).map((name) =>
    secrets(name, bucketUrl),
  );
  if (!accessKeyId && !secretAccessKey && !writes) return undefined;
  if (!accessKeyId || !secretAccessKey) {
    const missing = accessKeyId ? KEY_VARIABLES.secret : KEY_VARIABLES.id;
    throw userError(`${missing} is not set, and ${label} needs it.`, SET_KEYS);
  }
  if (/[^!-~]/.test(accessKeyId + secretAccessKey + (sessionToken ?? ''))) {
    throw userError(
      `A key for ${label} holds a space, a line break or another character that no key has.`,
      'Copy each key into its variable again, with nothing around it.',
    );
  }
  return { accessKeyId, secretAccessKey, sessionToken };
}

/** Sends signed requests to one bucket. Without keys, it reads as an anonymous visitor. */
export class S3Api {
  readonly #keys: aws4.Credentials | undefined;
  readonly #client: Client;

  constructor(
    readonly address: BucketAddress,
    readonly options: S3Options,
    private readonly access: Access,
  ) {
    this.#keys = readKeys(address, access);
    this.#client = this.#openClient(this.#keys);
  }

  async send(request: S3Request): Promise<Reply> {
    return this.#client.request(await this.#prepare(request));
  }

  async download<T>(request: S3Request, read: Reader<T>): Promise<{ reply: Reply; value?: T }> {
    return this.#client.download(await this.#prepare(request), read);
  }

  refusal(reply: Reply, needs: Permission): UserError {
    const { address, options } = this;
    const now = this.access.network.clock.now();
    return explainRefusal(reply, { address, options, needs, isSigned: !!this.#keys, now });
  }

  /**
   * Explains why a read was refused. Stores report a stray session token as a wrong key, so the
   * read is tried once more without the token.
   */
  async explainRead(request: S3Request, reply: Reply, needs: Permission): Promise<UserError> {
    if (this.#keys?.sessionToken && [400, 401, 403].includes(reply.status)) {
      const client = this.#openClient({ ...this.#keys, sessionToken: undefined });
      if ((await client.request(await this.#prepare(request))).ok)
        return straySessionToken(this.address);
    }
    return this.refusal(reply, needs);
  }

  #openClient(keys: aws4.Credentials | undefined): Client {
    const account = keys && {
      url: this.address.bucketUrl,
      headers: (request: Exchange) => Promise.resolve(this.#sign(request, keys)),
      allowHttp: this.options['allow-http'],
    };
    // R2 answers 429 when two writes of one key overlap, which passes within a second.
    const isTransient = (reply: Reply) =>
      reply.status === 429 || TRANSIENT_CODES.test(errorIn(reply)?.Code ?? '');
    return new Client(this.access.network, 'S3', account, isTransient);
  }

  #sign({ method, url, headers }: Exchange, keys: aws4.Credentials): Record<string, string> {
    const time = new Date(this.access.network.clock.now()).toISOString();
    const request = {
      service: 's3',
      region: this.address.region,
      method,
      host: url.host,
      path: url.pathname + url.search,
      headers: { ...headers, 'x-amz-date': time.replace(/[-:]|\.\d+/g, '') },
      // Cloudflare and other proxies rewrite this header, which would break the signature.
      extraHeadersToIgnore: { 'accept-encoding': true },
    };
    const signed = Object.entries(aws4.sign(request, keys).headers ?? {});
    return Object.fromEntries(signed.map(([name, value]) => [name.toLowerCase(), String(value)]));
  }

  async #prepare({ key, query = {}, body, headers, ...rest }: S3Request): Promise<Request> {
    const search = Object.entries(query)
      .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${escapeForS3(value)}`))
      .join('&');
    const url = `${this.address.bucketUrl}/${escapeKey(key ?? '')}${search && `?${search}`}`;
    return {
      ...rest,
      url,
      body,
      redirects: 'none',
      // R2 would otherwise compress text, and weaken the ETag that a conditional write needs.
      headers: { 'accept-encoding': 'identity', ...headers, ...(await checksumHeaders(body)) },
    };
  }
}

/** Content-MD5 is the only checksum that every store enforces. The signature covers the SHA-256. */
async function checksumHeaders(body: Content | undefined): Promise<Record<string, string>> {
  const { md5 = '', sha256 = '' } = await (body ?? Content.of('')).digests(['md5', 'sha256']);
  return {
    'x-amz-content-sha256': sha256,
    ...(body && { 'content-md5': Buffer.from(md5, 'hex').toString('base64') }),
  };
}
