import type { Identity } from '../../release/release.js';
import { compareVersions, isPrereleaseTag, releaseLine } from '../../release/version.js';
import type { PublishedRelease } from '../connection.js';
import { WITHDRAWN_FILE } from '../shared/withdrawn-file.js';
import type { S3Api } from './api.js';
import { listKeys } from './listing.js';

/**
 * Lists the releases in a bucket. Finding out whether a release is withdrawn costs a request, so
 * that is done only from the highest version down to the first stable version below `own` that is
 * not withdrawn.
 */
export async function listReleases(api: S3Api, own: Identity): Promise<PublishedRelease[]> {
  const { root } = api.address;
  async function namesIn(tag: string): Promise<string[]> {
    const folder = `${root}${tag}/`;
    return [...(await listKeys(api, folder)).objects.keys()].map((it) => it.slice(folder.length));
  }
  const { folders } = await listKeys(api, root + own.tag.slice(0, own.tag.lastIndexOf('/') + 1));
  const releases = folders.map((key) => ({ tag: key.slice(root.length) }));

  const withdrawn = new Set<string>();
  for (const { tag, version } of releaseLine(releases, own)) {
    if ((await namesIn(tag)).includes(WITHDRAWN_FILE)) withdrawn.add(tag);
    else if (compareVersions(version, own.version) < 0 && !isPrereleaseTag(tag, own.name)) break;
  }
  return releases.map(({ tag }) => ({
    tag,
    withdrawn: withdrawn.has(tag),
    listAssetNames: () => namesIn(tag),
  }));
}
