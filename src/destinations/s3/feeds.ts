import pMap from 'p-map';
import { collectManifest } from '../../io/bytes.js';
import { algorithmsOf, measure } from '../../io/digests.js';
import { DOWNLOADS_AT_ONCE } from '../../io/limits.js';
import { contentTypeOf } from '../../release/content-types.js';
import type { FeedSnapshot } from '../feed-contract.js';
import { wrongDownload } from '../shared/rejections.js';
import type { Bucket } from './bucket.js';
import { listKeys } from './listing.js';
import type { StoredObject } from './objects.js';

/**
 * Opens the feeds in a bucket. A bucket has no commits, so the files are written one by one, each
 * only if it is still the object that this snapshot has seen.
 */
export function openFeeds(bucket: Bucket): FeedSnapshot {
  const { root } = bucket.api.address;
  /**
   * This map holds the object that the first request found at each path, or undefined if there was
   * none.
   */
  const seen = new Map<string, StoredObject | undefined>();
  /** This set holds the paths of the files that a format has read to build its change. */
  const builtOn = new Set<string>();

  async function describe(path: string): Promise<StoredObject | undefined> {
    if (!seen.has(path)) seen.set(path, await bucket.head(root + path));
    return seen.get(path);
  }

  return {
    async read(path) {
      const found = await bucket.get(root + path, (chunks) => collectManifest(path, chunks));
      if (found && algorithmsOf(found.object.digests).length > 0) {
        const { digests, etag } = found.object;
        if (!(await found.value.matches({ digests })))
          throw wrongDownload({ id: etag, name: path });
      }
      if (!seen.has(path)) seen.set(path, found?.object);
      builtOn.add(path);
      return found?.value;
    },
    async namesIn(folder) {
      const prefix = folder === '.' ? root : `${root}${folder}/`;
      const { objects, folders } = await listKeys(bucket.api, prefix);
      return [...objects.keys(), ...folders].map((key) => key.slice(prefix.length)).filter(Boolean);
    },
    has: async (path) => (await describe(path)) !== undefined,
    async holds(path, content) {
      const object = await describe(path);
      if (!object) return false;
      if (algorithmsOf(object.digests).length > 0)
        return content.matches({ digests: object.digests });
      const found = await bucket.get(object.key, (chunks) => measure(chunks, ['sha256']));
      return found !== undefined && content.matches(found.value);
    },
    async commit({ files, removed }) {
      // This check keeps a job that has lost a race from writing a part of its change. It also
      // protects the feeds at a store that ignores conditions without saying so.
      const check = (path: string) => bucket.assertUnchanged(root + path, seen.get(path)?.etag);
      await pMap(builtOn, check, { concurrency: DOWNLOADS_AT_ONCE });
      for (const [path, content] of files) {
        const replaces = (await describe(path))?.etag;
        const contentType = contentTypeOf(path);
        await bucket.put({ key: root + path, content, contentType, changes: true, replaces });
      }
      for (const path of removed) await bucket.remove(root + path);
      return undefined;
    },
  };
}
