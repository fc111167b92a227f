import { badValue } from '../../documents/fields/field.js';
import { withoutFinalSlash } from '../../io/paths.js';
import { isWebUrl } from '../../io/urls.js';
import type { Job } from '../contract.js';
import { REGION, type S3Options } from './schema.js';

/** The environment variables for each setting. The first one that is set wins. */
export const SETTINGS = {
  endpoint: ['AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'],
  region: ['AWS_REGION', 'AWS_DEFAULT_REGION'],
} as const;

export const KEY_VARIABLES = {
  id: 'AWS_ACCESS_KEY_ID',
  secret: 'AWS_SECRET_ACCESS_KEY',
  session: 'AWS_SESSION_TOKEN',
} as const;

const R2_HOST = /\.r2\.cloudflarestorage\.com$/;

export interface BucketAddress {
  readonly label: string;
  readonly region: string;
  /** The URL that requests go to. An object's key follows it after a slash. */
  readonly bucketUrl: string;
  /** The start of every key. It is empty, or ends with a slash. */
  readonly root: string;
  /** The URL at which clients find `root`, without a trailing slash. */
  readonly publicUrl: string;
}

/** Escapes a text as Signature Version 4 does. AWS would read an unescaped `+` as a space. */
export const escapeForS3 = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (it) => `%${it.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export const escapeKey = (key: string): string => key.split('/').map(escapeForS3).join('/');

/** Returns the config's value for a setting, or else the value from the environment. */
function settingOf(options: S3Options, job: Job, key: keyof typeof SETTINGS): string | undefined {
  const name = SETTINGS[key].find((it) => job.setting(it)?.trim());
  if (options[key] !== undefined || name === undefined) return options[key];
  const value = job.setting(name)?.trim() ?? '';
  if (key === 'region' ? REGION.test(value) : isWebUrl(value) && !/[?#@]/.test(value)) return value;
  // The value is not shown, since a URL may hold a password.
  const remedy = `Correct it, or set ${key} here.`;
  throw badValue(options.at(), `${name} does not hold a valid ${key}.`, remedy);
}

function awsBucketUrl(bucket: string, region: string): string {
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
  // AWS's certificate covers a bucket's name as a host name only if the name has no dot.
  return /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`;
}

export function bucketAddress(options: S3Options, job: Job): BucketAddress {
  const { bucket, prefix } = options;
  const given = settingOf(options, job, 'endpoint');
  const endpoint = given === undefined ? undefined : new URL(given);
  const isR2 = R2_HOST.test(endpoint?.hostname ?? '');
  if (isR2 && options.url === undefined) {
    throw badValue(
      options.at(),
      "R2 serves no file to the public at its endpoint, so the files' URLs are unknown.",
      "Set url to the bucket's custom domain or r2.dev address, followed by the prefix.",
    );
  }
  // AWS_REGION may be set for AWS in the same job, and R2 refuses AWS's regions.
  const region = isR2
    ? (options.region ?? 'auto')
    : (settingOf(options, job, 'region') ?? 'us-east-1');
  const base = endpoint && withoutFinalSlash(endpoint.href);
  // R2's dashboard shows the endpoint with the bucket's name already appended.
  const path = endpoint?.pathname === `/${bucket}` ? '' : `/${bucket}`;
  const bucketUrl = base ? base + path : awsBucketUrl(bucket, region);
  return {
    label: `the bucket ${bucket}${prefix ? `/${prefix}` : ''}`,
    region,
    bucketUrl,
    root: prefix ? `${prefix}/` : '',
    publicUrl: options.url ?? (prefix ? `${bucketUrl}/${escapeKey(prefix)}` : bucketUrl),
  };
}
