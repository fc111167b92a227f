import { posix } from 'node:path';
import { compressionOfName, decompress } from '../../../../io/archive/decompress/index.js';
import { archiveMembers } from '../../../../io/archive/read-members.js';
import { damagedArchive } from '../../../../io/archive/read.js';
import type { Content } from '../../../../io/content.js';
import { notice, userError } from '../../../../io/findings.js';
import { innerPath } from '../../../../io/paths.js';
import { cacheKey, type Scratch } from '../../../../io/scratch.js';
import { listOf, quote } from '../../../../io/wording.js';
import {
  below,
  binariesIn,
  hasLibraries,
  type Member,
  membersOf,
  topFolder,
} from '../../package-manager/contents.js';
import type { LinuxPackageInput, PackageMember } from './package.js';
import { asPackageInput, type Source } from './sources.js';

/** The files that a package takes from an archive or a bare program. */
export interface Programs {
  readonly members: readonly PackageMember[];
  /** The path of each command's program, by the command's name. */
  readonly commands: ReadonlyMap<string, string>;
}

/** A file's content, or a symbolic link's target. */
type Unpacked = Map<string, Content | string>;

/** Archives are unpacked once, for both formats, every destination and every retry. */
const unpacked = new WeakMap<Content, Unpacked>();

/** Unpacks the `wanted` paths of an archive to temporary files. A hard link becomes a file. */
async function unpack({ name, file }: Source, wanted: ReadonlySet<string>, scratch: Scratch) {
  const found = unpacked.get(file.content) ?? (new Map() as Unpacked);
  unpacked.set(file.content, found);
  if ([...wanted].every((path) => found.has(path))) return found;
  for await (const member of archiveMembers(name, file.content)) {
    if (!wanted.has(member.path)) continue;
    const target = member.kind === 'link' ? await member.linkTarget() : undefined;
    const value =
      target === undefined
        ? await scratch.save(member.chunks())
        : member.isHardLink
          ? found.get(innerPath(target) ?? '')
          : target;
    if (value === undefined)
      throw damagedArchive(name, `the hard link ${quote(member.name)} has no target`);
    found.set(member.path, value);
  }
  return found;
}

async function bareProgram({ name, file }: Source, scratch: Scratch): Promise<Content> {
  const compression = compressionOfName(name);
  if (compression === undefined) return file.content;
  async function* chunks() {
    try {
      yield* decompress(file.content.chunks(), compression);
    } catch (thrown) {
      throw damagedArchive(name, thrown);
    }
  }
  return scratch.once(['decompress', await cacheKey(file.content)], () => scratch.save(chunks()));
}

/** A package has its own copy of the license, and nobody misses these files in it. */
const ABOUT_THE_PROJECT = /(^|\/)(readme|change(log|s)|(un)?licen[cs]e|copying|notice)[^/]*$/i;

function noteLeftOut(left: readonly Member[], source: Source, input: LinuxPackageInput): void {
  const { options, findings } = input;
  const paths = left.map(({ path }) => path).filter((it) => !ABOUT_THE_PROJECT.test(it));
  if (paths.length === 0 || options.binaries || options.contents.length > 0) return;
  const message = `The package of ${source.name} leaves out ${listOf(paths)}.`;
  const remedy = 'Add what users need to contents, or confirm the programs in binaries.';
  findings.add(notice(message, remedy, options.at()));
}

/**
 * Puts a source's programs into /usr/bin. If they need other files of their archive, the whole
 * archive goes to /usr/lib/NAME, and /usr/bin gets links.
 */
export async function programsOf(
  source: Source,
  packageName: string,
  input: LinuxPackageInput,
): Promise<Programs> {
  const { options, packing } = input;
  const place = options.at('binaries');
  const listing = await membersOf(source);
  if (!listing) {
    const [given = packageName, second] = options.binaries ?? [];
    if (second !== undefined) {
      const message = `${source.name} is one program, and binaries names several.`;
      throw userError(message, 'Put the programs into one archive, with pack.', place);
    }
    const command = posix.basename(given);
    const [path, content] = [`usr/bin/${command}`, await bareProgram(source, packing.scratch)];
    const members = [{ kind: 'file', path, mode: 0o755, content, place } as const];
    return { members, commands: new Map([[command, path]]) };
  }

  const top = topFolder(listing);
  // The top folder is stripped unless it is part of a layout such as bin/ beside lib/.
  const prefix = top === undefined || /^s?bin$/.test(top) ? undefined : top;
  const programs = binariesIn(listing, source, 'linux', asPackageInput(input));
  const needsTree =
    hasLibraries(below(listing, prefix)) || programs.some(({ kind }) => kind === 'link');
  const all = listing.filter(({ kind }) => kind === 'file' || kind === 'link');
  const taken = needsTree ? all : programs;
  if (!needsTree)
    noteLeftOut(
      all.filter((it) => !programs.includes(it)),
      source,
      input,
    );
  const contents = await unpack(source, new Set(taken.map(({ path }) => path)), packing.scratch);

  const inner = (path: string) => (prefix === undefined ? path : path.slice(prefix.length + 1));
  const installed = ({ path }: Member) =>
    needsTree ? `usr/lib/${packageName}/${inner(path)}` : `usr/bin/${posix.basename(path)}`;
  const members = taken.map((member): PackageMember => {
    const [path, content = ''] = [installed(member), contents.get(member.path)];
    if (typeof content !== 'string') {
      const runs = member.executable || member.program !== undefined || programs.includes(member);
      return { kind: 'file', path, content, mode: runs ? 0o755 : 0o644, place };
    }
    if (content.startsWith('/') || innerPath(`${posix.dirname(inner(member.path))}/${content}`))
      return { kind: 'link', path, target: content, place };
    const message = `The link ${member.path} leads out of ${source.name}, so it would break when installed.`;
    throw userError(message, 'Put its target into the archive.', place);
  });
  const commands = programs.map((it) => [posix.basename(it.path), installed(it)] as const);
  const links = commands.map(([command, path]): PackageMember => {
    const target = posix.relative('/usr/bin', `/${path}`);
    return { kind: 'link', path: `usr/bin/${command}`, target, place };
  });
  return { members: needsTree ? [...members, ...links] : members, commands: new Map(commands) };
}
