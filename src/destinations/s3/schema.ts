import { optional, required, section } from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import { matching, oneOf, text, url } from '../../documents/fields/scalars.js';
import { serverKeys } from '../shared/server-keys.js';

export const REGION = /^[\w-]+$/;

/** A URL cannot carry the folder names `.` and `..`, so a prefix may not have them. */
const prefix = refine(text, (value, place) => {
  const folders = value.split('/').filter(Boolean);
  if (!folders.some((it) => /^\.\.?$|[\\\p{Cc}]/u.test(it))) return folders.join('/');
  throw badValue(place, 'This is not a path inside a bucket.', 'Write it as foo or apps/foo.');
});

export const schema = section(
  {
    bucket: required(
      matching(/^[a-z\d][\w.-]*$/i, "the bucket's name, without s3:// and without a path"),
      "The bucket's name.",
    ),
    prefix: optional(prefix, 'Assets go to `PREFIX/TAG/`, and feeds to `PREFIX/`. Default: none.'),
    url: optional(url, "Where `prefix` is served. Default: the bucket's own address. R2 needs it."),
    endpoint: optional(url, "The store's address. Default: `AWS_ENDPOINT_URL`, else AWS."),
    region: optional(
      matching(REGION, 'a region, such as eu-west-1 or auto'),
      'Default: `AWS_REGION`, else `us-east-1`. For R2 it is `auto`.',
    ),
    acl: optional(
      oneOf(['public-read', 'private', 'authenticated-read', 'bucket-owner-full-control']),
      'The canned ACL of each object. Default: none is sent.',
    ),
    ...serverKeys,
  },
  'bucket',
);

export type S3Options = ValueOf<typeof schema>;
