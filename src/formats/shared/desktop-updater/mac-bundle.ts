import { archiveMembers } from '../../../io/archive/read-members.js';
import { Findings } from '../../../io/findings.js';
import type { ReleaseFile } from '../../../release/files.js';
import { platformOfHint } from '../../../release/platform-names.js';
import type { Platform } from '../../../release/platforms.js';
import { PROGRAM_HEAD_BYTES, readProgram } from '../../../release/programs.js';

const PROGRAM = /^[^/]+\.app\/Contents\/MacOS\/[^/]+$/;

/**
 * Detects the platform of the macOS application in an archive from its programs. Returns undefined
 * if the archive has no application or is damaged.
 */
export function platformOfBundle({ name, content }: ReleaseFile): Promise<Platform | undefined> {
  return new Findings().attempt(async () => {
    const found = new Set<Platform['arch']>();
    for await (const member of archiveMembers(name, content)) {
      if (member.kind !== 'file' || !PROGRAM.test(member.path)) continue;
      const program = readProgram(await member.head(PROGRAM_HEAD_BYTES));
      if (program?.format === 'mach-o') found.add(platformOfHint(program).arch);
    }
    // If the programs are for different processors, the processor is left undefined, and the file's
    // name decides.
    const [arch] = found.size === 1 ? found : [];
    return found.size === 0 ? undefined : { os: 'macos', arch };
  });
}
