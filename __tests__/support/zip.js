import { buffer } from 'node:stream/consumers';
import { ZipArchive } from 'archiver';
import yauzl from 'yauzl';

/** Returns a ZIP's files by name, in its order. */
export async function unzip(bytes) {
  const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
  const files = new Map();
  for await (const entry of zip.eachEntry()) {
    files.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
  }
  return files;
}

/** Returns a ZIP of `{ name: text or bytes }`. */
export async function zipOf(files) {
  const archive = new ZipArchive();
  for (const [name, content] of Object.entries(files))
    archive.append(Buffer.from(content), { name });
  return (await Promise.all([buffer(archive), archive.finalize()]))[0];
}
