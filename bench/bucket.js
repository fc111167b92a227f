import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRealStore } from '../__tests__/support/real-stores.js';
import { pacer } from '../__tests__/support/servers/core/wire.js';
import { MIB, SLOW_LINK, writeFiles, writeNoise } from './inputs.js';
import {
  installed,
  interleave,
  printResults,
  printTarget,
  ratioOf,
  timeProcess,
} from './measure.js';

const JOBS = [
  { title: '12 × 20 MiB', count: 12, size: 20 * MIB },
  { title: '1 × 1 GiB', count: 1, size: 1024 * MIB },
];

/** Starts a proxy that makes the way to a store as slow as the other uploads' slow link. */
async function startSlowLink(storeUrl) {
  const server = createServer(async (incoming, outgoing) => {
    await sleep(SLOW_LINK.latencyMs);
    const { method, headers, url: path } = incoming;
    const onward = request(storeUrl, { method, headers, path }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    const pace = pacer(SLOW_LINK.bytesPerSecond);
    for await (const chunk of incoming) {
      await pace(chunk.length);
      if (!onward.write(chunk)) await once(onward, 'drain');
    }
    onward.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

async function digestAt(url) {
  const hash = createHash('sha256');
  for await (const chunk of (await fetch(url)).body) hash.update(chunk);
  return hash.digest('hex');
}

const contestants = ({ node, dist }, store, endpoint) => ({
  waybill: {
    command: [node, join(dist, 'cli.js'), 'publish', '--tag', 'v1'],
    env: { ...store.env, AWS_ENDPOINT_URL: endpoint },
  },
  rclone: {
    command: ['rclone', 'copy', 'dist', ':s3:rel/v1'],
    env: {
      RCLONE_S3_PROVIDER: 'Minio',
      RCLONE_S3_ENDPOINT: endpoint,
      RCLONE_S3_ACCESS_KEY_ID: store.env.AWS_ACCESS_KEY_ID,
      RCLONE_S3_SECRET_ACCESS_KEY: store.env.AWS_SECRET_ACCESS_KEY,
    },
  },
});

export async function benchBucket(settings) {
  if (!installed('minio') || !installed('rclone'))
    return console.log('\nbucket: skipped, since it needs minio and rclone');
  const store = await startRealStore('minio');
  const slow = await startSlowLink(store.url);
  const links = [
    { link: 'slow link', endpoint: slow.url, most: 1 },
    { link: 'no delay', endpoint: store.url, most: 1.2 },
  ];
  try {
    for (const { title, count, size } of JOBS) {
      const folder = settings.freshFolder();
      const digests = writeNoise(join(folder, 'dist'), count, size).join();
      writeFiles(folder, { 'waybill.yml': 'files: [dist/*]\npublish: { s3: rel }\n' });
      const urls = Array.from({ length: count }, (_, n) => `${store.url}/rel/v1/file-${n}.zip`);
      // A run counts only if the store then serves the right bytes.
      const run = (tool) => async () => {
        await store.empty();
        const result = await timeProcess(tool, folder);
        const stored = await Promise.all(urls.map(digestAt));
        return { ...result, ok: result.ok && stored.sort().join() === digests };
      };
      for (const { link, endpoint, most } of links) {
        const { waybill, rclone } = contestants(settings, store, endpoint);
        const results = await interleave(
          { waybill: run(waybill), rclone: run(rclone) },
          settings.rounds,
        );
        printResults(`bucket: ${title}, ${link}`, results, 'rclone');
        printTarget("time over rclone's", ratioOf(results.waybill, results.rclone), most);
        printTarget('MiB', results.waybill.mib, 160);
      }
    }
  } finally {
    slow.close();
    await store.close();
  }
}
