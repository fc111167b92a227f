import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { readText, type TextFile } from '../../documents/text.js';
import { readGzip } from '../../io/archive/read.js';
import { Content } from '../../io/content.js';
import { findingsOf, formatFinding } from '../../io/findings.js';
import type { Log } from '../../io/log.js';
import type { QueryResponder } from '../contract.js';
import { INDEX, PACKED_INDEX } from './layout.js';
import { parseDate } from './repository/dates.js';
import { readIndex } from './repository/package-index.js';
import { indexSince } from './repository/since.js';

/**
 * Only this many parsed indexes are cached. A large index takes seconds to parse, but also tens of
 * MiB to keep.
 */
const INDEXES_KEPT = 4;

/**
 * Answers `packages.yml?since=TIME` with the packages that changed since that time. An index that
 * cannot be parsed is sent whole, which the repository specification allows.
 */
export function createResponder(log: Log): QueryResponder {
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

  return async ({ path, name }, query) => {
    const sinceText = query.get('since');
    if (sinceText === null || ![INDEX, PACKED_INDEX].includes(name)) return undefined;
    const since = parseDate(sinceText);
    if (since === undefined)
      return { badRequest: 'since must be an ISO 8601 time, such as 2013-03-28T12:00:00Z.' };
    const packed = name === PACKED_INDEX;
    const { ino, size, mtimeMs, ctimeMs } = await stat(path);
    const stamp = [ino, size, mtimeMs, ctimeMs].join();
    const known = kept.get(path);
    const entry = known?.stamp === stamp ? known : { stamp, index: read(path, size, packed) };
    kept.delete(path);
    for (const old of [...kept.keys()].slice(0, 1 - INDEXES_KEPT)) kept.delete(old);
    // A failed read is removed from the cache, so that the next request tries again.
    kept.set(path, entry);
    const source = await entry.index.catch((thrown: unknown) => {
      kept.delete(path);
      throw thrown;
    });
    if (!source) return undefined;
    const text = indexSince(source, since);
    return { body: packed ? await promisify(gzip)(text) : Buffer.from(text) };
  };
}
