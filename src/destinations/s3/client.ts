import type { Connection } from '../connection.js';
import type { Access, Job } from '../contract.js';
import { WITHDRAWN_FILE, withdrawnFileContent } from '../shared/withdrawn-file.js';
import type { BucketAddress } from './address.js';
import { S3Api } from './api.js';
import { Bucket } from './bucket.js';
import { openFeeds } from './feeds.js';
import { BucketReleases } from './release-store.js';
import type { S3Options } from './schema.js';

export function connect(
  address: BucketAddress,
  options: S3Options,
  job: Job,
  access: Access,
): Connection {
  const bucket = new Bucket(new S3Api(address, options, access), access.findings);
  const releases = new BucketReleases(bucket, job, access);
  return {
    releases,
    assetStore: {
      concurrency: 12,
      digest: 'sha256',
      uploads: { kind: 'overwrite', upload: (release, asset) => releases.upload(release, asset) },
      remove: (_release, asset) => releases.remove(asset),
    },
    withdrawal: {
      kind: 'mark',
      mark: (_release, reason) => releases.putMarker(WITHDRAWN_FILE, withdrawnFileContent(reason)),
      unmark: () => releases.remove({ name: WITHDRAWN_FILE }),
    },
    feeds: { open: () => ({ open: () => Promise.resolve(openFeeds(bucket)) }) },
  };
}
