import type { Bytes } from '../../io/content.js';
import type { Request } from '../../io/http/client.js';
import type { Reply } from '../../io/http/reply.js';
import { Rejection, RetryableError } from '../../io/http/retryable.js';
import type { TuleapApi } from './api.js';

/** An upload over the tus protocol that has been created and is not yet complete. */
export interface Pending {
  readonly url: string;
  readonly offset: number;
  readonly length: number;
}

function send(api: TuleapApi, request: Request): Promise<Reply> {
  const headers = { 'tus-resumable': '1.0.0', ...request.headers };
  return api.client.request({ ...request, headers, redirects: 'none' });
}

/**
 * Asks how far an upload has got. Returns undefined if the upload is complete, cancelled, expired
 * or another user's.
 */
export async function inspect(api: TuleapApi, url: string): Promise<Pending | undefined> {
  const reply = await send(api, { method: 'HEAD', url });
  if (reply.status === 404) return undefined;
  if (!reply.ok) throw api.userError(reply);
  const offset = Number(reply.headers['upload-offset']);
  if (Number.isNaN(offset))
    throw new Rejection(
      `${reply.summary} without Upload-Offset`,
      "Let the server's proxy pass on the Upload-Offset and Tus-Resumable headers.",
    );
  return { url, offset, length: Number(reply.headers['upload-length']) };
}

/** Sends the rest of the file, starting at the offset that the server has reached. */
export function append(api: TuleapApi, { url, offset }: Pending, bytes: Bytes): Promise<Reply> {
  const headers = {
    'content-type': 'application/offset+octet-stream',
    'upload-offset': String(offset),
  };
  return send(api, { method: 'PATCH', url, headers, body: from(offset, bytes) });
}

export async function cancel(api: TuleapApi, url: string): Promise<void> {
  const reply = await send(api, { method: 'DELETE', url });
  if (reply.status === 423) throw new RetryableError(reply.summary);
  if (reply.ok) reply.assertDeleted();
  else if (reply.status !== 404) throw api.userError(reply);
}

/**
 * Skips the first `offset` bytes of a stream. They are still read, because the file is hashed while
 * it streams.
 */
function from(offset: number, bytes: Bytes): Bytes {
  return {
    size: bytes.size - offset,
    async *chunks() {
      let position = 0;
      for await (const chunk of bytes.chunks()) {
        if (position + chunk.length > offset) yield chunk.subarray(Math.max(0, offset - position));
        position += chunk.length;
      }
    },
  };
}
