import type { IncomingHttpHeaders } from 'node:http';
import { type Algorithm, type Digests, HEX_LENGTH } from '../../io/digests.js';
import { RetryableError } from '../../io/http/retryable.js';

/**
 * Waybill stores each object's SHA-256 in this header, since the ETag of a multipart upload is not
 * a digest.
 */
export const SHA256_HEADER = 'x-amz-meta-sha256';

export interface StoredObject {
  readonly key: string;
  /** The ETag, with its quotes. */
  readonly etag: string;
  readonly size: number;
  /** The digests are empty if the store reports none that can be trusted. */
  readonly digests: Digests;
}

/** Gives an ETag the form that `If-Match` needs. Some listings omit the quotes. */
export const strongEtag = (etag: string): string => `"${etag.replace(/^W\/|"/g, '')}"`;

/** Returns a response's ETag. Every store sends one, so a response without it is a proxy's. */
export function requireEtag(request: string, headers: IncomingHttpHeaders): string {
  if (headers.etag) return strongEtag(headers.etag);
  const remedy = "Check the server's address, and that no proxy answers in its place.";
  throw new RetryableError(`${request} was answered without an ETag`, undefined, remedy);
}

function digest(algorithm: Algorithm, value: unknown, encoding: 'hex' | 'base64') {
  if (typeof value !== 'string' || value.includes('-')) return undefined;
  const hex = Buffer.from(value, encoding).toString('hex');
  return hex.length === HEX_LENGTH[algorithm] ? { [algorithm]: hex } : undefined;
}

/** Finds the best digest in an object's headers, whichever tool has uploaded the object. */
function digestsIn(headers: IncomingHttpHeaders): Digests {
  // If an object is encrypted with a KMS key or a customer's key, its ETag looks like an MD5 digest
  // but is not one.
  const isEncrypted =
    String(headers['x-amz-server-side-encryption']).startsWith('aws:kms') ||
    'x-amz-server-side-encryption-customer-algorithm' in headers;
  return (
    digest('sha256', headers[SHA256_HEADER], 'hex') ??
    digest('sha256', headers['x-amz-checksum-sha256'], 'base64') ??
    // rclone records the MD5 of a multipart upload in this header.
    digest('md5', headers['x-amz-meta-md5chksum'], 'base64') ??
    digest('md5', isEncrypted ? undefined : headers.etag?.replace(/^W\/|"/g, ''), 'hex') ??
    {}
  );
}

/** Describes an object from the headers of a response to GET or HEAD. */
export const describeObject = (key: string, headers: IncomingHttpHeaders): StoredObject => ({
  key,
  etag: requireEtag(`S3: The request for ${key}`, headers),
  size: Number(headers['content-length']),
  digests: digestsIn(headers),
});
