import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { readText, type TextFile } from '../documents/text.js';
import { readIndex } from '../formats/minecraft/repository/package-index.js';
import { indexSince } from '../formats/minecraft/repository/since.js';
import { readGzip } from '../io/archive/read.js';
import { Content } from '../io/content.js';
import { findingsOf, formatFinding } from '../io/findings.js';
import type { Log } from '../io/log.js';

/** A large index takes seconds to parse and tens of MiB to keep. */
const INDEXES_KEPT = 4;

/** An index's packages since a time. Undefined if it cannot be narrowed; the draft then allows all. */
export type Patcher = (path: string, packed: boolean, since: number) => Promise<Buffer | undefined>;

export function patcher(log: Log): Patcher {
  const kept = new Map<string, { stamp: string; index: Promise<TextFile | undefined> }>();

  async function read(path: string, size: number, packed: boolean) {
    try {
      const content = Content.ofFile(path, size);
      const source = await readText(path, packed ? await readGzip(path, content) : content);
      return readIndex(source).source;
    } catch (thrown) {
      for (const finding of findingsOf(thrown).slice(0, 1)) {
        log.line(formatFinding({ ...finding, severity: 'warning', remedy: 'It is sent whole.' }));
      }
      return undefined;
    }
  }

  return async (path, packed, since) => {
    const { ino, size, mtimeMs, ctimeMs } = await stat(path);
    const stamp = [ino, size, mtimeMs, ctimeMs].join();
    const known = kept.get(path);
    const entry = known?.stamp === stamp ? known : { stamp, index: read(path, size, packed) };
    kept.delete(path);
    for (const old of [...kept.keys()].slice(0, 1 - INDEXES_KEPT)) kept.delete(old);
    // A read that has failed is not kept, so that the next request tries again.
    kept.set(path, entry);
    const source = await entry.index.catch((thrown: unknown) => {
      kept.delete(path);
      throw thrown;
    });
    if (!source) return undefined;
    const text = indexSince(source, since);
    return packed ? promisify(gzip)(text) : Buffer.from(text);
  };
}
