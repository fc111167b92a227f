import pMap from 'p-map';
import * as v from 'valibot';
import { Content } from '../../io/content.js';
import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError, RetryableError } from '../../io/http/retryable.js';
import { MIB } from '../../io/limits.js';
import type { S3Api, S3Request } from './api.js';
import { requireEtag, strongEtag } from './objects.js';
import { errorIn, readXml, repeated } from './xml.js';

/** A larger file goes up in parts, so that a failure costs one part and not the whole file. */
export const LARGEST_SINGLE_UPLOAD = 32 * MIB;
const PART_BYTES = 16 * MIB;
const MOST_PARTS = 10_000;
const PARTS_AT_ONCE = 6;

const StartedXml = v.object({ InitiateMultipartUploadResult: v.object({ UploadId: v.string() }) });
const CompletedXml = v.object({ CompleteMultipartUploadResult: v.object({ ETag: v.string() }) });
const UploadsXml = v.object({
  ListMultipartUploadsResult: v.object({
    Upload: repeated(v.object({ Key: v.string(), UploadId: v.string() })),
  }),
});

type Headers = Readonly<Record<string, string>>;

export async function startUpload(api: S3Api, key: string, headers: Headers): Promise<string> {
  const reply = await api.send({ method: 'POST', key, query: { uploads: '' }, headers });
  if (!reply.ok) throw api.refusal(reply, 'PutObject');
  return readXml(StartedXml, reply).InitiateMultipartUploadResult.UploadId;
}

/** Aborts an upload. A failure is ignored, since a later call of `abortUploads` tries again. */
export async function abortUpload(api: S3Api, key: string, uploadId: string): Promise<void> {
  await api.send({ method: 'DELETE', key, query: { uploadId } }).catch(() => undefined);
}

/**
 * Aborts the unfinished uploads of a key that is now complete. A killed run leaves them behind, and
 * AWS bills for them. If the credentials may not list uploads, the cleanup is left to the bucket's
 * lifecycle rules.
 */
export async function abortUploads(api: S3Api, key: string): Promise<void> {
  const reply = await api.send({ method: 'GET', query: { uploads: '', prefix: key } });
  if (!reply.ok) return;
  for (const { Key, UploadId } of readXml(UploadsXml, reply).ListMultipartUploadsResult.Upload)
    if (Key === key) await abortUpload(api, key, UploadId);
}

/** Splits content into parts of one size, since R2 refuses parts of unequal sizes. */
function partsOf(content: Content): Content[] {
  const size = Math.max(PART_BYTES, Math.ceil(content.size / MOST_PARTS));
  const count = Math.ceil(content.size / size);
  return Array.from({ length: count }, (_, index) => content.slice(index * size, size));
}

function assertAccepted(api: S3Api, key: string, reply: Reply): void {
  const failure = errorIn(reply);
  if (failure?.Code === 'NoSuchUpload')
    throw new ConcurrentWriteError(`The upload of ${key} has been aborted or completed`, 0);
  if (!reply.ok) throw api.refusal(reply, 'PutObject');
  if (failure) throw new RetryableError(`${reply.request} answered 200 with ${failure.Code}`);
}

/**
 * Uploads content in parts, and returns the object's ETag. `complete` sends the last request, which
 * makes the object appear.
 */
export async function uploadInParts(
  api: S3Api,
  key: string,
  content: Content,
  headers: Headers,
  complete: (request: S3Request) => Promise<Reply>,
): Promise<string> {
  const uploadId = await startUpload(api, key, headers);
  const failures: unknown[] = [];
  async function sendPart(body: Content, index: number): Promise<string> {
    const query = { partNumber: String(index + 1), uploadId };
    // A part is invisible until the upload is complete, so it can be sent again like a read.
    const reply = await api.send({ method: 'PUT', key, query, body, repeatable: true });
    assertAccepted(api, key, reply);
    const etag = requireEtag(reply.request, reply.headers);
    return `<Part><PartNumber>${query.partNumber}</PartNumber><ETag>${etag}</ETag></Part>`;
  }
  // The parts under way must end before the upload is aborted, or the store may keep them.
  const attempt = async (body: Content, index: number) =>
    failures.length > 0 ? '' : sendPart(body, index).catch((it: unknown) => void failures.push(it));
  try {
    const parts = await pMap(partsOf(content), attempt, { concurrency: PARTS_AT_ONCE });
    if (failures.length > 0) throw failures[0];
    const body = Content.of(`<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`);
    const reply = await complete({
      method: 'POST',
      key,
      query: { uploadId },
      headers: { 'content-type': 'application/xml' },
      body,
    });
    assertAccepted(api, key, reply);
    return strongEtag(readXml(CompletedXml, reply).CompleteMultipartUploadResult.ETag);
  } catch (thrown) {
    await abortUpload(api, key, uploadId);
    throw thrown;
  }
}
