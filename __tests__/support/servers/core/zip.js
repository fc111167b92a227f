import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';

/** Returns a ZIP's files by name. Rejects what is not a ZIP. */
export async function unzip(bytes) {
  const zip = await promisify(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  const entries = [];
  await new Promise((done, fail) => {
    zip.on('end', done).on('error', fail);
    zip.on('entry', (entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
  const open = promisify(zip.openReadStream).bind(zip);
  const files = new Map();
  for (const entry of entries.filter((it) => !it.fileName.endsWith('/'))) {
    files.set(entry.fileName, await buffer(await open(entry)));
  }
  return files;
}
