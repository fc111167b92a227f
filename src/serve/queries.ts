import type { Format, QueryResponder } from '../formats/contract.js';
import { formatOfDocumentName } from '../formats/usual-names.js';
import type { Log } from '../io/log.js';

/**
 * Passes a request's query to the format that the file's name belongs to, if that format answers
 * queries.
 */
export function createQueryResponder(log: Log): QueryResponder {
  const responders = new Map<Format, Promise<QueryResponder | undefined>>();
  const create = async (format: Format) => (await format.load()).queries?.createResponder(log);

  return async (file, query) => {
    const format = query.size > 0 ? formatOfDocumentName(file.name) : undefined;
    if (!format) return undefined;
    if (!responders.has(format)) responders.set(format, create(format));
    const respond = await responders.get(format);
    return respond?.(file, query);
  };
}
