import { READABLE_ARCHIVE } from '../../../../io/archive/read-members.js';
import { notice, userError, warning } from '../../../../io/findings.js';
import { listOf } from '../../../../io/wording.js';
import { groupBy, prefer } from '../../choose.js';
import { type Candidate, candidatesFor, nothingToInstall } from '../../package-manager/choice.js';
import { OTHER_ARCHIVE } from '../../package-manager/contents.js';
import type { PackageInput } from '../../package-manager/downloads.js';
import type { PackageNaming } from './names.js';
import type { LinuxPackageInput } from './package.js';

/** The archive or bare program from which one package is made. */
export interface Source extends Candidate {
  /**
   * Waybill's name for the processor. It may be one that the type `Arch` lacks, such as `armv5`.
   */
  readonly processor: string;
  readonly architecture: string;
}

/**
 * Adapts the input for the code that Homebrew and Scoop use too. A prerelease always gets packages.
 */
export const asPackageInput = (input: LinuxPackageInput): PackageInput => ({
  ...input,
  options: { ...input.options, prereleases: true },
});

const PREFERENCES: readonly ((source: Source) => boolean)[] = [
  // Debian's armel runs on ARMv5, where an ARMv6 program would crash.
  ({ processor }) => processor === 'armv5',
  // A musl or static build needs no recent glibc.
  ({ name }) => /[-_.](musl|static)/i.test(name),
  ({ name }) => /\.(tar\.gz|tgz)$/i.test(name),
  ({ name }) => READABLE_ARCHIVE.test(name),
];

/** Chooses one of the release's Linux files for each processor that the package manager knows. */
export async function chooseSources(
  input: LinuxPackageInput,
  { extension, architectures }: PackageNaming,
): Promise<Source[]> {
  const { options, findings } = input;
  const usable: Source[] = [];
  for (const candidate of await candidatesFor('linux', asPackageInput(input))) {
    const processor = candidate.arch ?? candidate.otherArch;
    const architecture = processor && architectures[processor];
    const skip = (cause: string, remedy: string) =>
      findings.add(
        warning(`${candidate.name} gets no ${extension}: ${cause}.`, remedy, options.at()),
      );
    if (OTHER_ARCHIVE.test(candidate.name))
      skip('Waybill cannot unpack it', 'Release a ZIP or tar archive, or leave it out with only.');
    else if (processor && architecture) usable.push({ ...candidate, processor, architecture });
    else
      skip(
        processor ? `there is none for ${processor}` : 'nothing tells which processor it is for',
        'Set arch in its entry of files, or leave it out with only.',
      );
  }
  if (usable.length === 0) throw nothingToInstall(`a ${extension}`, 'Linux', asPackageInput(input));
  return groupBy(usable, ({ architecture }) => architecture).flatMap((group) => {
    const [chosen, ...rivals] = prefer(group, PREFERENCES);
    if (!chosen) return [];
    const several = `${listOf(group.map(({ name }) => name))} could each be the ${extension} for ${chosen.architecture}`;
    if (rivals.length > 0)
      throw userError(`${several}.`, 'Choose with only, or pack them together.', options.at());
    if (group.length > 1)
      findings.add(
        notice(`${several}; ${chosen.name} is taken.`, 'To take another, set only.', options.at()),
      );
    return [chosen];
  });
}
