import { createHash } from 'node:crypto';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/**
 * Returns what an updatelist names, read with no help from Waybill: `{ folder, name, size, digest
 * }`.
 */
function namedBy(list) {
  const files = String(list).matchAll(
    /<file name="(.*?)" sourcedir="(.*?)".*? size="(\d+)".*?value="(\w+)"/gs,
  );
  return [...files].map(([, name, folder, size, digest]) => ({
    name,
    folder,
    size: Number(size),
    digest,
  }));
}

/**
 * Returns what is wrong with the public state at this moment, as sentences: a release that is out
 * before it is whole, a checksum file or a feed that names bytes which are not there.
 */
export function brokenPromises(server, { tag, whole, feed }) {
  const broken = [];
  const files = server.publicFiles(tag);
  for (const [name, bytes] of files && whole ? whole : []) {
    if (!files.get(name)?.equals(bytes)) broken.push(`the public release lacks ${name}`);
  }
  for (const [, digest, name] of String(files?.get('SHA256SUMS') ?? '').matchAll(
    /^(\w+) {2}(.*)$/gm,
  )) {
    if (sha256(files.get(name) ?? '') !== digest) broken.push(`SHA256SUMS is wrong about ${name}`);
  }
  for (const { folder, name, size, digest } of [feed, files?.get('update.xml')].flatMap((it) =>
    namedBy(it ?? ''),
  )) {
    const bytes = server.publicFiles(`v${folder.replace(/^v|\/downloads$/g, '')}`)?.get(name);
    if (bytes?.length !== size || sha256(bytes) !== digest)
      broken.push(`the feed names a missing ${folder}/${name}`);
  }
  return broken;
}
