import { createHmac } from 'node:crypto';
import { digest } from '../core/content.js';
import { ErrorReply, typed } from '../core/replies.js';

export const BUCKET = 'rel';
export const KEYS = { id: 'AKIDLOOPBACK01234567', secret: 'loopback/secret+0123456789abcdef' };

const escaped = (text) => String(text).replace(/[&<"]/g, (it) => `&#${it.charCodeAt(0)};`);

/** Prints an object as XML elements. An array repeats its element. */
const elements = (data) =>
  Object.entries(data)
    .flatMap(([name, value]) => [value ?? []].flat().map((it) => [name, it]))
    .map(
      ([name, it]) => `<${name}>${typeof it === 'object' ? elements(it) : escaped(it)}</${name}>`,
    )
    .join('');

export const xml = (data, status = 200, headers = {}) =>
  typed(
    'application/xml',
    `<?xml version="1.0" encoding="UTF-8"?>\n${elements(data)}`,
    status,
    headers,
  );

export function refuse(status, Code, more = {}) {
  throw new ErrorReply(xml({ Error: { Code, Message: `Refused: ${Code}`, ...more } }, status));
}

/** AWS reads a `+` in a path as a space. */
export const keyOf = ({ path }) =>
  decodeURIComponent(path.split('/').slice(2).join('/').replaceAll('+', ' '));

const strict = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (it) => `%${it.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Computes a request's signature from AWS's description of version 4, with no library. */
function signatureOf(call, scope, signedHeaders) {
  const canonical = [
    call.method,
    `/${[call.params.bucket, ...keyOf(call).split('/')].map(strict).join('/')}`,
    Object.entries(call.query)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map((pair) => pair.map(strict).join('='))
      .join('&'),
    ...signedHeaders.split(';').map((name) => `${name}:${call.headers[name]}`),
    '',
    signedHeaders,
    call.headers['x-amz-content-sha256'],
  ].join('\n');
  const text = ['AWS4-HMAC-SHA256', call.headers['x-amz-date'], scope, digest('sha256', canonical)];
  return [...scope.split('/'), text.join('\n')]
    .reduce((key, part) => createHmac('sha256', key).update(part).digest(), `AWS4${KEYS.secret}`)
    .toString('hex');
}

/** Refuses a request as AWS would for its credentials, its bucket or its permissions. */
export function authorize(call) {
  const { headers, options, write } = call;
  if (call.params.bucket !== BUCKET) refuse(404, 'NoSuchBucket');
  const [, id, scope, signedHeaders, signature] =
    /Credential=([^/]+)\/(\S+), SignedHeaders=(\S+), Signature=(\w+)/.exec(headers.authorization) ??
    [];
  if (!id)
    return write || options.private || !keyOf(call) ? refuse(403, 'AccessDenied') : undefined;
  if (id !== KEYS.id) refuse(403, 'InvalidAccessKeyId');
  if (headers['x-amz-security-token'] !== options.sessionToken) refuse(403, 'InvalidAccessKeyId');
  if (scope.split('/')[1] !== options.region)
    refuse(400, 'AuthorizationHeaderMalformed', { Region: options.region });
  const time = headers['x-amz-date'].replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:');
  if (Math.abs(Date.parse(time) - Date.now()) > 900_000) refuse(403, 'RequestTimeTooSkewed');
  const unsigned = Object.keys(headers).some(
    (it) => /^x-amz-/.test(it) && !signedHeaders.includes(it),
  );
  if (unsigned || signature !== signatureOf(call, scope, signedHeaders))
    refuse(403, 'SignatureDoesNotMatch');
  if (write && options.readOnly) refuse(403, 'AccessDenied');
}
