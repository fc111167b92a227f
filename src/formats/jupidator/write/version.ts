import pMap from 'p-map';
import { notesAsHtml } from '../../../documents/markdown.js';
import { element, type XmlElement } from '../../../documents/xml/element.js';
import { FILES_AT_ONCE } from '../../../io/workspace.js';
import type { Release } from '../../../release/release.js';
import { isPrerelease } from '../../../release/version.js';
import type { ActionEntry, JupidatorOptions } from '../schema.js';
import type { Architects } from '../updatelist/architects.js';
import { filesOf, type ListedFile, type Version } from '../updatelist/list.js';
import type { Shape } from '../updatelist/shape.js';
import { type Change, isSamePayload } from './changes.js';
import { actionElements, changeElement } from './entry.js';
import { type Payload, sourcedirFor } from './payloads.js';
import type { PlannedSection } from './sections.js';

/**
 * Sets each file's `sourcedir`. A file is fetched from an earlier release if that release has the
 * same bytes, and otherwise from this release.
 */
export function locateFiles(
  planned: readonly PlannedSection[],
  below: readonly Version[],
  folder: string,
  isSent: (payload: Payload) => boolean,
): { sections: PlannedSection[]; shipped: Set<Payload> } {
  // Downloads of prereleases are never reused, because maintainers often delete prereleases.
  const published = new Map<string, ListedFile[]>();
  const key = ({ name, size }: ListedFile) => `${size ?? ''} ${name}`;
  for (const file of below.filter(({ name }) => !isPrerelease(name)).flatMap(filesOf)) {
    if (published.get(key(file))?.push(file) === undefined) published.set(key(file), [file]);
  }
  const shipped = new Set<Payload>();
  const locate = (change: Change): Change => {
    if (change.kind !== 'file') return change;
    const { payload } = change;
    const candidates = payload.shared || isSent(payload) ? [] : published.get(key(change));
    const earlier = candidates?.findLast((file) => isSamePayload(file, payload));
    if (!earlier) shipped.add(payload);
    return {
      ...change,
      sourcedir: earlier?.sourcedir ?? sourcedirFor(folder, payload, change.name),
    };
  };
  return {
    sections: planned.map(({ tag, changes }) => ({ tag, changes: changes.map(locate) })),
    shipped,
  };
}

interface Contents {
  readonly options: JupidatorOptions;
  readonly release: Release;
  readonly number: number;
  readonly sections: readonly PlannedSection[];
  readonly actions: readonly ActionEntry[];
  readonly architects: Architects;
  readonly shape: Shape;
}

export async function versionElement(contents: Contents): Promise<XmlElement> {
  const { options, release, sections, architects, shape } = contents;
  const place = options.at();
  const arches: XmlElement[] = [];
  for (const { tag, changes } of sections) {
    const actions = contents.actions.filter((action) => architects.tagsFor(action).includes(tag));
    const make = (change: Change) => changeElement(change, shape, place);
    const nodes = await pMap(changes, make, { concurrency: FILES_AT_ONCE });
    const children = [...nodes, ...actions.flatMap(actionElements)];
    if (children.length > 0)
      arches.push(element(place, 'arch', { name: tag, gui: options.gui }, children));
  }
  // The description is written as CDATA, because otherwise the client drops the spaces around every
  // entity.
  const cdata = options.description ?? (await notesAsHtml(release.notes));
  const description = element(options.at('description'), 'description', {}, { cdata });
  return element(place, 'version', { release: contents.number, version: release.version }, [
    description,
    ...arches,
  ]);
}
