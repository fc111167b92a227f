import type { TreeMember } from '../io/archive/tree.js';
import type { Content } from '../io/content.js';
import { forwardSlashes } from '../io/paths.js';
import { askedFor, detectPlatform } from './detect-platform.js';
import type { FileEntry } from './file-entry.js';
import { type ArchiveFormat, assetNameOf, type FileWords, nameGlobOf } from './file-names.js';
import { deriveSummary, type Kind, kindOfName } from './kinds.js';
import { type PlatformHint, clueOfNames } from './platform-names.js';
import type { Platform } from './platforms.js';

/**
 * What the config says about a file. Every format derives its own terms from this.
 * Its own `os` and `arch` are only those that the config gives, by value or with `auto`.
 */
export interface FileDescription extends Platform {
  /** What the config gives, else what is detected. */
  readonly platform: Platform;
  /** As the user wants it. A destination may store it under another. */
  readonly name: string;
  /** What a destination that can shows in place of the name. */
  readonly displayName: string | undefined;
  /** Only if the config gives one: see `contentTypeOf`. */
  readonly contentType: string | undefined;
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
  /** Absolute. With the entry's `pack`, this is the file or folder that was packed. */
  readonly path: string;
  readonly content: Content;
}

/** An archive that is checked and named, and not yet packed. */
export interface PlannedArchive extends Omit<ReleaseFile, 'content'> {
  readonly format: ArchiveFormat;
  readonly members: readonly TreeMember[];
}

export type FoundFile = ReleaseFile | PlannedArchive;

/** Without `words`, as for an entry whose files are not built yet, the name may be a glob. */
export function describeFile(
  entry: FileEntry,
  fileName: string,
  words?: FileWords,
): FileDescription {
  const { os, arch } =
    words ?? detectPlatform(entry, clueOfFile(entry, entry.path.replace(/\{.*\}/, '*')));
  const wanted = words ? assetNameOf(entry, fileName, words) : nameGlobOf(entry, fileName);
  // macOS hands out accents as separate characters, and other systems do not.
  const name = wanted.normalize('NFC');
  const kind = entry.kind ?? kindOfName(name) ?? (entry.pack && 'archive');
  const { description, replaces, labels } = entry;
  const asked = askedFor(entry, { os, arch });
  return {
    name,
    displayName: entry['display-name']?.fill(words ?? {}),
    contentType: entry['content-type'],
    ids: entry.id === undefined ? [] : [entry.id],
    kind,
    ...asked,
    platform: { os, arch },
    summary: entry.summary ?? deriveSummary(kind, asked),
    description,
    replaces,
    labels,
    entry,
  };
}

/** What the entry's `name`, the file's own name and the folders of its `path` say. */
export function clueOfFile(entry: FileEntry, path: string): PlatformHint {
  const [own = '', ...folders] = forwardSlashes(path).split('/').reverse();
  const name = entry.name?.fill({}) ?? own;
  // Sources and manuals are for no platform, whichever job has built them.
  const anywhere = /^(source|docs)$/.test(entry.kind ?? kindOfName(name) ?? '');
  return clueOfNames([name, own, ...(anywhere ? [] : folders)], entry.projectName);
}

export function selectFiles<File extends FileDescription>(
  files: readonly File[],
  only: readonly string[] | undefined,
): readonly File[] {
  return only ? files.filter(({ ids }) => ids.some((id) => only.includes(id))) : files;
}
