import { READABLE_ARCHIVE } from '../../../../io/archive/read-members.js';
import type { Content } from '../../../../io/content.js';
import { userError } from '../../../../io/findings.js';
import { listOf } from '../../../../io/wording.js';
import { platformOfName } from '../../../../release/platform-names.js';
import type { Asset } from '../../../../release/release.js';
import { selectFiles } from '../../../../release/files.js';
import type { AssetVerification } from '../../../contract.js';
import { readCheckoutFiles } from './checkout-files.js';
import type { LinuxPackageOptions } from './keys.js';
import { systemLibraries } from './libraries.js';
import { metadataOf } from './metadata.js';
import { assetName, packageNameOf, type PackageNaming } from './names.js';
import type { LinuxPackage, LinuxPackageInput } from './package.js';
import { programsOf } from './programs.js';
import { chooseSources } from './sources.js';

/** A package with the name of its asset, as the destination stores it. */
export type NamedPackage = LinuxPackage & { readonly assetName: string };

/** Makes one asset for each processor. `write` encodes a package as a .deb or an .rpm. */
export async function packageAssets(
  input: LinuxPackageInput,
  naming: PackageNaming,
  write: (contents: NamedPackage) => Promise<Content>,
): Promise<Asset[]> {
  const { options, workspace, packing, target, findings } = input;
  const metadata = metadataOf(input);
  const checkout = await readCheckoutFiles(options, workspace);
  const sources = await chooseSources(input, naming);
  if (sources.length > 1 && options.name && !options.name.words.includes('arch')) {
    const message = `One name cannot serve the packages for ${listOf(sources.map((it) => it.architecture))}.`;
    throw userError(message, 'Put {arch} in it.', options.at('name'));
  }
  const assets: Asset[] = [];
  for (const source of sources) {
    await findings.attempt(async () => {
      const { architecture, processor } = source;
      const programs = await programsOf(source, metadata.name, input);
      const { foreign, ...linking } = await systemLibraries(programs, source, packing.scratch);
      // If the config sets `arch`, the program's header is not held against it. That allows a
      // 32-bit program in an x86_64 package.
      if (foreign.length > 0 && [undefined, 'auto'].includes(source.file.entry.arch)) {
        const message = `${listOf(foreign)} in ${source.name} is not a Linux program for ${processor}, so its package would not work.`;
        const remedy =
          'Check the target of its build. If the file is right, set arch in its entry.';
        throw userError(message, remedy, source.file.entry.at('path'));
      }
      const name = assetName({ ...metadata, processor, architecture }, options, naming);
      const content = await write({
        ...metadata,
        ...checkout,
        ...linking,
        architecture,
        members: [...programs.members, ...checkout.members],
        commands: [...programs.commands.keys()],
        assetName: target.storedName(name),
      });
      const platform = { os: 'linux', arch: source.arch } as const;
      assets.push({ ...target.asset(name, content, options.at('name')), platform });
    });
  }
  return assets;
}

/**
 * Tells `verify` which packages a release must have: one for each Linux archive whose name gives a
 * processor, and at least one.
 */
export const verificationOf = (naming: PackageNaming): AssetVerification<LinuxPackageOptions> => ({
  expectedAssets(files, options, release) {
    const name = packageNameOf(options, release);
    const processors = selectFiles(files, options.only).flatMap((file) =>
      file.storedNames.flatMap((stored) => {
        const { os, arch } = platformOfName(stored, release.name);
        const given = file.entry.arch === 'auto' ? undefined : file.entry.arch;
        const isSource =
          os === 'linux' && (READABLE_ARCHIVE.test(stored) || !/\.[a-z]+$/i.test(stored));
        return isSource ? (given ?? arch ?? []) : [];
      }),
    );
    // An ARMv5 build takes the place of an ARMv6 one in a .deb, which may change the asset's name.
    const certain = processors.filter((it) => it !== 'armv6');
    return [...new Set(['*', ...certain])].flatMap((processor) => {
      const architecture = processor === '*' ? '*' : naming.architectures[processor];
      return architecture
        ? assetName({ name, version: '*', processor, architecture }, options, naming)
        : [];
    });
  },
});
