import { gunzipSync } from 'node:zlib';
import { extract } from 'tar-stream';
import yauzl from 'yauzl';

/**
 * Returns the members of a ZIP or tar.gz as "mode path", read by other libraries than Waybill's own
 * writers.
 */
export async function listArchive(bytes) {
  const lines = [];
  const add = (mode, path) => lines.push(`${(mode & 0o7777).toString(8)} ${path}`);
  if (bytes.toString('latin1', 0, 2) === 'PK') {
    const zip = await yauzl.fromBufferPromise(bytes);
    for await (const it of zip.eachEntry()) add(it.externalFileAttributes >>> 16, it.fileName);
    return lines;
  }
  const tar = extract();
  tar.end(gunzipSync(bytes));
  for await (const entry of tar) {
    add(entry.header.mode, entry.header.name);
    entry.resume();
  }
  return lines;
}
