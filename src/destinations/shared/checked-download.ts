import { algorithmsOf, createHasher } from '../../io/digests.js';
import type { StoredAsset } from '../connection.js';
import { wrongDownload } from './rejections.js';

/**
 * Downloads an asset, and checks the bytes against the size and digests that the server lists for
 * it. Without that check, an empty response or a sign-in page could be taken for a feed.
 */
export async function checkedDownload<T>(
  asset: StoredAsset,
  read: (chunks: AsyncIterable<Buffer>) => Promise<T>,
): Promise<T> {
  const algorithms = algorithmsOf(asset.digests);
  const { value, size, digests } = await asset.download(async (chunks) => {
    const hasher = createHasher(algorithms);
    let size = 0;
    async function* watched() {
      for await (const chunk of chunks) {
        hasher.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    }
    const value = await read(watched());
    return { value, size, digests: hasher.finish() };
  });
  const differs = algorithms.some((it) => digests[it] !== asset.digests[it]?.toLowerCase());
  if (differs || size !== (asset.size ?? size)) throw wrongDownload(asset);
  return value;
}
