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
  /** Positions among all actions, from the lowest release up. */
  readonly first: number;
  readonly last: number;
}

/** What a list does to the machines of some tags, merged as the client merges it. */
export class History {
  /** For each path, the `file` or `rm` of the highest release. */
  readonly winners = new Map<string, Winner>();
  /** For each member of an archive, the release that last recorded it. */
  readonly held = new Map<string, number>();
  /** Paths that have ever been files, and paths that have ever been folders. */
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  readonly #modes = new Map<string, string>();
  readonly #modeChanged = new Set<string>();
  /** For each folder, the newest archive of unknown contents that was unpacked there. */
  readonly #unpacked = new Map<string, Winner>();
  #position = 0;

  /** `versions` run from the lowest release up. With no `tag`, the sections of every tag count. */
  constructor(versions: readonly Version[], tag: string | undefined) {
    for (const { sections, release, snapshot } of versions) {
      // A snapshot makes the client forget all that came before it.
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

  /** Some clients may have this file's bytes with another mode. */
  hasChangedMode(path: string): boolean {
    return this.#modeChanged.has(path);
  }

  /** Whether an archive of ours has put this path there, and nothing has been done to it since. */
  isHeld(path: string): boolean {
    return (this.held.get(path) ?? -1) >= (this.winners.get(path)?.release ?? 0);
  }

  /** Each `rm` of a folder above this path. */
  removalsAbove(path: string): Winner[] {
    return [...foldersAbove(path)]
      .flatMap((folder) => this.winners.get(folder) ?? [])
      .filter(({ action }) => action.kind === 'rm');
  }

  /** Archives of unknown contents that are still in force and may hold this path, but for the `known` ones. */
  archivesOver(path: string, known: ReadonlySet<string>): Winner[] {
    if (this.#unpacked.size === 0) return [];
    return [...foldersAbove(path)]
      .flatMap((folder) => this.#unpacked.get(folder) ?? [])
      .filter((it) => !known.has(it.action.path) && this.winners.get(it.action.path) === it);
  }
}
