import { isOwnArchive, mayHoldSeveral } from '../compression.js';
import {
  type Action,
  EVERYWHERE,
  folderOf,
  foldersAbove,
  type ListedFile,
  type Version,
} from '../updatelist/list.js';

export const EXECUTABLE = 'a+x';
export const NOT_EXECUTABLE = 'a-x';

interface Winner {
  readonly action: Exclude<Action, { kind: 'chmod' }>;
  readonly release: number;
  /**
   * The positions of the path's first and last action among all actions, counted from the lowest
   * release.
   */
  readonly first: number;
  readonly last: number;
}

/**
 * The combined effect of a list's versions on the machines of one tag, merged in the same way as
 * the client merges them.
 */
export class History {
  /** Maps each path to its `file` or `rm` action in the highest release. */
  readonly winners = new Map<string, Winner>();
  /** Maps each member of an archive to the last release that recorded that member. */
  readonly held = new Map<string, number>();
  /**
   * `files` holds every path that has ever been a file, and `folders` every path that has ever been
   * a folder.
   */
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  readonly #modes = new Map<string, string>();
  readonly #modeChanged = new Set<string>();
  /** Maps each folder to the newest archive with unknown contents that was unpacked there. */
  readonly #unpacked = new Map<string, Winner>();
  #position = 0;

  /**
   * `versions` must be sorted from the lowest release. If `tag` is undefined, the sections of all
   * tags are merged.
   */
  constructor(versions: readonly Version[], tag: string | undefined) {
    for (const { sections, release, snapshot } of versions) {
      // The client ignores all versions before a snapshot.
      if (snapshot) for (const map of [this.winners, this.held, this.#modes]) map.clear();
      for (const section of sections) {
        if (section.tag === EVERYWHERE || section.tag === (tag ?? section.tag))
          this.record(section.actions, release);
      }
    }
  }

  record(actions: readonly Action[], release: number): void {
    const known = (path: string) => this.files.has(path);
    for (const action of actions.filter((it) => it.kind === 'chmod')) {
      const flips = this.isExecutable(action.path) !== (action.attr !== NOT_EXECUTABLE);
      if (flips && known(action.path)) this.#modeChanged.add(action.path);
      this.#modes.set(action.path, action.attr);
    }
    for (const action of actions.filter((it) => it.kind !== 'chmod')) {
      const { path } = action;
      const last = this.#position++;
      const winner = { action, release, last, first: this.winners.get(path)?.first ?? last };
      this.winners.set(path, winner);
      if (action.kind === 'file') this.#recordFile(action, winner);
    }
  }

  #recordFile(file: ListedFile, winner: Winner): void {
    for (const path of file.holds) this.held.set(path, winner.release);
    const unknown = mayHoldSeveral(file) && !isOwnArchive(file);
    if (unknown) this.#unpacked.set(folderOf(file.path), winner);
    for (const path of unknown || isOwnArchive(file) ? file.holds : [file.path]) {
      if (this.files.has(path)) continue;
      this.files.add(path);
      for (const folder of foldersAbove(path)) this.folders.add(folder);
    }
  }

  isExecutable(path: string): boolean {
    return (this.#modes.get(path) ?? NOT_EXECUTABLE) !== NOT_EXECUTABLE;
  }

  /**
   * Whether a file's mode has ever changed, so that some clients may have the right bytes with the
   * wrong mode.
   */
  hasChangedMode(path: string): boolean {
    return this.#modeChanged.has(path);
  }

  /**
   * Whether one of Waybill's archives installed this path, and no later action has touched the
   * path.
   */
  isHeld(path: string): boolean {
    return (this.held.get(path) ?? -1) >= (this.winners.get(path)?.release ?? 0);
  }

  /** Returns every `rm` action for a parent folder of this path. */
  removalsAbove(path: string): Winner[] {
    return [...foldersAbove(path)]
      .flatMap((folder) => this.winners.get(folder) ?? [])
      .filter(({ action }) => action.kind === 'rm');
  }

  /**
   * Returns the archives with unknown contents that the client still unpacks and that may contain
   * this path, except for the `known` archives.
   */
  archivesOver(path: string, known: ReadonlySet<string>): Winner[] {
    if (this.#unpacked.size === 0) return [];
    return [...foldersAbove(path)]
      .flatMap((folder) => this.#unpacked.get(folder) ?? [])
      .filter((it) => !known.has(it.action.path) && this.winners.get(it.action.path) === it);
  }
}
