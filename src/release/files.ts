import type { TreeMember } from '../io/archive/tree.js';
import type { Content } from '../io/content.js';
import { forwardSlashes } from '../io/paths.js';
import { configuredPlatform, detectPlatform } from './detect-platform.js';
import type { FileEntry } from './file-entry.js';
import {
  type ArchiveFormat,
  assetName,
  assetNameGlob,
  type FilePlaceholders,
  spell,
} from './file-names.js';
import { deriveSummary, type Kind, kindOfName } from './kinds.js';
import { detectFromNames, type PlatformHint } from './platform-names.js';
import type { Platform } from './platforms.js';

/**
 * The description of a file from the config, from which every format derives its own terms. `os`
 * and `arch` are set only if the config gives them, as a value or as `auto`.
 */
export interface FileDescription extends Platform {
  /** The platform from the config, or else the detected platform. */
  readonly platform: Platform;
  /** The asset name that the user wants. A destination may store the file under another name. */
  readonly name: string;
  /**
   * The text that a release's page shows in place of the file name, if the destination supports
   * that.
   */
  readonly displayName: string | undefined;
  /** The media type from the config. `contentTypeOf` falls back to the file's extension. */
  readonly contentType: string | undefined;
  readonly ids: readonly string[];
  readonly kind: Kind | undefined;
  readonly summary: string;
  readonly description: string | undefined;
  readonly replaces: string | undefined;
  readonly labels: readonly string[];
  /** The entry of `files` that matched this file. Findings use it to point at the config. */
  readonly entry: FileEntry;
}

export interface ReleaseFile extends FileDescription {
  /**
   * The file's absolute path. For a packed archive, this is the path of the file or folder that was
   * packed.
   */
  readonly path: string;
  readonly content: Content;
}

/** An archive that is checked and named, and not yet packed. */
export interface PlannedArchive extends Omit<ReleaseFile, 'content'> {
  readonly format: ArchiveFormat;
  readonly members: readonly TreeMember[];
}

export type FoundFile = ReleaseFile | PlannedArchive;

/**
 * Describes a file. If the file is not built yet, `words` is undefined and the resulting name may
 * be a glob.
 */
export function describeFile(
  entry: FileEntry,
  fileName: string,
  words?: FilePlaceholders,
): FileDescription {
  const { os, arch } =
    words ?? detectPlatform(entry, detectFromPath(entry, entry.path.replace(/\{.*\}/, '*')));
  const wanted = words ? assetName(entry, fileName, words) : assetNameGlob(entry, fileName);
  // Names are normalised, because macOS returns accented letters in decomposed form and other
  // systems do not.
  const name = wanted.normalize('NFC');
  const kind = entry.kind ?? kindOfName(name) ?? (entry.pack && 'archive');
  const { description, replaces, labels } = entry;
  const asked = configuredPlatform(entry, { os, arch });
  return {
    name,
    displayName: entry['display-name']?.fill(spell(entry, words ?? {})),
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

/** Detects a platform from the entry's `name`, the file's own name and the folders in its path. */
export function detectFromPath(entry: FileEntry, path: string): PlatformHint {
  const [own = '', ...folders] = forwardSlashes(path).split('/').reverse();
  const name = entry.name?.fill({}) ?? own;
  // Source archives and documentation belong to no platform, so the folders in their path are
  // ignored.
  const anywhere = /^(source|docs)$/.test(entry.kind ?? kindOfName(name) ?? '');
  return detectFromNames([name, own, ...(anywhere ? [] : folders)], entry.projectName);
}

export function selectFiles<File extends FileDescription>(
  files: readonly File[],
  only: readonly string[] | undefined,
): readonly File[] {
  return only ? files.filter(({ ids }) => ids.some((id) => only.includes(id))) : files;
}
