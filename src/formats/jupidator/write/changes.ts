import { posix } from 'node:path';
import { algorithmsOf } from '../../../io/digests.js';
import { userError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { extensionOf, isOwnArchive } from '../compression.js';
import type { InstallEntry } from '../schema.js';
import { type Action, foldersAbove, type ListedFile, plainPath } from '../updatelist/list.js';
import { EXECUTABLE, type History, NOT_EXECUTABLE } from './history.js';
import type { Payload } from './payloads.js';

/**
 * A file that the new entry lists. Its `sourcedir` is filled in later, once it is known which
 * release holds the download.
 */
export interface PlannedFile extends ListedFile {
  readonly payload: Payload;
  /** True if the client must install the file even if the installed bytes already match. */
  readonly force: boolean;
}

export type Change =
  PlannedFile | (Exclude<Action, ListedFile> & { readonly entry?: InstallEntry });

/** The files that the machines of one tag should have, and what the list shows about their past. */
interface SectionInput {
  readonly payloads: readonly Payload[];
  readonly entries: readonly InstallEntry[];
  readonly history: History;
  /** The combined history of every machine that this section applies to. */
  readonly anywhere: History;
  /**
   * One history for each withdrawn version that clients may have installed. It says what the
   * withdrawn entries did to their files.
   */
  readonly strandedHistories: readonly History[];
  readonly release: number;
  /**
   * True if the new entry is inserted first. That matters because the client runs actions in the
   * order of the document.
   */
  readonly newestFirst: boolean;
  /** Whether to list a payload even though the list shows that it has not changed. */
  relist(payload: Payload): boolean;
  /** Whether to repeat the `rm` for paths that an earlier version has already removed. */
  readonly removeAgain: boolean;
  /**
   * True if the release already has an entry, and this plan only serves to find differences from
   * it.
   */
  readonly rerun: boolean;
}

/** Whether the list shows that a download has this payload's bytes. */
export function isSamePayload(file: ListedFile, payload: Payload, trustSize = false): boolean {
  const algorithms = algorithmsOf(file.digests);
  return (
    (algorithms.length > 0 || trustSize) &&
    file.size === payload.payload.size &&
    extensionOf(file.compress) === extensionOf(payload.compress) &&
    algorithms.every((name) => file.digests[name] === payload.digests[name])
  );
}

const installedPaths = (payload: Payload) => payload.members ?? [payload.path];

/** Computes the actions that take a client from any listed release to exactly this build. */
export function changesFor(input: SectionInput): Change[] {
  const { payloads, history, strandedHistories } = input;
  const listings = payloads.map((payload) => ({ payload, ...identityOf(payload, input) }));
  const wanted = new Set([
    ...listings.map(({ path }) => path),
    ...payloads.flatMap(installedPaths),
  ]);
  for (const payload of payloads) checkKinds(payload, history, wanted);
  const removals = new Set([...gone(input, wanted), ...strays(input, wanted)]);
  const caseTwins = new Map(
    [...history.winners.keys()].filter((it) => !wanted.has(it)).map((it) => [it.toLowerCase(), it]),
  );

  const installs: Change[] = [];
  const modes: Change[] = [];
  for (const { payload, path, clears } of listings) {
    const { entry, members } = payload;
    const executable = new Set(payload.executables);
    const flipped = installedPaths(payload).filter(
      (it) =>
        executable.has(it) !== history.isExecutable(it) ||
        (!executable.has(it) && strandedHistories.some((other) => other.isExecutable(it))),
    );
    const holds = entry.prune ? (members ?? []).filter((it) => !history.isHeld(it)) : [];
    const settled = flipped.length === 0 && isUnchanged(path, payload, input, wanted);
    if (settled && holds.length === 0 && !input.relist(payload)) continue;

    // On a file system that ignores case, an older `rm` of the same path in another letter case
    // must not run after this file is installed.
    const twin = caseTwins.get(path.toLowerCase());
    if (twin && input.newestFirst && history.winners.get(twin)?.action.kind === 'rm')
      removals.add(twin);
    for (const member of clears) removals.add(member);
    const known = [history, ...strandedHistories].some(({ files }) => files.has(path));
    installs.push({
      kind: 'file',
      path,
      name: posix.basename(path),
      sourcedir: '',
      payload,
      compress: payload.compress,
      size: payload.payload.size,
      digests: payload.digests,
      ifexists: entry.ifexists ?? false,
      forceinstall: entry.forceinstall ?? false,
      holds: [...new Set([...holds, ...(entry.prune ? clears : [])])],
      force: known && (flipped.length > 0 || history.hasChangedMode(path)),
    });
    // Unpacking drops execute bits, so each install needs its chmod again.
    for (const it of executable) modes.push({ kind: 'chmod', path: it, attr: EXECUTABLE, entry });
    for (const it of flipped.filter((one) => !executable.has(one))) {
      modes.push({ kind: 'chmod', path: it, attr: NOT_EXECUTABLE, entry });
    }
  }
  const owner = ownerOf(input.entries);
  const removes = [...removals]
    .sort()
    .map((path): Change => ({ kind: 'rm', path, entry: owner(path) }));
  return [...removes, ...installs, ...modes];
}

function isUnchanged(
  path: string,
  payload: Payload,
  { history, release, rerun }: SectionInput,
  wanted: ReadonlySet<string>,
): boolean {
  const winner = history.winners.get(path);
  if (winner?.action.kind !== 'file') return false;
  const { action } = winner;
  const { ifexists = false, forceinstall = false } = payload.entry;
  // This version's own entry is trusted without a digest, because its assets are compared at the
  // destination.
  const own = winner.release === release;
  const removedSince = (it: string) =>
    history.removalsAbove(it).some(({ last }) => last > winner.last);
  return (
    (rerun || !installedPaths(payload).some(removedSince)) &&
    isSamePayload(action, payload, own) &&
    action.ifexists === ifexists &&
    action.forceinstall === forceinstall &&
    (own ||
      history.archivesOver(path, wanted).every((archive) => archive.release <= winner.release))
  );
}

/**
 * Chooses the path under which a payload is listed. `clears` names an archive's members whose old
 * actions need an `rm` before the archive, since the client runs each action at the position where
 * its path first appears.
 */
function identityOf(payload: Payload, input: SectionInput): { path: string; clears: string[] } {
  const { history, anywhere, newestFirst, release, rerun } = input;
  const { members } = payload;
  if (!members) return { path: payload.path, clears: [] };
  const touched = members.flatMap((member) => anywhere.winners.get(member) ?? []);
  const clears = touched
    .filter(({ action }) => newestFirst || action.kind === 'file')
    .map(({ action }) => action.path);
  if (!rerun) {
    for (const rm of new Set(members.flatMap((it) => anywhere.removalsAbove(it)))) touched.push(rm);
  }
  for (let generation = 1; ; generation++) {
    const path = generation === 1 ? payload.path : `${payload.path}-${generation}`;
    const listed = history.winners.get(path);
    if (!listed || (listed.action.kind === 'file' && listed.release === release))
      return { path, clears };
    if (listed.action.kind === 'rm') continue;
    const start = anywhere.winners.get(path)?.first ?? 0;
    if (newestFirst || (clears.length === 0 && touched.every(({ last }) => last < start)))
      return { path, clears };
  }
}

/**
 * Creates a lookup for the `install` entry whose `to` is the nearest parent of a path. If two
 * entries have the same folder, the one with `prune` wins.
 */
function ownerOf(entries: readonly InstallEntry[]): (path: string) => InstallEntry | undefined {
  const pruningLast = entries.toSorted((a, b) => Number(a.prune) - Number(b.prune));
  const byFolder = new Map(pruningLast.map((entry) => [plainPath(entry.to), entry]));
  return (path) => [...foldersAbove(path)].map((folder) => byFolder.get(folder)).find(Boolean);
}

function* gone(
  { history, entries, removeAgain }: SectionInput,
  wanted: ReadonlySet<string>,
): Iterable<string> {
  const owner = ownerOf(entries);
  for (const path of new Set([...history.winners.keys(), ...history.held.keys()])) {
    if (wanted.has(path)) continue;
    const action = history.winners.get(path)?.action;
    // An `rm` of an archive's name stops the client from unpacking an archive that a newer one has
    // replaced.
    if (action?.kind === 'file' && isOwnArchive(action)) yield path;
    const there =
      action?.kind === 'file' || history.isHeld(path) || (removeAgain && history.files.has(path));
    if (there && owner(path)?.prune) yield path;
  }
}

/**
 * Lists the files that only withdrawn versions have installed. They are removed even without
 * `prune`.
 */
const strays = ({ history, strandedHistories }: SectionInput, wanted: ReadonlySet<string>) =>
  strandedHistories
    .flatMap(({ files }) => [...files])
    .filter((path) => !wanted.has(path) && !history.files.has(path));

/**
 * Refuses a path that changes between being a file and being a folder. The client would then ask
 * for administrator rights, or install nothing.
 */
function checkKinds(payload: Payload, history: History, wanted: ReadonlySet<string>): void {
  for (const path of installedPaths(payload)) {
    const file = [...foldersAbove(path)].find(
      (folder) => history.files.has(folder) || wanted.has(folder),
    );
    if (file === undefined && !history.folders.has(path)) continue;
    const message = file
      ? `${quote(file)} was a file and is now a folder, a change that the client cannot make.`
      : `${quote(path)} was a folder and is now a file, a change that the client cannot make.`;
    throw userError(message, 'Give it another name.', payload.entry.at('from'));
  }
}
