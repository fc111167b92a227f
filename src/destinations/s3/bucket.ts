import type { Content } from '../../io/content.js';
import { type Findings, warning } from '../../io/findings.js';
import type { Reader } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import type { S3Api, S3Request } from './api.js';
import { listKeys } from './listing.js';
import { LARGEST_SINGLE_UPLOAD, uploadInParts } from './multipart.js';
import { describeObject, requireEtag, SHA256_HEADER, type StoredObject } from './objects.js';
import { errorIn } from './xml.js';

export interface Write {
  readonly key: string;
  readonly content: Content;
  readonly contentType: string;
  /** True if the object will get other bytes later, so that caches must revalidate it each time. */
  readonly changes: boolean;
  /** The ETag that the key must still have. Undefined if the key must not exist. */
  readonly replaces: string | undefined;
}

/** Reads and writes single objects. Every write is conditional where the store allows it. */
export class Bucket {
  #hasConditions = true;

  constructor(
    readonly api: S3Api,
    private readonly findings: Findings,
  ) {}

  /** Describes an object, or returns undefined if it does not exist. */
  async head(key: string): Promise<StoredObject | undefined> {
    const headers = { 'x-amz-checksum-mode': 'ENABLED' };
    const reply = await this.api.send({ method: 'HEAD', key, headers });
    if (reply.ok) return describeObject(key, reply.headers);
    await this.#assertAbsent(key, reply);
    return undefined;
  }

  /** Streams an object into `read`, or returns undefined if it does not exist. */
  async get<T>(key: string, read: Reader<T>) {
    const { reply, value } = await this.api.download({ method: 'GET', key }, read);
    if (reply.ok) return { object: describeObject(key, reply.headers), value: value as T };
    await this.#assertAbsent(key, reply);
    return undefined;
  }

  /** Throws a ConcurrentWriteError if the key no longer has the ETag in `replaces`. */
  async put(write: Write): Promise<StoredObject> {
    const { api } = this;
    const { key, content } = write;
    const inParts = content.size > LARGEST_SINGLE_UPLOAD;
    const { sha256 = '' } = await content.digests(inParts ? ['sha256'] : ['sha256', 'md5']);
    const headers = {
      ...this.aclHeader,
      'content-type': write.contentType,
      [SHA256_HEADER]: sha256,
      ...(write.changes && { 'cache-control': 'no-cache' }),
    };
    const stored = { key, size: content.size, digests: { sha256 } };
    const guarded = (request: S3Request) => this.#sendIfUnchanged(write, request);
    if (inParts)
      return { ...stored, etag: await uploadInParts(api, key, content, headers, guarded) };
    const reply = await guarded({ method: 'PUT', key, headers, body: content });
    if (!reply.ok) throw api.refusal(reply, 'PutObject');
    return { ...stored, etag: requireEtag(reply.request, reply.headers) };
  }

  get aclHeader(): Record<string, string> {
    const { acl } = this.api.options;
    return acl ? { 'x-amz-acl': acl } : {};
  }

  async remove(key: string): Promise<void> {
    const reply = await this.api.send({ method: 'DELETE', key });
    if (reply.ok) reply.assertDeleted();
    else if (reply.status !== 404) throw this.api.refusal(reply, 'DeleteObject');
  }

  async assertUnchanged(key: string, etag: string | undefined): Promise<void> {
    if ((await this.head(key))?.etag !== etag)
      throw new ConcurrentWriteError(`Another job has changed ${key} in the bucket`);
  }

  async #sendIfUnchanged({ key, replaces }: Write, request: S3Request): Promise<Reply> {
    if (this.#hasConditions) {
      const condition: Record<string, string> =
        replaces === undefined ? { 'if-none-match': '*' } : { 'if-match': replaces };
      const headers = { ...request.headers, ...condition };
      const reply = await this.api.send({ ...request, headers, mayBeUnsupported: true });
      // AWS answers 409 if two writes overlap, and NoSuchKey if the object to replace is gone.
      if (reply.status === 412 || reply.status === 409 || errorIn(reply)?.Code === 'NoSuchKey') {
        throw new Rejection(
          `Another job has changed ${key} in the bucket (${reply.status})`,
          'If no other job writes there, check that no proxy changes ETags, and that no folder has that name.',
          { base: replaces ?? '', tries: 5 },
        );
      }
      if (reply.status !== 501) return reply;
    }
    await this.assertUnchanged(key, replaces);
    const reply = await this.api.send(request);
    // The store is known to refuse conditional writes only once the same write has succeeded
    // without its condition.
    if (reply.ok && this.#hasConditions) {
      this.#hasConditions = false;
      this.findings.add(
        warning(
          `The store of ${this.api.address.label} has no conditional writes. Waybill checks each key just before it writes, but two jobs that write in the same moment can undo each other's change.`,
          'Let one release publish at a time, for example with a concurrency group.',
        ),
      );
    }
    return reply;
  }

  /** AWS answers 403 for a missing key unless the credentials may list the whole bucket. */
  async #assertAbsent(key: string, reply: Reply): Promise<void> {
    if (reply.status === 404 && errorIn(reply)?.Code !== 'NoSuchBucket') return;
    if (reply.status === 403 && !(await listKeys(this.api, key)).objects.has(key)) return;
    throw this.api.refusal(reply, 'GetObject');
  }
}
