import { basename } from 'node:path';
import type { Content } from '../io/content.js';
import { error, type Findings } from '../io/findings.js';
import { forwardSlashes, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import { isGlob, type Workspace } from '../io/workspace.js';
import type { FileEntry } from './file-entry.js';
import { deriveSummary, type Kind, kindOfName } from './kinds.js';
import type { Platform } from './platforms.js';

/** What the config says about a file. Every format derives its own terms from this. */
export interface FileDescription extends Platform {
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

export function describeFile(entry: FileEntry, fileName: string): FileDescription {
  // macOS hands out accents as separate characters, and other systems do not.
  const name = (entry.name ?? fileName).normalize('NFC');
  const kind = entry.kind ?? kindOfName(name);
  const { os, arch, description, replaces, labels } = entry;
  const summary = entry.summary ?? deriveSummary(kind, entry);
  const ids = entry.id === undefined ? [] : [entry.id];
  return { name, ids, kind, os, arch, summary, description, replaces, labels, entry };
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
    for (const { path, content } of matches ?? []) {
      const file = { ...describeFile(entry, basename(path)), path, content };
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
