import pMap from 'p-map';
import type { Context } from '../ci/context.js';
import type { FileReference, TextManifest } from '../formats/contract.js';
import { NO_PUBLIC_KEY } from '../formats/shared/signing/faults.js';
import type { Content } from '../io/content.js';
import { type Algorithm, algorithmsOf, type Measure, measure } from '../io/digests.js';
import { error, type Finding, findingsOf, warning } from '../io/findings.js';
import { Client, type Network } from '../io/http/client.js';
import type { Progress } from '../io/log.js';
import { encodePath, innerPath } from '../io/paths.js';
import { Scratch } from '../io/scratch.js';
import { isWebUrl } from '../io/urls.js';
import { grouped, listOf } from '../io/wording.js';

const FETCHES_AT_ONCE = 6;
const REMEDY = 'Publish the right file, or correct the entry.';
const REBUILT =
  'If that is a later build, remove it and verify again; else publish it with --on-conflict replace.';

/** The location of a document, against which its relative paths are resolved. */
export type Origin = { readonly url: string } | { readonly manifest: TextManifest };

export interface Expected extends Pick<FileReference, 'size' | 'digests'>, Pick<Finding, 'place'> {
  /**
   * The path of the local file that the size and digests were measured from. Missing if they come
   * from a document.
   */
  readonly local?: string;
}

/** Reports each way in which a file's real size or digests differ from the expected values. */
export function* mismatches(name: string, expected: Expected, found: Measure): Iterable<Finding> {
  const { size, digests, local, place } = expected;
  const fault = (real: string, value: string, verb: string) =>
    local === undefined
      ? error(`${name} has ${real}, where ${value} ${verb} stated.`, REMEDY, place)
      : error(`${name} has ${real}, where ${local} has ${value}.`, REBUILT, place);
  if (size !== undefined && size !== found.size) {
    yield fault(`${grouped(found.size)} bytes`, grouped(size), 'are');
    return;
  }
  for (const algorithm of algorithmsOf(digests)) {
    const [stated = '', real = ''] = [digests[algorithm], found.digests[algorithm]];
    if (stated.toLowerCase() !== real) yield fault(`the ${algorithm} digest ${real}`, stated, 'is');
  }
}

type Read = (
  chunks: AsyncIterable<Buffer>,
) => Promise<{ measured: Measure; content: Content | undefined }>;

/**
 * Calls `use` with a function that measures a download. With `keep`, that function also saves the
 * download to a temporary file, so that its signature can be checked.
 */
export async function withDownloadMeter<T>(
  algorithms: readonly Algorithm[],
  progress: Progress,
  keep: boolean,
  use: (read: Read) => Promise<T>,
): Promise<T> {
  const scratch = keep ? new Scratch() : undefined;
  try {
    return await use(async (chunks) => {
      const content = await scratch?.save(chunks);
      return {
        content,
        measured: await measure(content?.chunks() ?? chunks, algorithms, progress),
      };
    });
  } finally {
    await scratch?.dispose();
  }
}

/**
 * Downloads each referenced file once, without credentials, and reports what differs from the
 * document. Returns the files' names.
 */
export async function checkReferences(
  references: readonly FileReference[],
  origin: Origin,
  network: Network,
  { findings, log }: Context,
): Promise<string[]> {
  const byName = new Map<string, [FileReference, ...FileReference[]]>();
  for (const reference of references) {
    const name = resolveReference(reference, origin);
    if (byName.get(name)?.push(reference) === undefined) byName.set(name, [reference]);
  }
  const total = [...byName.values()].reduce((sum, [{ size }]) => sum + (size ?? 0), 0);
  const progress = log.progress('Verifying', total);
  const fetcher = new Fetcher(network, origin);
  const unchecked = new Set<string>();
  const check = async ([name, group]: [string, [FileReference, ...FileReference[]]]) => {
    const algorithms = group.flatMap(({ digests }) => algorithmsOf(digests));
    const isSigned = group.some((it) => it.checkSignature);
    return withDownloadMeter(algorithms, progress, isSigned, async (read) => {
      const found = await fetcher.fetch(name, group[0], read);
      const problems: Finding[] = [];
      for (const reference of group) {
        const fault =
          typeof found === 'string'
            ? found
            : found.content && (await reference.checkSignature?.(found.content));
        if (typeof found !== 'string')
          problems.push(...mismatches(name, reference, found.measured));
        if (fault === NO_PUBLIC_KEY) unchecked.add(name);
        else if (fault) problems.push(error(`${name} ${fault}.`, REMEDY, reference.place));
      }
      return problems;
    });
  };
  const problems = await pMap(byName, check, { concurrency: FETCHES_AT_ONCE }).finally(() =>
    progress.end(),
  );
  findings.add(problems.flat());
  if (unchecked.size > 0) {
    const names = listOf(
      [...byName.keys()].filter((it) => unchecked.has(it)),
      'and',
      3,
    );
    const message = `There is no public key to check the signature of ${names}.`;
    findings.add(warning(message, 'Set public-key for this format in the config.'));
  }
  return [...byName.keys()];
}

function resolveReference({ target }: FileReference, origin: Origin): string {
  if ('url' in target) return target.url;
  const inner = innerPath(target.path);
  if (inner === undefined) return target.path;
  if (target.folder) return target.folder.label(inner);
  return 'url' in origin
    ? new URL(`./${encodePath(inner)}`, origin.url).href
    : origin.manifest.folder.label(inner);
}

class Fetcher {
  readonly #clients = new Map<string, Client>();
  /**
   * The hosts that cannot be reached. Their remaining files are skipped, to avoid a full round of
   * retries for each.
   */
  readonly #silent = new Set<string>();

  constructor(
    readonly network: Network,
    readonly origin: Origin,
  ) {}

  /**
   * Fetches a file and returns the result of `read`. On failure, returns a phrase that says why, to
   * follow the file's name.
   */
  async fetch<T extends object>(
    name: string,
    reference: FileReference,
    read: (chunks: AsyncIterable<Buffer>) => Promise<T>,
  ): Promise<T | string> {
    if (reference.unreachable !== undefined)
      return `cannot be fetched by the client: ${reference.unreachable}`;
    if ('path' in reference.target) {
      if (innerPath(reference.target.path) === undefined)
        return "leads outside the document's folder";
      if ('manifest' in this.origin && !isWebUrl(name)) {
        const { path, folder = this.origin.manifest.folder } = reference.target;
        const content = await folder.open(path);
        return content ? read(content.chunks()) : 'is missing';
      }
    }
    if (!isWebUrl(name)) return 'is not an http or https address';
    const { host } = new URL(name);
    if (this.#silent.has(host)) return `was not fetched, since ${host} does not answer`;
    const client = this.#clients.get(host) ?? new Client(this.network, host);
    this.#clients.set(host, client);
    try {
      const request = {
        url: name,
        ...(reference.sameScheme && { redirects: 'same-scheme' as const }),
      };
      const { reply, value } = await client.download(request, read);
      if (value) return value;
      if (reply.status >= 400) return `is missing: the server answers ${reply.status}`;
      return `answers with a redirect (${reply.status}) that the client does not follow`;
    } catch (thrown) {
      const cause = findingsOf(thrown)[0]?.message.replace(/\.$/, '') ?? '';
      if (/ECONNREFUSED|ENOTFOUND|EAI_AGAIN/.test(cause)) this.#silent.add(host);
      return `cannot be fetched: ${cause}`;
    }
  }
}
