import { archiveMembers } from '../../../io/archive/read-members.js';
import { Findings } from '../../../io/findings.js';
import type { ReleaseFile } from '../../../release/files.js';
import { platformOfHint } from '../../../release/platform-names.js';
import type { Platform } from '../../../release/platforms.js';
import { PROGRAM_HEAD_BYTES, readProgram } from '../../../release/programs.js';

const PROGRAM = /^[^/]+\.app\/Contents\/MacOS\/[^/]+$/;

/** By the programs of the macOS application in an archive. Undefined if it holds none, or is damaged. */
export function platformOfBundle({ name, content }: ReleaseFile): Promise<Platform | undefined> {
  return new Findings().attempt(async () => {
    const found = new Set<Platform['arch']>();
    for await (const member of archiveMembers(name, content)) {
      if (member.kind !== 'file' || !PROGRAM.test(member.path)) continue;
      const program = readProgram(await member.head(PROGRAM_HEAD_BYTES));
      if (program?.format === 'mach-o') found.add(platformOfHint(program).arch);
    }
    // Where a helper differs from the main program, the names must tell.
    const [arch] = found.size === 1 ? found : [];
    return found.size === 0 ? undefined : { os: 'macos', arch };
  });
}
