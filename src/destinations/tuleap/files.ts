import * as v from 'valibot';
import type { Reader } from '../../io/http/client.js';
import type { StoredAsset } from '../connection.js';
import { missingDownload } from '../shared/rejections.js';
import type { TuleapApi } from './api.js';

export const FileJson = v.object({
  id: v.number(),
  name: v.string(),
  file_size: v.number(),
  download_url: v.string(),
  /** Tuleap leaves this checksum empty for files that were uploaded through its API. */
  computed_md5: v.nullish(v.string()),
});
export type FileJson = v.InferOutput<typeof FileJson>;

export function toStoredAsset(api: TuleapApi, json: FileJson): StoredAsset {
  const url = api.resolve(json.download_url);
  return {
    id: String(json.id),
    name: json.name,
    size: json.file_size,
    digests: json.computed_md5 ? { md5: json.computed_md5.toLowerCase() } : {},
    url,
    download: (read) => download(api, json, url, read),
  };
}

async function download<T>(
  api: TuleapApi,
  file: FileJson,
  url: string,
  read: Reader<T>,
): Promise<T> {
  // Redirects are not followed at first, since a redirect to the sign-in page would be taken for
  // the file.
  let { reply, value } = await api.client.download({ url, redirects: 'none' }, read);
  const location = reply.ok ? undefined : reply.headers.location;
  if (location?.includes('/account/login')) {
    throw api.userError(reply, 'Set TULEAP_ACCESS_KEY to the key of a user who may read the file.');
  }
  if (location) ({ reply, value } = await api.client.download({ url }, read));
  if (reply.status === 404) throw missingDownload(file, reply);
  if (!reply.ok) throw api.userError(reply);
  return value as T;
}

export async function removeFile(api: TuleapApi, { id }: StoredAsset): Promise<void> {
  const reply = await api.send('DELETE', `frs_files/${id}`);
  if (reply.ok) reply.assertDeleted();
  else if (reply.status !== 404) throw api.userError(reply);
}
