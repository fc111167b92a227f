import * as v from 'valibot';
import type { Reader } from '../../io/http/client.js';
import { multipartForm } from '../../io/http/multipart.js';
import type { Reply } from '../../io/http/reply.js';
import { Rejection } from '../../io/http/retryable.js';
import type { Asset } from '../../release/release.js';
import { type StoredAsset, UnreadableAssetError } from '../connection.js';
import type { ForgeApi } from '../forge/api.js';
import type { ForgeAddress } from '../forge/keys.js';
import { missingDownload } from '../shared/rejections.js';
import type { Repository } from './repository.js';

export const AttachmentJson = v.object({
  id: v.number(),
  name: v.string(),
  size: v.number(),
  uuid: v.string(),
});
export type AttachmentJson = v.InferOutput<typeof AttachmentJson>;

/** The release that an attachment belongs to. */
interface Holder {
  readonly id: number | string;
  readonly draft: boolean;
}

export const SIZE_REMEDY =
  "Split the file, or have the server's [attachment] MAX_SIZE or [repository.release] FILE_MAX_SIZE raised, and any proxy's limit.";

const TOKEN_REMEDY =
  "A job's own token cannot download from a private repository. Set GITEA_TOKEN to a user's token with the write:repository scope.";

/**
 * Describes and downloads a release's attachments. Gitea serves downloads outside its API, where a
 * user's token works but a CI job's token does not.
 */
export class Attachments {
  constructor(
    private readonly api: ForgeApi,
    private readonly address: ForgeAddress,
    private readonly repository: Repository,
  ) {}

  toStoredAsset(release: Holder, json: AttachmentJson): StoredAsset {
    const { id, name, size } = json;
    return {
      id: String(id),
      name,
      size,
      digests: {},
      download: (read) => this.#download(release, json, read),
    };
  }

  async #download<T>(release: Holder, { id, name, uuid }: AttachmentJson, read: Reader<T>) {
    const { api, address } = this;
    // The URL uses the UUID, because a download by name serves only the first of two files with
    // that name. It uses the API's host, because only that host gets the token.
    const url = `${address.apiUrl.replace(/\/api\/v1$/, '')}/attachments/${encodeURIComponent(uuid)}`;
    // Redirects are not followed at first, since a redirect to the sign-in page would be taken for
    // the file.
    const { reply, value } = await api.client.download({ url, redirects: 'none' }, read);
    if (reply.ok) return value as T;
    const { location } = reply.headers;
    const unreadable = new UnreadableAssetError(address.label, name, release.draft, TOKEN_REMEDY);
    if (location?.includes('/user/login')) throw unreadable;
    if (location !== undefined) return api.download({ id, name }, { url }, read);
    if (reply.status !== 404) throw api.userError(reply);
    const isHidden =
      (await this.repository.isPrivate()) &&
      !(await api.lacks([`/releases/${release.id}/assets/${id}`]));
    throw isHidden ? unreadable : missingDownload({ id, name }, reply);
  }
}

/**
 * Uploads an asset as a multipart form, since older Gitea versions do not accept a raw request
 * body.
 */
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
  if (reply.status === 413) throw reply.userError(`${name} is too large. ${SIZE_REMEDY}`);
  if (!reply.ok && /extension|type is not allowed/i.test(reply.reason)) {
    throw reply.userError(
      `Leave ${name} out, or have its type added to the server's [repository.release] ALLOWED_TYPES.`,
    );
  }
  return api.take(AttachmentJson, reply);
}
