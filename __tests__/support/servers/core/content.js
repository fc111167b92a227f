import { createHash } from 'node:crypto';

const LARGEST_FEED = 4 * 1024 * 1024;

export const digest = (algorithm, bytes) => createHash(algorithm).update(bytes).digest('hex');

/** Returns stored bytes with their measurements. */
export function contentOf(value) {
  const bytes = Buffer.from(value);
  return { size: bytes.length, sha256: digest('sha256', bytes), bytes };
}

export async function collect(chunks, keepBytes = true) {
  const hash = createHash('sha256');
  const kept = [];
  let size = 0;
  for await (const chunk of chunks) {
    hash.update(chunk);
    size += chunk.length;
    if (keepBytes) kept.push(chunk);
  }
  return { size, sha256: hash.digest('hex'), bytes: keepBytes ? Buffer.concat(kept) : undefined };
}

export function withOneByteChanged(bytes) {
  const copy = Buffer.from(bytes);
  if (copy.length) copy[0] ^= 1;
  return copy;
}

/** Changes an upload, and not its envelope, when the request has the `corrupt` fault. */
export async function* asStored(chunks, fault) {
  let pending = Boolean(fault.corrupt);
  for await (const chunk of chunks) {
    yield pending ? withOneByteChanged(chunk) : chunk;
    pending &&= chunk.length === 0;
  }
}

/** Returns a digest that ignores the server's port, which feeds hold in their URLs. */
export function fingerprint({ bytes, sha256 }, url) {
  if (!bytes || bytes.length > LARGEST_FEED || !bytes.includes(url)) return sha256;
  return digest(
    'sha256',
    Buffer.from(bytes.toString('latin1').replaceAll(url, 'SERVER'), 'latin1'),
  );
}

/** Orders plain data by its content, since parallel uploads arrive in any order. */
export function sorted(items) {
  const keyed = items.map((item) => [JSON.stringify(item), item]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, item]) => item);
}
