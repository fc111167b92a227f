import { posix } from 'node:path';
import { algorithmsOf } from '../../../io/digests.js';
import { userError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { extensionOf, isOwnArchive } from '../compression.js';
import type { InstallEntry } from '../schema.js';
import { type Action, foldersAbove, type ListedFile, plainPath } from '../updatelist/list.js';
import { EXECUTABLE, type History, NOT_EXECUTABLE } from './history.js';
import type { Payload } from './payloads.js';

/** A file that the new entry lists. Its `sourcedir` is filled in once it is known who ships it. */
export interface PlannedFile extends ListedFile {
  readonly payload: Payload;
  /** The client must not skip it, although the installed bytes may be right. */
  readonly force: boolean;
}

export type Change =
  PlannedFile | (Exclude<Action, ListedFile> & { readonly entry?: InstallEntry });

/** What the machines of one tag are to have, and what is known of them. */
interface SectionInput {
  readonly payloads: readonly Payload[];
  readonly entries: readonly InstallEntry[];
  readonly history: History;
  /** What has happened on any machine that the section reaches. */
  readonly anywhere: History;
  readonly release: number;
  /** The new entry goes before the others, and the client acts in the order of the document. */
  readonly newestFirst: boolean;
  /** Whether to list a payload although the list proves it unchanged. */
  relist(payload: Payload): boolean;
  /** Whether to repeat the `rm` of what went in an earlier version. */
  readonly removeAgain: boolean;
  /** The release has its entry, and only a different build is to count against it. */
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

/** The actions that bring a client at any listed release to exactly this build. */
export function changesFor(input: SectionInput): Change[] {
  const { payloads, history } = input;
  const listings = payloads.map((payload) => ({ payload, ...identityOf(payload, input) }));
  const wanted = new Set([
    ...listings.map(({ path }) => path),
    ...payloads.flatMap(installedPaths),
  ]);
  for (const payload of payloads) checkKinds(payload, history, wanted);
  const removals = new Set(gone(input, wanted));
  const caseTwins = new Map(
    [...history.winners.keys()].filter((it) => !wanted.has(it)).map((it) => [it.toLowerCase(), it]),
  );

  const installs: Change[] = [];
  const modes: Change[] = [];
  for (const { payload, path, clears } of listings) {
    const { entry, members } = payload;
    const executable = new Set(payload.executables);
    const flipped = installedPaths(payload).filter(
      (it) => executable.has(it) !== history.isExecutable(it),
    );
    const holds = entry.prune ? (members ?? []).filter((it) => !history.isHeld(it)) : [];
    const settled = flipped.length === 0 && isUnchanged(path, payload, input, wanted);
    if (settled && holds.length === 0 && !input.relist(payload)) continue;

    // Where case is ignored, an older rm of the other spelling must not run after this file.
    const twin = caseTwins.get(path.toLowerCase());
    if (twin && input.newestFirst && history.winners.get(twin)?.action.kind === 'rm')
      removals.add(twin);
    for (const member of clears) removals.add(member);
    const known = history.files.has(path);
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
  // This version's own entry needs no digest: its assets are compared at the destination.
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
 * The path that a payload is listed under. An archive also `clears` its members' own old actions
 * with an `rm`, which must run before it. The client runs an action where its path first appears.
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

/** The entry whose `to` is nearest above a path. Of two with one folder, one that prunes. */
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
    // An rm of its name keeps the client from unpacking an archive that has been superseded.
    if (action?.kind === 'file' && isOwnArchive(action)) yield path;
    const there =
      action?.kind === 'file' || history.isHeld(path) || (removeAgain && history.files.has(path));
    if (there && owner(path)?.prune) yield path;
  }
}

/** The client asks for administrator rights in the one case, and installs nothing in the other. */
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
