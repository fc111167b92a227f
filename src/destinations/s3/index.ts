import { error, type Finding } from '../../io/findings.js';
import { encodePath } from '../../io/paths.js';
import type { Asset } from '../../release/release.js';
import type { DestinationType } from '../contract.js';
import { checkReservedName } from '../shared/withdrawn-file.js';
import { bucketAddress, KEY_VARIABLES, SETTINGS } from './address.js';
import { type S3Options, schema } from './schema.js';

/** S3 allows this many bytes in a key. */
const KEY_BYTES = 1024;

function* checkNames(folder: string, assets: readonly Asset[]): Iterable<Finding> {
  yield* checkReservedName(assets);
  for (const { name, place } of assets) {
    if (Buffer.byteLength(folder + name) > KEY_BYTES)
      yield error(`${folder}${name} is too long for a key.`, 'Give it a shorter name.', place);
    // A bucket's listing is XML, which cannot hold control characters.
    else if (/\p{Cc}/u.test(name))
      yield error(`${JSON.stringify(name)} has a control character.`, 'Rename the file.', place);
  }
}

export const s3: DestinationType<S3Options> = {
  key: 's3',
  description: 'A bucket at AWS S3, Cloudflare R2, Backblaze B2, MinIO or a similar store.',
  schema,
  secrets: Object.values(KEY_VARIABLES),
  settingVariables: Object.values(SETTINGS).flat(),
  locate(options, job) {
    const address = bucketAddress(options, job);
    const { label, publicUrl, root } = address;
    const url = (path: string) => `${publicUrl}/${encodePath(path)}`;
    const feedLocation = { label, attached: false, url };
    return {
      label,
      options,
      assetBase: url(job.tag),
      feedLocation: () => feedLocation,
      features: { drafts: false, rollingReleases: true, rewritesNames: false, latest: 'none' },
      details: {},
      storedName: (name) => name,
      nameKey: (name) => name,
      check: (assets) => checkNames(`${root}${job.tag}/`, assets),
      connect: async (access) =>
        (await import(/* webpackMode: "eager" */ './client.js')).connect(
          address,
          options,
          job,
          access,
        ),
    };
  },
};
