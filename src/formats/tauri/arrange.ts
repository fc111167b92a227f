import { error, type Finding, notice, warning } from '../../io/findings.js';
import type { LocalFile } from '../../io/workspace.js';
import { type ReleaseFile, selectFiles } from '../../release/files.js';
import { platformOfName } from '../../release/platform-names.js';
import type { Arranged, ArrangeInput } from '../contract.js';
import { onePerPlatform } from '../shared/choose.js';
import { platformOfBundle } from '../shared/desktop-updater/mac-bundle.js';
import {
  renameNotice,
  severalUpdates,
  sharingName,
} from '../shared/desktop-updater/update-files.js';
import {
  beforeExtension,
  type Bundle,
  bundleOfName,
  KEY_WORDS,
  SIGNATURE,
  SYSTEM_OF,
} from './bundles.js';
import type { TauriOptions } from './schema.js';

interface Choice extends Bundle {
  readonly file: ReleaseFile;
  /** The processor as it is spelled in the platform keys of latest.json, or `universal`. */
  readonly arch: string;
  /** The `.sig` file that lies beside the bundle, if there is one. */
  readonly signature: LocalFile | undefined;
}

/**
 * A file that is offered as an update. Its role is decided once, from its original name and folder,
 * and stored with the file because the file may be renamed.
 */
export interface UpdateFile extends ReleaseFile {
  readonly tauri: Omit<Choice, 'file'>;
}

export const isUpdateFile = (file: ReleaseFile): file is UpdateFile => 'tauri' in file;

/** File names use these spellings of the processors, as Tauri's own bundles and tauri-action do. */
const NAME_WORDS: Record<string, string> = { x86_64: 'x64', i686: 'x86' };

export async function arrange(options: TauriOptions, input: ArrangeInput): Promise<Arranged> {
  const { files, workspace, findings } = input;
  const chosen = await choose(options, input);
  const shared = sharingName(chosen);
  const changes = new Map<ReleaseFile, ReleaseFile>();
  for (const choice of chosen) {
    const { file, ...tauri } = choice;
    const word = `_${NAME_WORDS[choice.arch] ?? choice.arch}`;
    const name = shared.has(choice) ? beforeExtension(file.name, word) : file.name;
    const update: UpdateFile = { ...file, name, tauri };
    changes.set(file, update);
    if (name === file.name) continue;
    findings.add(renameNotice(file, name, 'another file has its name', workspace));
    for (const it of files.filter(({ path }) => path === choice.signature?.path)) {
      changes.set(it, { ...it, name: name + SIGNATURE });
      findings.add(renameNotice(it, name + SIGNATURE, 'it follows the file it signs', workspace));
    }
  }
  return { files: files.map((file) => changes.get(file) ?? file) };
}

/** Chooses at most one file for each kind of installer and each processor. */
async function choose(options: TauriOptions, input: ArrangeInput): Promise<Choice[]> {
  const { workspace, findings } = input;
  const bundles = selectFiles(input.files, options.only).flatMap((file) => {
    const bundle = bundleOfName(file.name);
    return bundle ? { ...bundle, file } : [];
  });
  const candidates: Choice[] = [];
  const problems: Finding[] = [];
  for (const bundle of bundles) {
    const { file, installer, isArchive } = bundle;
    const signature = file.entry.pack ? undefined : await workspace.file(file.path + SIGNATURE);
    // An .exe that does not look like an installer is probably the application's own program.
    const isProgram = installer === 'nsis' && !isArchive && file.kind !== 'installer';
    if (isProgram && !signature && !options.only) continue;
    const arch = await archOf(bundle, input);
    if (arch) candidates.push({ ...bundle, arch, signature });
    else {
      const message = `${workspace.label(file.path)} is for no processor that is known to Tauri's updater, as far as its name and folders tell.`;
      const remedy = 'Set arch under files, or leave the file out with only.';
      problems.push(error(message, remedy, file.entry.at('path')));
    }
  }

  const chosen = onePerPlatform(candidates, {
    platformKey: (it) => `${it.installer} ${it.arch}`,
    preferences: [
      ({ signature }) => signature !== undefined,
      ({ isArchive }) => isArchive,
      // WiX makes one installer for each language.
      ({ file }) => file.name.includes('_en-US.'),
    ],
    onTie(tied) {
      const [{ installer, arch }] = tied;
      const files = tied.map(({ file }) => file);
      problems.push(
        severalUpdates(files, `${SYSTEM_OF[installer]}-${arch}-${installer}`, workspace),
      );
    },
  });
  findings.add(problems);
  if (problems.length > 0) return chosen;
  if (chosen.length === 0) {
    const remedy =
      'Set bundle.createUpdaterArtifacts in tauri.conf.json, and add the .app.tar.gz, -setup.exe, .msi or .AppImage to files.';
    findings.add(error("No file is one that Tauri's updater can install.", remedy, options.at()));
  }
  findings.add(imagesWithoutUpdate(selectFiles(input.files, options.only), chosen));
  for (const { file } of bundles.filter(({ file }) => !chosen.some((it) => it.file === file))) {
    const message = `${workspace.label(file.path)} is published, but not offered as an update.`;
    findings.add(notice(message, 'To choose the updates, set only.', file.entry.at('path')));
  }
  return chosen;
}

/** Warns of each disk image whose Macs get no update, since the updater installs no .dmg. */
function* imagesWithoutUpdate(files: readonly ReleaseFile[], chosen: readonly Choice[]) {
  const served = chosen.filter(({ installer }) => installer === 'app').map(({ arch }) => arch);
  if (chosen.length === 0 || served.includes('universal')) return;
  for (const { name, platform, entry } of files.filter((it) => /\.dmg$/i.test(it.name))) {
    const arch = platform.arch && KEY_WORDS[platform.arch];
    if (arch ? served.includes(arch) : served.length > 0) continue;
    yield warning(
      `There is ${name} but no .app.tar.gz${arch ? ` for ${arch}` : ''}, and macOS updates from nothing else.`,
      'Add app to bundle.targets and its .app.tar.gz to files, or leave the disk image out with only.',
      entry.at('path'),
    );
  }
}

async function archOf(
  { file, installer }: Pick<Choice, 'file' | 'installer'>,
  { release }: ArrangeInput,
): Promise<string | undefined> {
  const isGiven = file.entry.arch !== undefined && file.entry.arch !== 'auto';
  const isNamed = isGiven || platformOfName(file.name, release.name).arch !== undefined;
  // The program inside the archive is better evidence than a folder's name, since a folder may be
  // named after the build machine.
  const inside = installer === 'app' && !isNamed ? await platformOfBundle(file) : undefined;
  const arch =
    inside?.arch ?? file.platform.arch ?? (file.name.endsWith('.armhfp.rpm') ? 'armv7' : undefined);
  return arch === 'universal' && installer === 'app' ? arch : arch && KEY_WORDS[arch];
}
