import { COMPRESSED_FILE, peekCompressed } from '../io/archive/compressed-file.js';
import { archiveMembers, READABLE_ARCHIVE } from '../io/archive/read-members.js';
import type { Content } from '../io/content.js';
import { Findings } from '../io/findings.js';
import { MIB } from '../io/limits.js';
import { type Program, PROGRAM_HEAD_BYTES, readProgram } from './programs.js';

/** The search gives up after this much of an archive without a program, so that it stays quick. */
const MOST_BYTES = 8 * MIB;
const MOST_MEMBERS = 200;

/**
 * Matches the paths at which an archive has its own programs. Libraries and deeper programs are
 * often plug-ins for other platforms.
 */
const MAIN_PROGRAM =
  /^(?:[^/]+\/)?(?:(?:bin\/)?[^/.]+(?:\.\d[^/.]*)*(?:\.exe)?|[^/]+\.app\/Contents\/MacOS\/[^/]+)$/i;

/** Every Windows runs x86 code, so archives for other processors have such launchers too. */
const tellsPlatform = ({ format, arch }: Program) =>
  format !== 'script' && !(format === 'pe' && arch === 'x86');

async function* programsOf(
  name: string,
  content: Content,
): AsyncIterable<{ path: string; program: Program }> {
  if (COMPRESSED_FILE.test(name)) {
    const inner = await peekCompressed(name, content, PROGRAM_HEAD_BYTES);
    const program = inner && readProgram(inner.head);
    if (program && tellsPlatform(program)) yield { path: inner.name, program };
  }
  if (!READABLE_ARCHIVE.test(name)) return;
  let [bytes, members, hasProgram] = [0, 0, false];
  for await (const member of archiveMembers(name, content)) {
    const { path, kind, size } = member;
    const isCandidate = kind === 'file' && MAIN_PROGRAM.test(path);
    const program = isCandidate && readProgram(await member.head(PROGRAM_HEAD_BYTES), size);
    if (program && tellsPlatform(program)) {
      hasProgram = true;
      yield { path, program };
    }
    if (!hasProgram && ((bytes += size) > MOST_BYTES || ++members > MOST_MEMBERS)) return;
  }
}

/**
 * Returns a phrase such as "foo, a program for Linux (arm64)" if `describeMismatch` objects to
 * every program in an archive. Reading stops at the first program that fits. A damaged archive
 * gives undefined here, and is reported by the formats that need its contents.
 */
export function describeArchivedMismatch(
  name: string,
  content: Content,
  describeMismatch: (program: Program) => string | undefined,
): Promise<string | undefined> {
  return new Findings().attempt(async () => {
    let first: string | undefined;
    for await (const { path, program } of programsOf(name, content)) {
      const mismatch = describeMismatch(program);
      if (mismatch === undefined) return undefined;
      first ??= `${path}, ${mismatch}`;
    }
    return first;
  });
}
