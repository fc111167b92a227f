import { measure } from '../../io/digests.js';
import { type Finding, UserError, warning } from '../../io/findings.js';
import { Client, type Network, type Reader } from '../../io/http/client.js';
import { MIB } from '../../io/limits.js';
import type { Asset } from '../../release/release.js';
import type { S3Options } from './schema.js';

/**
 * The check compares the bytes of a file up to this size. For a larger file, it checks only the
 * response's headers.
 */
const LARGEST_COMPARED = MIB;

/** Fetches an uploaded asset as a client would, without credentials, and warns if that fails. */
export async function checkPublicAccess(
  url: string,
  { content }: Asset,
  options: S3Options,
  network: Network,
): Promise<Finding[]> {
  const isRight: Reader<boolean> = async (chunks, headers) =>
    content.size > LARGEST_COMPARED
      ? Number(headers['content-length'] ?? content.size) === content.size
      : content.matches(await measure(chunks, ['sha256']));
  let fault;
  try {
    const { reply, value } = await new Client(network, 'S3').download({ url }, isRight);
    if (value) return [];
    fault = reply.ok ? 'it serves other bytes' : `it answers ${reply.status}`;
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    fault = 'it does not answer';
  }
  const remedy =
    options.url === undefined
      ? 'Let everyone read the objects, with a bucket policy or acl: public-read. Or set url to the CDN that serves them.'
      : 'Check that url is where the prefix is served, and that its cache holds no older file.';
  return [warning(`Clients cannot download ${url}: ${fault}.`, remedy, options.at('url'))];
}
