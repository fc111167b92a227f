import { asStored, collect, contentOf, digest } from '../core/content.js';
import { empty } from '../core/replies.js';
import { keyOf, refuse, xml } from './api.js';

const SMALLEST_PART = 5 * 1024 * 1024;

export const objectOf = (bytes, headers = {}, etag = digest('md5', bytes)) => ({
  ...contentOf(bytes),
  headers: { ...headers, etag: `"${etag}"` },
});

const storedHeaders = ({ headers }) =>
  Object.fromEntries(
    Object.entries(headers).filter(([name]) =>
      /^(x-amz-meta-|x-amz-acl|content-type|cache-control)/.test(name),
    ),
  );

/** Reads a body. Waybill promises a checksum with every upload, so its absence fails the test. */
async function checkedBody(call) {
  const { bytes } = await collect(asStored(call.chunks, call.fault));
  const md5 = call.headers['content-md5'];
  if (!md5) call.server.errors.push(`${call.method} ${call.path} has no Content-MD5`);
  if (Buffer.from(md5 ?? '', 'base64').toString('hex') !== digest('md5', bytes))
    refuse(400, 'BadDigest');
  if (call.headers['x-amz-content-sha256'] !== digest('sha256', bytes))
    refuse(400, 'XAmzContentSHA256Mismatch');
  return bytes;
}

function checkConditions(call) {
  const { 'if-match': match, 'if-none-match': noneMatch } = call.headers;
  if ((match ?? noneMatch) === undefined || call.options.conditions === 'ignored') return;
  if (call.options.conditions === 'refused') refuse(501, 'NotImplemented');
  const object = call.state.objects.get(keyOf(call));
  if (match && !object) refuse(404, 'NoSuchKey');
  if (match ? match !== object.headers.etag : object) refuse(412, 'PreconditionFailed');
}

const uploadOf = ({ state, query }) =>
  state.uploads.get(query.uploadId) ?? refuse(404, 'NoSuchUpload');

function list({ state, options, query: { prefix, 'continuation-token': after = '' } }) {
  if (options.mayList === false) refuse(403, 'AccessDenied');
  const names = [...state.objects.keys()]
    .filter((key) => key.startsWith(prefix))
    .map((key) => prefix + key.slice(prefix.length).replace(/\/.*/, '/'));
  const rest = [...new Set(names)].sort().filter((it) => it > after);
  const page = rest.slice(0, options.pageSize);
  const isFolder = (it) => it !== prefix && it.endsWith('/');
  return xml({
    ListBucketResult: {
      IsTruncated: rest.length > page.length,
      NextContinuationToken: rest.length > page.length ? page.at(-1) : undefined,
      Contents: page
        .filter((it) => !isFolder(it))
        .map((Key) => ({ Key, ETag: state.objects.get(Key).headers.etag })),
      CommonPrefixes: page.filter(isFolder).map((Prefix) => ({ Prefix })),
    },
  });
}

export function get(call) {
  const { state, query, options } = call;
  if ('uploads' in query) {
    const Upload = [...state.uploads].map(([UploadId, { key }]) => ({ Key: key, UploadId }));
    return xml({ ListMultipartUploadsResult: { IsTruncated: false, Upload } });
  }
  if (!keyOf(call)) return list(call);
  const object = state.objects.get(keyOf(call));
  if (object) return { status: 200, headers: object.headers, body: object.bytes };
  return options.mayList === true ? refuse(404, 'NoSuchKey') : refuse(403, 'AccessDenied');
}

export async function put(call) {
  const bytes = await checkedBody(call);
  const object = objectOf(bytes, storedHeaders(call));
  if (call.query.uploadId) uploadOf(call).parts.set(call.query.partNumber, object);
  else {
    checkConditions(call);
    call.state.objects.set(keyOf(call), object);
  }
  return empty(200, { etag: object.headers.etag });
}

export async function post(call) {
  const { state } = call;
  if ('uploads' in call.query) {
    const UploadId = `upload/${state.nextId++}+`;
    state.uploads.set(UploadId, {
      key: keyOf(call),
      headers: storedHeaders(call),
      parts: new Map(),
    });
    return xml({ InitiateMultipartUploadResult: { UploadId } });
  }
  const named = String(await checkedBody(call)).matchAll(/<PartNumber>(\d+)<.*?<ETag>(.*?)</g);
  const upload = uploadOf(call);
  checkConditions(call);
  const parts = [...named].map(([, number, etag]) => {
    const part = upload.parts.get(number);
    return part?.headers.etag === etag ? part : refuse(400, 'InvalidPart');
  });
  // R2 wants all parts but the last to have one size.
  if (parts.slice(0, -1).some(({ size }) => size < SMALLEST_PART || size !== parts[0].size))
    refuse(400, 'InvalidPart');
  const etag = `${digest('md5', parts.map((it) => it.sha256).join())}-${parts.length}`;
  const object = objectOf(Buffer.concat(parts.map((it) => it.bytes)), upload.headers, etag);
  state.objects.set(upload.key, object);
  state.uploads.delete(call.query.uploadId);
  const reply = xml({ CompleteMultipartUploadResult: { ETag: object.headers.etag } });
  return { ...reply, body: `  \n${reply.body}` };
}

export function remove(call) {
  if (call.query.uploadId) call.state.uploads.delete(call.query.uploadId);
  else call.state.objects.delete(keyOf(call));
  return empty(204);
}
