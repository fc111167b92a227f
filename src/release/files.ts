import { basename, dirname } from 'node:path';
import { readHead } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import { error, type Findings, warning } from '../io/findings.js';
import { forwardSlashes, isWithin, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import { isGlob, type LocalFile, type Workspace } from '../io/workspace.js';
import { askedFor, contradiction, detectPlatform } from './detect-platform.js';
import type { FileEntry } from './file-entry.js';
import { deriveSummary, type Kind, kindOfName } from './kinds.js';
import { type Clue, clueOfNames } from './platform-names.js';
import { describePlatform, type Platform } from './platforms.js';
import { PROGRAM_HEAD_BYTES, readProgram } from './programs.js';

/**
 * What the config says about a file. Every format derives its own terms from this.
 * Its own `os` and `arch` are only those that the config gives, by value or with `auto`.
 */
export interface FileDescription extends Platform {
  /** What the config gives, else what is detected. */
  readonly platform: Platform;
  /** As the user wants it. A destination may store it under another. */
  readonly name: string;
  readonly ids: readonly string[];
  readonly kind: Kind | undefined;
  readonly summary: string;
  readonly description: string | undefined;
  readonly replaces: string | undefined;
  readonly labels: readonly string[];
  /** For the places of its keys. */
  readonly entry: FileEntry;
}

export interface ReleaseFile extends FileDescription {
  /** Absolute. */
  readonly path: string;
  readonly content: Content;
}

/** Without a `platform`, as for a file that is not built yet, the entry's name and path tell it. */
export function describeFile(
  entry: FileEntry,
  fileName: string,
  platform = detectPlatform(entry, clueOfFile(entry, entry.path.replace(/\{.*\}/, '*'))),
): FileDescription {
  // macOS hands out accents as separate characters, and other systems do not.
  const name = (entry.name ?? fileName).normalize('NFC');
  const kind = entry.kind ?? kindOfName(name);
  const { description, replaces, labels } = entry;
  const asked = askedFor(entry, platform);
  const summary = entry.summary ?? deriveSummary(kind, asked);
  const ids = entry.id === undefined ? [] : [entry.id];
  return { name, ids, kind, ...asked, platform, summary, description, replaces, labels, entry };
}

/** What the asset's name, the file's own and the folders of its `path` say. */
function clueOfFile(entry: FileEntry, path: string): Clue {
  const [own = '', ...folders] = forwardSlashes(path).split('/').reverse();
  // Sources and manuals are for no platform, whichever job has built them.
  const anywhere = /^(source|docs)$/.test(entry.kind ?? kindOfName(entry.name ?? own) ?? '');
  return clueOfNames([entry.name ?? own, own, ...(anywhere ? [] : folders)], entry.projectName);
}

async function platformOf(
  entry: FileEntry,
  { path, content }: LocalFile,
  workspace: Workspace,
  findings: Findings,
): Promise<Platform> {
  const base = isWithin(workspace.root, path) ? workspace.root : dirname(path);
  const named = clueOfFile(entry, pathFrom(base, path));
  // An installer's header says nothing of what it installs.
  const kind = entry.kind ?? kindOfName(entry.name ?? basename(path)) ?? 'executable';
  const head = kind === 'executable' ? await readHead(path, PROGRAM_HEAD_BYTES) : undefined;
  const program = head && readProgram(head, content.size);
  const platform = detectPlatform(entry, named, program);
  const truth = program && contradiction(entry, named, program);
  if (truth) {
    const message = `${workspace.label(path)} is ${truth}, but its path says ${describePlatform(platform)}.`;
    const remedy = 'Check the target of its build. If the file is right, set os and arch.';
    findings.add(warning(message, remedy, entry.at('path')));
  }
  return platform;
}

export async function findFiles(
  entries: readonly FileEntry[],
  workspace: Workspace,
  findings: Findings,
): Promise<ReleaseFile[]> {
  const files = new Map<string, ReleaseFile>();
  for (const entry of entries) {
    const matches = await findings.attempt(() => matchesOf(entry, workspace));
    if (matches?.length === 0 && !entry.optional) findings.add(await noMatch(entry, workspace));
    if (matches && matches.length > 1 && entry.name !== undefined) {
      const names = listOf(matches.map(({ path }) => workspace.label(path)));
      const message = `One name cannot serve ${names}, which ${entry.path} matches.`;
      findings.add(error(message, 'Narrow the path, or remove name.', entry.at('name')));
      continue;
    }
    for (const match of matches ?? []) {
      const { path, content } = match;
      const platform = await platformOf(entry, match, workspace, findings);
      const file = { ...describeFile(entry, basename(path), platform), path, content };
      const key = `${path}\0${file.name}`;
      const twin = files.get(key);
      // A file that a glob also matches is described by its own entry.
      const described = twin && isGlob(entry.path) && !isGlob(twin.entry.path) ? twin : file;
      files.set(key, { ...described, ids: [...(twin?.ids ?? []), ...file.ids] });
    }
  }
  return [...files.values()];
}

async function matchesOf(entry: FileEntry, workspace: Workspace) {
  const matches = await workspace.match(entry.path, entry.at('path'));
  if (entry.exclude.length === 0) return matches;
  const { default: picomatch } = await import('picomatch');
  const excluded = picomatch(entry.exclude.map(forwardSlashes), { dot: true });
  return matches.filter(
    ({ path }) => !excluded(basename(path)) && !excluded(pathFrom(workspace.root, path)),
  );
}

async function noMatch(entry: FileEntry, workspace: Workspace) {
  const place = entry.at('path');
  if (!isGlob(entry.path) && (await workspace.stat(workspace.resolve(entry.path)))?.isDirectory()) {
    return error(
      `${entry.path} is a folder.`,
      'Add /* to take its files, or pack it first.',
      place,
    );
  }
  const message = `${entry.path} matches no file${entry.exclude.length > 0 ? ' that exclude leaves in' : ''}. ${await workspace.describeNeighbours(entry.path)}`;
  const remedy =
    place.line === undefined
      ? 'Fix the path, or list it in waybill.yml with optional: true.'
      : 'Fix the path or set optional: true.';
  return error(message, remedy, place);
}

export function selectFiles<File extends FileDescription>(
  files: readonly File[],
  only: readonly string[] | undefined,
): readonly File[] {
  return only ? files.filter(({ ids }) => ids.some((id) => only.includes(id))) : files;
}
