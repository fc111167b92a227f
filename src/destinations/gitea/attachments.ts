import { multipartForm } from '../../io/http/multipart.js';
import type { Reply } from '../../io/http/reply.js';
import { Rejection } from '../../io/http/transient.js';
import type { Asset } from '../../release/release.js';
import type { StoredAsset } from '../contract.js';
import type { ForgeApi } from '../forge-api.js';
import type { ForgeAddress } from '../forge-keys.js';

export interface AttachmentJson {
  readonly id: number;
  readonly name: string;
  readonly size: number;
  readonly uuid: string;
}

export const SIZE_REMEDY =
  "Split the file, or have the server's [attachment] MAX_SIZE or [repository.release] FILE_MAX_SIZE raised, and any proxy's limit.";

export function toStoredAsset(
  api: ForgeApi,
  { apiUrl }: ForgeAddress,
  { id, name, size, uuid }: AttachmentJson,
): StoredAsset {
  // By name, only the first of two is served. The API's host is the one that gets the token.
  const url = `${apiUrl.replace(/\/api\/v1$/, '')}/attachments/${encodeURIComponent(uuid)}`;
  return {
    id: String(id),
    name,
    size,
    digests: {},
    download: (read) => api.download(name, { url }, read),
  };
}

/** As a form, since older servers do not take a raw body. */
export async function attach(
  api: ForgeApi,
  releaseId: string,
  { name, content }: Asset,
): Promise<AttachmentJson> {
  const form = multipartForm({}, { field: 'attachment', name: 'asset', bytes: content });
  const route = `/releases/${releaseId}/assets?name=${encodeURIComponent(name)}`;
  return judge(api, name, await api.send('POST', route, form));
}

export async function renameAttachment(api: ForgeApi, route: string, name: string): Promise<void> {
  judge(api, name, await api.send('PATCH', route, { json: { name } }));
}

function judge(api: ForgeApi, name: string, reply: Reply): AttachmentJson {
  if (reply.status === 404) {
    const remedy = `Check that [attachment] ENABLED is on in the server's settings, and that the token may attach ${name}.`;
    throw new Rejection(reply.summary, remedy);
  }
  if (reply.status === 413) throw reply.refusal(`${name} is too large. ${SIZE_REMEDY}`);
  if (!reply.ok && /extension|type is not allowed/i.test(reply.reason)) {
    throw reply.refusal(
      `Leave ${name} out, or have its type added to the server's [repository.release] ALLOWED_TYPES.`,
    );
  }
  return api.take<AttachmentJson>(reply);
}
