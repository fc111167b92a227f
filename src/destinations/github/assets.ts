import * as v from 'valibot';
import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import { contentTypeOf } from '../../release/content-types.js';
import type { Asset } from '../../release/release.js';
import type { StoredAsset } from '../connection.js';
import type { GithubApi } from './api.js';

export const AssetJson = v.object({
  id: v.number(),
  name: v.string(),
  label: v.nullish(v.string()),
  size: v.number(),
  state: v.string(),
  digest: v.nullish(v.string()),
  created_at: v.optional(v.string()),
});
export type AssetJson = v.InferOutput<typeof AssetJson>;

const nameTaken = (name: string, reply: Reply) =>
  new Rejection(
    `GitHub says that the release already has ${name}, and does not list it: ${reply.summary}`,
    `If another job is uploading it, let that job end. Otherwise delete ${name} on the release's page, or give the file another name.`,
    { tries: 4 },
  );

const cannotChange = (name: string) =>
  `GitHub does not let the token change ${name} on this release. If the release is immutable, this version needs a new tag.`;

export function toStoredAsset(api: GithubApi, json: AssetJson): StoredAsset {
  const sha256 = /^sha256:(\w+)$/.exec(json.digest ?? '')?.[1];
  const since = Date.parse(json.created_at ?? '') || undefined;
  return {
    id: String(json.id),
    name: json.name,
    displayName: json.label ?? undefined,
    size: json.size,
    digests: sha256 ? { sha256 } : {},
    unfinished: json.state === 'uploaded' ? undefined : { since },
    download: (read) =>
      api.download(
        json,
        {
          url: api.url(`/releases/assets/${json.id}`),
          headers: { accept: 'application/octet-stream' },
        },
        read,
      ),
  };
}

export async function uploadAsset(
  api: GithubApi,
  uploadUrl: string,
  { name, content, file }: Asset,
): Promise<StoredAsset> {
  const label =
    file?.displayName === undefined ? '' : `&label=${encodeURIComponent(file.displayName)}`;
  const url = `${uploadUrl.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}${label}`;
  api.client.trust(url);
  const headers = { 'content-type': contentTypeOf(file ?? name) };
  const reply = await api.send('POST', '', { url, headers, body: content });
  // These three failures can mean that another job has taken the name, published the draft or
  // deleted it.
  if (reply.status === 422 && reply.text.includes('already_exists')) throw nameTaken(name, reply);
  if (reply.status === 422 && reply.text.includes('immutable'))
    throw new Rejection(reply.summary, cannotChange(name));
  if (reply.status === 404) throw new Rejection(reply.summary, api.remedyFor(reply));
  return toStoredAsset(api, api.take(AssetJson, reply));
}

export async function removeAsset(api: GithubApi, asset: StoredAsset): Promise<void> {
  const route = `/releases/assets/${asset.id}`;
  if (asset.unfinished) {
    // If the upload has finished meanwhile, another job may be about to publish it, so it must not
    // be deleted.
    const now = await api.find(AssetJson, route);
    if (now?.state === 'uploaded')
      throw new ConcurrentWriteError(`${asset.name} has just arrived`, 0);
  }
  const reply = await api.send('DELETE', route);
  if (reply.status === 422) throw new Rejection(reply.summary, cannotChange(asset.name));
  if (reply.ok) reply.assertDeleted();
  else if (reply.status !== 404) throw api.userError(reply);
}

export async function renameAsset(api: GithubApi, asset: StoredAsset, name: string): Promise<void> {
  const reply = await api.send('PATCH', `/releases/assets/${asset.id}`, { json: { name } });
  if (reply.text.includes('already_exists') && !reply.ok) throw nameTaken(name, reply);
  if (reply.status === 404 || reply.status === 422)
    throw new Rejection(reply.summary, cannotChange(asset.name));
  api.take(AssetJson, reply);
}

export async function labelAsset(
  api: GithubApi,
  { id, name }: StoredAsset,
  label: string,
): Promise<void> {
  const reply = await api.send('PATCH', `/releases/assets/${id}`, { json: { name, label } });
  if (reply.status === 404 || reply.status === 422)
    throw new Rejection(reply.summary, cannotChange(name));
  api.take(AssetJson, reply);
}
