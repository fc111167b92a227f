import { element, type XmlElement } from '../../../documents/xml/element.js';
import type { Algorithm, Digests } from '../../../io/digests.js';
import type { Place } from '../../../io/findings.js';
import { isUncompressed } from '../compression.js';
import { ACTION_NAMES, type ActionEntry } from '../schema.js';
import { folderOf, holdsComment } from '../updatelist/list.js';
import type { Shape } from '../updatelist/shape.js';
import type { Change, PlannedFile } from './changes.js';

/**
 * Client 0.9 skips a file whose installed size equals `localsize`. No real file has this size, so
 * it forces the download.
 */
const IMPOSSIBLE_SIZE = 999_999_999_999_999;

const CONFIG_KEYS: Record<string, string> = { destdir: 'to', ifexists: 'ifexists' };

function digestElements(
  place: Place,
  algorithms: readonly Algorithm[],
  digests: Digests,
): XmlElement[] {
  return algorithms.map((algorithm) => {
    const value = digests[algorithm];
    if (algorithm === 'md5' || algorithm === 'sha1') return element(place, algorithm, { value });
    return element(place, 'sha2', { type: algorithm.slice('sha'.length), value });
  });
}

async function fileElement(file: PlannedFile, shape: Shape): Promise<XmlElement> {
  const { name, sourcedir, compress, size, digests, payload, holds } = file;
  const { entry, installed } = payload;
  const place = entry.at('from');
  const { algorithms, wrapped } = shape;
  // Client 0.8.9 also checks the download against a local digest, so a compressed file cannot have
  // one.
  const safe = wrapped && algorithms.length > 0 && (!shape.size || isUncompressed(compress));
  const local = shape.newSizes && safe && !file.force ? installed : undefined;
  const remote = digestElements(place, algorithms, digests);
  const destdir = folderOf(file.path) || '/';
  const attributes = {
    name,
    sourcedir,
    destdir,
    size: shape.size ? size : undefined,
    localsize: shape.newSizes ? (local?.size ?? IMPOSSIBLE_SIZE) : undefined,
    remotesize: shape.newSizes ? size : undefined,
    compress: isUncompressed(compress) ? undefined : compress,
    ifexists: entry.ifexists,
    forceinstall: entry.forceinstall,
  };
  const node = element(place, 'file', attributes, [
    local &&
      element(
        place,
        'local',
        {},
        digestElements(place, algorithms, await local.digests(algorithms)),
      ),
    ...(wrapped && remote.length > 0 ? [element(place, 'remote', {}, remote)] : remote),
    holds.length > 0 ? holdsComment(place, destdir, holds) : undefined,
  ]);
  return { ...node, at: (attribute) => entry.at(CONFIG_KEYS[attribute ?? ''] ?? 'from') };
}

export async function changeElement(
  change: Change,
  shape: Shape,
  fallback: Place,
): Promise<XmlElement> {
  if (change.kind === 'file') return fileElement(change, shape);
  const { entry, path: file } = change;
  const attr = change.kind === 'chmod' ? change.attr : undefined;
  return element(entry?.at('to') ?? fallback, change.kind, {
    file,
    attr,
    forceinstall: entry?.forceinstall,
  });
}

/**
 * Builds the elements for an action. The action's keys in the config are the attribute names of
 * Jupidator's DTD.
 */
export function actionElements(action: ActionEntry): XmlElement[] {
  return ACTION_NAMES.flatMap((name) => {
    const keys = action[name];
    if (!keys) return [];
    const scalars = Object.entries(keys).filter(
      ([, value]) => typeof value !== 'object' && typeof value !== 'function',
    );
    const values = 'arguments' in keys ? keys.arguments : [];
    const children = values.map((value, i) =>
      element(keys.at('arguments', i), 'argument', { value }),
    );
    const node = element(keys.at(), name, Object.fromEntries(scalars), children);
    return [{ ...node, at: (attribute?: string) => keys.at(attribute) }];
  });
}
