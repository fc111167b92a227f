import * as v from 'valibot';
import { error, type Finding, userError } from '../../io/findings.js';
import { Rejection } from '../../io/http/retryable.js';
import { isWebUrl } from '../../io/urls.js';
import type { Asset } from '../../release/release.js';
import type { StoredAsset } from '../connection.js';
import type { GitlabApi } from './api.js';

export const LinkJson = v.object({
  id: v.number(),
  name: v.string(),
  url: v.string(),
  /** The link's permanent URL. It equals `url` if the link has no path. */
  direct_asset_url: v.optional(v.string()),
});
export type LinkJson = v.InferOutput<typeof LinkJson>;

export const releaseRoute = (tag: string): string => `/releases/${encodeURIComponent(tag)}`;

/**
 * Returns the part after `downloads/` in a link's permanent URL, or undefined if the link has no
 * path.
 */
export function pathOf({ url, direct_asset_url: direct = url }: LinkJson): string | undefined {
  return direct === url ? undefined : /\/releases\/[^/]+\/downloads\/+(.+)$/.exec(direct)?.[1];
}

/**
 * Returns the file name of a link's asset. The path is preferred, since the link's `name` may be a
 * display name.
 */
export const assetNameOf = (link: LinkJson): string => pathOf(link) ?? link.name;

export function newLink({ name, file }: Asset, url: string) {
  return {
    name: file?.displayName ?? name,
    url,
    direct_asset_path: `/${name}`,
    link_type: 'package',
  };
}

/**
 * Describes a link's target as an asset, whichever server it is on. The token is sent only to
 * GitLab itself.
 */
export function linkedAsset(api: GitlabApi, tag: string, link: LinkJson): StoredAsset {
  return {
    // The id is the API route that deletes the link.
    id: `${releaseRoute(tag)}/assets/links/${link.id}`,
    name: assetNameOf(link),
    displayName: link.name,
    size: undefined,
    digests: {},
    async download<T>(read: (chunks: AsyncIterable<Buffer>) => Promise<T>) {
      const remedy = `Mend or remove the link ${link.name} of the release ${tag}, then run again.`;
      if (!isWebUrl(link.url)) {
        throw userError(`A link at ${api.address.label} is no web address.`, remedy);
      }
      const { reply, value } = await api.client.download({ url: link.url }, read);
      if (!reply.ok) throw reply.userError(remedy);
      return value as T;
    },
  };
}

/**
 * Reports assets whose name is taken by an unrelated link. GitLab requires unique link names within
 * a release.
 */
export function* blockedNames(
  label: string,
  others: readonly LinkJson[],
  assets: readonly Asset[],
): Iterable<Finding> {
  const taken = new Set(others.map(({ name }) => name));
  for (const { file, place, ...asset } of assets) {
    const name = file?.displayName ?? asset.name;
    if (!taken.has(name)) continue;
    const message = `The release at ${label} has a link named ${name} that is not this file's download.`;
    yield error(message, 'Rename or remove that link.', place);
  }
}

/** Adds a link to the release, or changes the existing link `id` if that is given. */
export async function writeLink(
  api: GitlabApi,
  tag: string,
  name: string,
  json: object,
  id?: number,
) {
  const route = `${releaseRoute(tag)}/assets/links`;
  const reply = await (id === undefined
    ? api.send('POST', route, { json })
    : api.send('PUT', `${route}/${id}`, { json }));
  if (api.isAbsent(reply) || (reply.status === 400 && reply.text.includes('already been taken'))) {
    const remedy = `Another link of the release ${tag} has the name, path or URL that ${name} needs. Rename or remove that link.`;
    throw new Rejection(reply.summary, reply.status === 400 ? remedy : api.remedyFor(reply));
  }
  api.take(LinkJson, reply);
}
