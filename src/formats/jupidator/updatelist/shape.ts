import { childNamed, type XmlElement } from '../../../documents/xml/element.js';
import { type Algorithm, algorithmsOf } from '../../../io/digests.js';
import { error, type Finding, notice, warning } from '../../../io/findings.js';
import type { Client, JupidatorOptions } from '../schema.js';
import { digestsOf, fileNodes, type Version } from './list.js';

/**
 * Says how a `file` element gives its size and digests. No single form is both loaded and checked
 * by every client version.
 */
export interface Shape {
  /** Whether to write `size`, which clients 0.8.0 and 0.8.9 need. */
  readonly size: boolean;
  /** Whether to write `localsize` and `remotesize`, which only client 0.9 reads. */
  readonly newSizes: boolean;
  readonly algorithms: readonly Algorithm[];
  /**
   * Whether to wrap the digests in a `remote` element, which is the only place where client 0.9
   * looks for them.
   */
  readonly wrapped: boolean;
}

export const hasNewSizes = ({ attributes }: XmlElement): boolean =>
  (attributes.localsize ?? attributes.remotesize) !== undefined;

function shapeForClients(clients: readonly Client[], algorithms: readonly Algorithm[]): Shape {
  const newest = clients.includes('0.9');
  // Client 0.8.0 refuses a list that contains any digest.
  if (clients.includes('0.8.0'))
    return { size: true, newSizes: newest, algorithms: [], wrapped: false };
  const size = clients.includes('0.8.9');
  return { size, newSizes: !size, algorithms, wrapped: newest };
}

export function chooseShape(
  options: JupidatorOptions,
  versions: readonly Version[],
): { shape: Shape; findings: Finding[] } {
  const files = versions
    .toSorted((a, b) => b.release - a.release)
    .flatMap(({ node }) => fileNodes(node));
  const withDigests = files.find((file) => algorithmsOf(digestsOf(file)).length > 0);
  const algorithms =
    options.digests ?? (withDigests ? algorithmsOf(digestsOf(withDigests)) : ['sha256']);
  const { clients } = options;
  if (clients?.length) {
    const refused = clients.includes('0.8.0') && options.digests?.length;
    const message = 'Client 0.8.0 cannot load a list that has any digest.';
    const findings = refused
      ? [error(message, 'Remove digests, or 0.8.0 from clients.', options.at('digests'))]
      : [];
    return { shape: shapeForClients(clients, algorithms), findings };
  }

  const remedy = 'List the client versions that your users have installed under clients.';
  const [newest] = files;
  if (!newest) {
    const message =
      'The list follows the DTD. Client 0.8.9 checks its digests, 0.9 installs unchecked, and 0.8.0 cannot load it.';
    const findings = algorithms.length > 0 ? [notice(message, remedy, options.at())] : [];
    return { shape: shapeForClients(['0.8.9'], algorithms), findings };
  }
  const newSizes = hasNewSizes(newest);
  const sizes = { size: !newSizes || newest.attributes.size !== undefined, newSizes };
  if (withDigests) {
    const wrapped = childNamed(withDigests, 'remote') !== undefined;
    return { shape: { ...sizes, algorithms, wrapped }, findings: [] };
  }
  const message =
    'The list has no digests, and none is added, since one would stop every 0.8.0 client from updating. Without them each release ships every file.';
  return {
    shape: { ...sizes, algorithms: [], wrapped: false },
    findings: [warning(message, remedy, options.at())],
  };
}
