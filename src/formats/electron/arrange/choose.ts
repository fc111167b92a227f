import { basename, dirname } from 'node:path';
import type { YamlNode } from '../../../documents/yaml/read.js';
import { notice, warning } from '../../../io/findings.js';
import { isWithin, pathFrom } from '../../../io/paths.js';
import type { ReleaseFile } from '../../../release/files.js';
import { detectFromNames, type PlatformHint } from '../../../release/platform-names.js';
import type { ArrangeInput } from '../../contract.js';
import { onePerPlatform } from '../../shared/choose.js';
import { platformOfBundle } from '../../shared/desktop-updater/mac-bundle.js';
import { severalUpdates } from '../../shared/desktop-updater/update-files.js';
import {
  archInName,
  describeUpdate,
  isForMac,
  kindOfUpdate,
  NODE_WORDS,
  suffixOfUpdate,
  type Update,
  type UpdateKind,
} from '../client.js';
import { letters } from '../names.js';

/** A file that latest.yml or one of its siblings will list. */
export interface Choice extends Update {
  readonly file: ReleaseFile;
  /** The file's entry in an update file that electron-builder has written, if there is one. */
  readonly listed: YamlNode | undefined;
}

interface Candidate extends Pick<Choice, 'file' | 'kind' | 'listed'> {
  readonly arch: PlatformHint['arch'];
  /**
   * True if only a folder's name tells the processor. That is weak evidence, since a folder may be
   * named after the build machine.
   */
  readonly byFolder: boolean;
}

/**
 * Recognises the other programs that electron-builder leaves beside an installer. Words in the
 * project's own name are ignored.
 */
const isNoUpdate = (name: string, projectName: string) =>
  /portable|uninstall/.test(letters(name).replace(letters(projectName), ' ')) ||
  /^elevate\.exe$|\.src\.rpm$/i.test(name);

/** Chooses at most one update file for each kind of installer and each processor. */
export async function chooseUpdates(
  files: readonly ReleaseFile[],
  entries: ReadonlyMap<ReleaseFile, YamlNode>,
  hasBlockmap: (file: ReleaseFile) => boolean,
  isChosenByOnly: boolean,
  input: ArrangeInput,
): Promise<Choice[]> {
  const { release, workspace, findings } = input;
  const candidates: Candidate[] = [];
  for (const file of files) {
    const kind = kindOfUpdate(file.name);
    const listed = entries.get(file);
    if (!kind || (!listed && kind === 'dmg')) continue;
    const processor = await archOf(file, kind, listed !== undefined, input);
    if (processor) candidates.push({ file, kind, listed, ...processor });
  }

  const all = candidates.flatMap((it) => withProcessorWord(it, candidates, input) ?? []);
  const signs = [
    ({ listed }: Choice) => listed !== undefined,
    ({ file }: Choice) => hasBlockmap(file),
    ({ file }: Choice) => file.kind === 'installer',
  ];
  const isInstaller = (it: Choice) => it.kind === 'exe' && signs.some((sign) => sign(it));
  // A portable .exe without a processor in its name is excluded, since it would otherwise become
  // the default installer.
  const isPortable = (it: Choice) =>
    it.kind === 'exe' && !it.processor && !isInstaller(it) && all.some(isInstaller);
  const platformOf = (it: Choice) =>
    it.kind === 'exe' || isForMac(it.kind)
      ? `${it.kind} ${it.processor ?? ''}`
      : `${it.kind} ${suffixOfUpdate(it)}`;

  const likely = all.filter(
    (it) => it.listed ?? !(isPortable(it) || isNoUpdate(it.file.name, release.name)),
  );
  const possible = all.filter(
    (it) => likely.includes(it) || (isChosenByOnly && !likely.some(({ kind }) => kind === it.kind)),
  );
  const chosen = onePerPlatform(possible, {
    platformKey: platformOf,
    preferences: signs,
    onTie(tied) {
      const files = tied.map(({ file }) => file);
      if (tied[0].kind !== 'dmg')
        findings.add(severalUpdates(files, describeUpdate(tied[0]), workspace));
    },
  });
  for (const { file } of findings.failed ? [] : all.filter((it) => !chosen.includes(it))) {
    const message = `${workspace.label(file.path)} is published, but not offered as an update.`;
    findings.add(notice(message, 'To choose the updates, set only.', file.entry.at('path')));
  }
  return chosen;
}

/** Detects a file's processor. Returns undefined for a ZIP that is not for macOS. */
async function archOf(
  file: ReleaseFile,
  kind: UpdateKind,
  isListed: boolean,
  { release, workspace }: ArrangeInput,
): Promise<Pick<Candidate, 'arch' | 'byFolder'> | undefined> {
  const { entry, platform } = file;
  const given = entry.arch === 'auto' ? undefined : entry.arch;
  const named =
    given ?? archInName(file.name, release.name) ?? archInName(basename(file.path), release.name);
  if (kind === 'zip') {
    if ((platform.os ?? 'macos') !== 'macos' || file.kind === 'source') return undefined;
    const inside = platform.os && named ? undefined : await platformOfBundle(file);
    if (!platform.os && !inside && !isListed) return undefined;
    if (!named && inside?.arch) return { arch: inside.arch, byFolder: false };
  }
  if (named) return { arch: named, byFolder: false };
  if (kind !== 'exe') return { arch: platform.arch, byFolder: kind !== 'AppImage' };
  // Only names are used for an .exe, since every NSIS installer is a 32-bit program. `win32` in a
  // folder's name means any Windows.
  const folder = dirname(file.path);
  const folders = isWithin(workspace.root, folder) ? pathFrom(workspace.root, folder) : '';
  const { arch } = detectFromNames([file.name, ...folders.split('/').reverse()], release.name);
  return { arch, byFolder: true };
}

function withProcessorWord(
  candidate: Candidate,
  all: readonly Candidate[],
  { workspace, findings }: ArrangeInput,
): Choice | undefined {
  const { file, kind, listed, byFolder } = candidate;
  const isNamedFor = (arch: PlatformHint['arch']) =>
    all.some((it) => it.kind === kind && !it.byFolder && it.arch === arch);
  // If another file is explicitly named for the folder's processor, this file is the default build.
  const known = byFolder && isNamedFor(candidate.arch) ? undefined : candidate.arch;
  // On macOS, electron-builder leaves only x64 out of a name.
  const arch = known ?? (isForMac(kind) && isNamedFor('universal') ? 'x86_64' : undefined);
  const processor = arch === undefined || arch === 'other' ? undefined : NODE_WORDS[arch];
  if (processor || arch === undefined) return { file, kind, listed, processor };
  const message = `${workspace.label(file.path)} is not offered as an update, since Electron has no build for its processor.`;
  findings.add(warning(message, 'If that is wrong, set arch.', file.entry.at('path')));
  return undefined;
}
