import { type UserError, userError } from '../../io/findings.js';
import type { Reply } from '../../io/http/reply.js';
import { formatDuration } from '../../io/wording.js';
import { type BucketAddress, KEY_VARIABLES } from './address.js';
import type { S3Options } from './schema.js';
import { errorIn } from './xml.js';

const { id: ID, secret: SECRET, session: SESSION } = KEY_VARIABLES;

/** A store refuses a signature whose time differs from its own by more than this. */
const SKEW_MS = 15 * 60_000;

/** The permission that a request needs, by its name in an IAM policy. */
export type Permission = 'ListBucket' | 'GetObject' | 'PutObject' | 'DeleteObject';

const VERBS: Record<Permission, string> = {
  ListBucket: 'list the bucket',
  GetObject: 'read objects',
  PutObject: 'write objects',
  DeleteObject: 'delete objects',
};

export interface FailedRequest {
  readonly address: BucketAddress;
  readonly options: S3Options;
  readonly needs: Permission;
  readonly isSigned: boolean;
  readonly now: number;
}

export const SET_KEYS = `Set ${ID} and ${SECRET}. Waybill reads no profile and asks no metadata service.`;

export const straySessionToken = ({ label }: BucketAddress): UserError =>
  userError(
    `${SESSION} does not belong to the keys for ${label}, which work without it.`,
    `Set ${SESSION} to an empty value in this step. An earlier step may have set it for AWS.`,
  );

/** Explains a store's refusal by the ordinary mistake behind it. */
export function explainRefusal(reply: Reply, request: FailedRequest): UserError {
  const { address, options, needs, isSigned } = request;
  const { Code: code = '', Message: reason, Region: stated } = errorIn(reply) ?? {};
  const summary = code
    ? `${reply.request} answered ${reply.status} (${[code, reason].filter(Boolean).join(': ')}).`
    : `${reply.summary}.`;
  const say = (remedy: string, key?: string) =>
    userError(summary, remedy, key === undefined ? undefined : options.at(key));

  const region = stated ?? reply.headers['x-amz-bucket-region'];
  const mayBeRegion = reply.status === 301 || reply.status === 307 || reply.status === 400;
  if (mayBeRegion && typeof region === 'string' && region && region !== address.region)
    return say(`The bucket is not in ${address.region}. Set region to ${region}.`, 'region');
  const skew = Math.abs(Date.parse(reply.headers.date ?? '') - request.now);
  if (code === 'RequestTimeTooSkewed' || (isSigned && reply.status === 403 && skew > SKEW_MS)) {
    const by = skew > 0 ? ` by ${formatDuration(skew)}` : '';
    return say(`This machine's clock differs from the store's${by}. Set the clock right.`);
  }
  switch (code) {
    case 'NoSuchBucket':
      return say('Create the bucket, or correct bucket and endpoint.', 'bucket');
    case 'InvalidAccessKeyId':
      return say(
        `The store does not know the key in ${ID}. Check it and endpoint. Temporary keys also need ${SESSION}.`,
      );
    case 'SignatureDoesNotMatch':
      return say(`Check that ${SECRET} belongs to ${ID}, and that no proxy changes requests.`);
    case 'ExpiredToken':
    case 'InvalidToken':
    case 'InvalidTokenId':
      return say(`${SESSION} is wrong or has expired. Get new keys just before this step.`);
    case 'InvalidRegion':
    case 'InvalidRegionName':
      return say(`Set region to the bucket's region. It is ${address.region} now.`, 'region');
    case 'AccessControlListNotSupported':
      return say('The bucket has ACLs turned off. Remove acl, and use a bucket policy.', 'acl');
  }
  if (reply.status >= 300 && reply.status < 400)
    return say('Waybill follows no redirect here. Check endpoint and region.', 'endpoint');
  if (reply.status !== 401 && reply.status !== 403)
    return say("Check the server's address in endpoint, and what the store names.");
  if (!isSigned) return say(`It takes keys to ${VERBS[needs]}. ${SET_KEYS}`);
  const acl = needs === 'PutObject' && options.acl ? ', and s3:PutObjectAcl for acl' : '';
  return say(`Check the keys, and allow them to ${VERBS[needs]} (s3:${needs}${acl}).`);
}
