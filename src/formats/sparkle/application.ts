import { join } from 'node:path';
import { readPlist } from '../../documents/plist.js';
import { archiveKind, archiveMembers } from '../../io/archive/read-members.js';
import type { Content } from '../../io/content.js';
import { MIB } from '../../io/limits.js';
import { tooLarge } from '../../io/rules.js';
import type { Workspace } from '../../io/workspace.js';
import { PROGRAM_HEAD_BYTES, readProgram } from '../../release/programs.js';
import { PUBLIC_KEY } from './schema.js';

/** A macOS application, as its Info.plist and its program describe it. */
export interface Application {
  /** The name by which messages refer to the application's Info.plist. */
  readonly label: string;
  readonly info: ReadonlyMap<string, string>;
  /**
   * Whether the application runs only on Apple silicon. Undefined if its program could not be read.
   */
  readonly isArmOnly: boolean | undefined;
}

export interface ArchiveContents {
  /**
   * The applications nearest to the archive's top. If some of them use Sparkle, the others are left
   * out.
   */
  readonly applications: readonly Application[];
  readonly hasPackage: boolean;
}

const PLIST_BYTES = 4 * MIB;
/**
 * At most this many applications are read. An archive with more is a collection and not an update.
 */
const MOST_READ = 64;
/**
 * Matches the files of an application at the archive's top or one folder below. Helper applications
 * deep inside frameworks do not match.
 */
const IN_APPLICATION =
  /^(?!__MACOSX\/)((?:[^/]+\/)?[^/]+\.app)\/Contents\/(Info\.plist|MacOS\/[^/]+)$/;

function armOnly(head: Buffer): boolean | undefined {
  const program = readProgram(head);
  return program?.format === 'mach-o' ? program.arch === 'arm64' : undefined;
}

const read = new WeakMap<Content, Promise<ArchiveContents>>();

/**
 * Finds the applications and installer packages in an archive. Returns undefined if Waybill cannot
 * read this kind of file.
 */
export async function readArchive(
  label: string,
  content: Content,
): Promise<ArchiveContents | undefined> {
  if (!(await archiveKind(content))) return undefined;
  const contents = read.get(content) ?? scan(label, content);
  read.set(content, contents);
  return contents;
}

async function scan(archive: string, content: Content): Promise<ArchiveContents> {
  const plists = new Map<string, Buffer>();
  const programs = new Map<string, boolean | undefined>();
  let hasPackage = false;
  for await (const member of archiveMembers(archive, content)) {
    hasPackage ||= /^[^/]+\.m?pkg(\/|$)/.test(member.path);
    const [, bundle, inner] = IN_APPLICATION.exec(member.path) ?? [];
    if (bundle === undefined || member.kind !== 'file') continue;
    if (inner !== 'Info.plist')
      programs.set(member.path, armOnly(await member.head(PROGRAM_HEAD_BYTES)));
    else if (plists.size < MOST_READ)
      plists.set(bundle, await (await member.content(PLIST_BYTES)).bytes());
  }
  const atTop = [...plists].filter(([bundle]) => !bundle.includes('/'));
  const all = (atTop.length > 0 ? atTop : [...plists]).map(([bundle, bytes]) => {
    const label = `${archive}!/${bundle}/Contents/Info.plist`;
    const info = readPlist(label, bytes);
    const program = `${bundle}/Contents/MacOS/${info.get('CFBundleExecutable') ?? ''}`;
    return { label, info, isArmOnly: programs.get(program) };
  });
  const updating = all.filter(({ info }) => info.has('SUPublicEDKey') || info.has('SUFeedURL'));
  return { applications: updating.length > 0 ? updating : all, hasPackage };
}

/**
 * Reads the application at a path from the config. The path may name the .app folder or its
 * Info.plist.
 */
export async function readBundle(
  path: string,
  workspace: Workspace,
): Promise<Application | undefined> {
  const bundle = workspace.resolve(path);
  const isFolder = (await workspace.stat(bundle))?.isDirectory();
  const plist = await workspace.file(isFolder ? join(bundle, 'Contents', 'Info.plist') : bundle);
  if (!plist) return undefined;
  const label = workspace.label(plist.path);
  if (plist.content.size > PLIST_BYTES) throw tooLarge(label, PLIST_BYTES);
  const info = readPlist(label, await plist.content.bytes());
  const folder = workspace.folder(join(plist.path, '..'));
  const program = await folder.open(`MacOS/${info.get('CFBundleExecutable') ?? ''}`);
  const head = program && Buffer.from(await program.head(PROGRAM_HEAD_BYTES), 'latin1');
  return { label, info, isArmOnly: head && armOnly(head) };
}

/** Returns the application's SUPublicEDKey if it is a well-formed key. */
export function publicKeyOf(application: Application | undefined): string | undefined {
  const key = application?.info.get('SUPublicEDKey')?.trim();
  return key !== undefined && PUBLIC_KEY.test(key) ? key : undefined;
}
