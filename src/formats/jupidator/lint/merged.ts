import { childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding, Place } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { extensionOf, isOwnArchive, mayHoldSeveral } from '../compression.js';
import { rules } from '../rules.js';
import {
  actionOf,
  EVERYWHERE,
  foldersAbove,
  isTrue,
  type ListedFile,
  releaseOf,
  tagOf,
} from '../updatelist/list.js';

/** One `file` or `rm` action of the list. */
interface Step {
  readonly node: XmlElement;
  readonly path: string;
  readonly file: ListedFile | undefined;
  readonly tag: string;
  readonly version: string;
  readonly release: number;
  /**
   * `position` is the step's position in the document. `first` is the position of the first step
   * for the same path, which is when the client runs this step.
   */
  readonly position: number;
  readonly first: number;
}

const later = (a: Step, b: Step | undefined) =>
  b && (b.release - a.release || b.position - a.position) > 0 ? b : a;

/** The steps that remain after a client has merged all versions into a single update. */
class Update {
  /** The remaining steps, by path and then by tag. */
  readonly #steps = new Map<string, Map<string, Step>>();

  constructor(versions: readonly XmlElement[]) {
    // The client ignores all versions before the latest snapshot.
    const lowest = versions
      .filter(({ attributes }) => isTrue(attributes.snapshot))
      .reduce((most, it) => Math.max(most, releaseOf(it)), 1);
    let position = 0;
    for (const version of versions.filter((it) => releaseOf(it) >= lowest)) {
      const origin = { version: version.attributes.version ?? '', release: releaseOf(version) };
      for (const section of childrenNamed(version, 'arch')) {
        const tag = tagOf(section.attributes.name);
        for (const node of section.children) {
          const [action] = actionOf(node);
          if (!action || action.kind === 'chmod') continue;
          const { path } = action;
          const byTag = this.#steps.get(path) ?? new Map<string, Step>();
          const first = (byTag.get(tag) ?? byTag.get(EVERYWHERE))?.first ?? position;
          const file = action.kind === 'file' ? action : undefined;
          const step = { ...origin, node, path, file, tag, first, position: position++ };
          this.#steps.set(path, byTag.set(tag, later(step, byTag.get(tag))));
        }
      }
    }
  }

  *steps(): Iterable<Step> {
    for (const byTag of this.#steps.values()) {
      for (const step of byTag.values()) if (this.#runs(step, step.tag)) yield step;
    }
  }

  /**
   * Returns the steps for `path` that can run on the same machine, and in the same update, as
   * `step`.
   */
  beside(step: Step, path: string): Step[] {
    const byTag = this.#steps.get(path);
    if (!byTag) return [];
    const tags = step.tag === EVERYWHERE ? [...byTag.keys()] : [step.tag, EVERYWHERE];
    return tags.flatMap((it) => {
      const other = byTag.get(it);
      const tag = it === EVERYWHERE ? step.tag : it;
      return other && this.#runs(step, tag) && this.#runs(other, tag) ? [other] : [];
    });
  }

  #runs(step: Step, tag: string): boolean {
    const byTag = this.#steps.get(step.path);
    return later(later(step, byTag?.get(tag)), byTag?.get(EVERYWHERE)) === step;
  }
}

export function removedFolder(
  path: string,
  rm: { path: string; version: string },
  place: Place,
): Finding {
  const message = `Version ${rm.version} removes ${quote(rm.path)}, so a client that updates from before it ends without ${quote(path)}.`;
  return rules.finding('removed-folder', place, message);
}

export const MERGE_RULES = ['removed-folder', 'temporary-name', 'archive-ifexists'].map(
  (name) => `${rules.group}/${name}`,
);

/**
 * Reports the problems that appear only after the client has merged several versions and sections.
 */
export function* lintMerged(versions: readonly XmlElement[]): Iterable<Finding> {
  const update = new Update(versions);
  const downloads = new Map<string, string>();
  for (const step of update.steps()) {
    if (!step.file) continue;
    yield* lintRemovals(step, step.file, update);
    yield* lintIfExists(step.node, step.file);

    // The client downloads to NAME.EXTENSION.jupidator, and unpacks that to NAME.jupidator.
    const download = step.path + extensionOf(step.file.compress);
    if (download === step.path) continue;
    const other = [download, downloads.get(download) ?? step.path]
      .filter((path) => path !== step.path)
      .flatMap((path) => update.beside(step, path))
      .find(
        ({ file, path }) => file && [path, path + extensionOf(file.compress)].includes(download),
      );
    downloads.set(download, step.path);
    if (!other) continue;
    const message = `${quote(step.path)} and ${quote(other.path)} both need the temporary file ${quote(`${download}.jupidator`)}, so the update stops.`;
    yield rules.finding('temporary-name', later(step, other).node.at(), message);
  }
}

function* lintRemovals(step: Step, file: ListedFile, update: Update): Iterable<Finding> {
  const removals = (path: string) =>
    [...foldersAbove(path)]
      .flatMap((folder) => update.beside(step, folder))
      .filter((it) => !it.file && it.release <= step.release);
  // A download is stored in its `destdir` before any action runs, so an `rm` of a parent folder
  // deletes it whatever the order.
  const [above] = removals(step.path);
  if (above) {
    yield removedFolder(step.path, above, step.node.at());
    return;
  }
  for (const member of file.holds) {
    const rm = removals(member).find(({ first }) => first > step.first);
    if (rm) yield removedFolder(member, rm, step.node.at());
  }
}

function* lintIfExists(node: XmlElement, file: ListedFile): Iterable<Finding> {
  if (!file.ifexists || !mayHoldSeveral(file)) return;
  const sure = isOwnArchive(file);
  const outcome = sure ? 'so it never installs it' : 'so it never installs one of several files';
  const message = `With ifexists the client looks for ${quote(file.path)}, the name of the archive itself, ${outcome}.`;
  const finding = rules.finding('archive-ifexists', node.at('ifexists'), message);
  yield sure ? finding : { ...finding, severity: 'warning' };
}
