import { nodeAt } from '../../../documents/data/document.js';
import { error, type Finding, notice, warning } from '../../../io/findings.js';
import { grouped, quote } from '../../../io/wording.js';
import { type ReleaseFile, selectFiles } from '../../../release/files.js';
import { compareSemVer, parseSemVer } from '../../../release/semver.js';
import type { Arranged, ArrangeInput } from '../../contract.js';
import { renameNotice, sharingName } from '../../shared/desktop-updater/update-files.js';
import { BLOCKMAP, sizeInBlockmap } from '../blockmaps.js';
import { type BuilderFile, listings, readBuilderFiles } from '../builder-files.js';
import { isUpdateFileName } from '../channels.js';
import { inListedOrder, isForMac, kindOfUpdate } from '../client.js';
import { parseClientVersion } from '../document.js';
import { withoutSpaces, withProcessor } from '../names.js';
import type { ElectronOptions } from '../schema.js';
import { type Choice, chooseUpdates } from './choose.js';

/**
 * A file that is offered as an update. Its role is decided once, from its original name and folder,
 * and stored with the file because the file may be renamed.
 */
export interface UpdateFile extends ReleaseFile {
  readonly electron: Omit<Choice, 'file'>;
}

export const isUpdateFile = (file: ReleaseFile): file is UpdateFile => 'electron' in file;

export async function arrange(options: ElectronOptions, input: ArrangeInput): Promise<Arranged> {
  const { release, workspace, findings } = input;
  const inputs = input.files.filter(({ name }) => isUpdateFileName(name, options, release));
  const files = input.files.filter((it) => !inputs.includes(it));
  const builders = await readBuilderFiles(inputs, workspace, findings);
  const listed = listings(builders, files);
  findings.add(builders.flatMap((it) => otherVersion(it, release.version)));
  for (const { builder, entry, file } of listed) {
    if (file) continue;
    const say = kindOfUpdate(entry.name) === 'dmg' ? notice : warning;
    const message = `${quote(entry.name)} is not among the files of this release, so its entry is left out.`;
    findings.add(
      say(message, 'To offer it, add it to files.', builder.source.place(entry.node.start)),
    );
  }

  const selected = selectFiles(files, options.only);
  const blockmaps = await blockmapsOf(selected, files, input);
  const entries = new Map(listed.flatMap(({ file, entry }) => (file ? [[file, entry.node]] : [])));
  const hasBlockmap = (file: ReleaseFile) => blockmaps.has(file);
  const chosen = await chooseUpdates(selected, entries, hasBlockmap, !!options.only, input);
  if (chosen.every(({ kind }) => kind === 'dmg')) {
    const remedy =
      'Add an NSIS installer (.exe), a ZIP for macOS, or an AppImage, deb, rpm or pacman package. For a ZIP whose name does not tell, set os: macos.';
    findings.add(error('No file is one that electron-updater can install.', remedy, options.at()));
  }
  const image = selected.find(({ name }) => kindOfUpdate(name) === 'dmg');
  if (image && !chosen.some(({ kind }) => kind === 'zip')) {
    const message = `There is ${image.name} but no ZIP, and macOS updates from nothing else.`;
    const remedy = "Add zip to electron-builder's mac.target, and the ZIP to files.";
    findings.add(warning(message, remedy, image.entry.at('path')));
  }

  const changes = new Map<ReleaseFile, ReleaseFile[]>();
  for (const [{ file, ...electron }, name] of namesOf(chosen, input)) {
    const update: UpdateFile = { ...file, name, electron };
    const blockmap = blockmaps.get(file);
    if (blockmap) changes.set(blockmap, []);
    const following = blockmap ? await follow(blockmap, update, files, input) : [];
    changes.set(file, [update, ...following]);
  }
  return { files: files.flatMap((file) => changes.get(file) ?? file), inputs };
}

/**
 * Reports a build of another version than the release. The installed application would report its
 * own version, and be offered this update forever.
 */
function otherVersion({ source, root, version }: BuilderFile, wanted: string): Finding[] {
  const [built, released] = [parseClientVersion(version), parseSemVer(wanted)];
  if (!released || (built && compareSemVer(built, released) === 0)) return [];
  return [
    error(
      `electron-builder has built version ${quote(version)}, and the release is ${wanted}.`,
      'Set the version in package.json before the build, or remove the files of an earlier build.',
      source.place(nodeAt(root, ['version'])?.start ?? 0),
    ),
  ];
}

/** Finds the blockmap beside each update file, even if `files` does not match the blockmap. */
async function blockmapsOf(
  selected: readonly ReleaseFile[],
  files: readonly ReleaseFile[],
  { workspace }: ArrangeInput,
): Promise<Map<ReleaseFile, ReleaseFile>> {
  const blockmaps = new Map<ReleaseFile, ReleaseFile>();
  for (const file of selected.filter(({ name, entry }) => kindOfUpdate(name) && !entry.pack)) {
    const path = file.path + BLOCKMAP;
    const named = files.find((it) => it.path === path);
    const content = (named ?? (await workspace.file(path)))?.content;
    const unnamed = { ...file, name: file.name + BLOCKMAP, kind: undefined, summary: 'Blockmap' };
    if (content) blockmaps.set(file, named ?? { ...unnamed, replaces: undefined, path, content });
  }
  return blockmaps;
}

/**
 * Names a blockmap after its update file, because the client finds the blockmap by adding
 * `.blockmap` to the update's URL.
 */
async function follow(
  blockmap: ReleaseFile,
  update: ReleaseFile,
  files: readonly ReleaseFile[],
  { workspace, findings }: ArrangeInput,
): Promise<ReleaseFile[]> {
  const label = workspace.label(blockmap.path);
  const place = blockmap.entry.at('path');
  const size = (await sizeInBlockmap(blockmap.content)) ?? update.content.size;
  if (size !== update.content.size) {
    const message = `${label} is left out, since it describes ${grouped(size)} bytes and its file has ${grouped(update.content.size)}. Clients download the whole file.`;
    const remedy = 'Let electron-builder do the signing, so that it makes the blockmap afterwards.';
    findings.add(warning(message, remedy, place));
    return [];
  }
  const name = update.name + BLOCKMAP;
  if (name !== blockmap.name)
    findings.add(notice(`${label} is published as ${name}, where clients look for it.`, '', place));
  else if (!files.includes(blockmap))
    findings.add(notice(`${label} is published too, since clients look for it.`, '', place));
  return [{ ...blockmap, name, ids: [...new Set([...blockmap.ids, ...update.ids])] }];
}

/**
 * Chooses each update's published name. A file is renamed only if the client would not find it, or
 * would take it on the wrong machine.
 */
function namesOf(chosen: readonly Choice[], { workspace, findings }: ArrangeInput) {
  const shared = sharingName(chosen);
  const ordered = chosen.toSorted(inListedOrder);
  return ordered.map((choice): [Choice, string] => {
    const { file, kind, processor } = choice;
    const leads = ordered.find((it) => it.kind === kind) === choice;
    const words = file.name.match(/(?<![A-Za-z\d])(x64|arm64|ia32)(?![A-Za-z\d])/g) ?? [];
    const isMissed = !file.name.includes(processor ?? '') && (processor === 'arm64' || !leads);
    const misleads = isMissed || words.some((it) => it !== processor);
    const causes = [];
    let { name } = file;
    if (processor && shared.has(choice)) causes.push('another file has its name');
    else if (processor && misleads && (kind === 'exe' || isForMac(kind)))
      causes.push('electron-updater tells processors apart by x64, arm64 and ia32 in a name');
    if (processor && causes.length > 0) name = withProcessor(name, processor);
    if (name.includes(' ')) causes.push('the GitHub provider finds no name with a space');
    name = withoutSpaces(name);
    if (name !== file.name)
      findings.add(renameNotice(file, name, causes.join(', and '), workspace));
    return [choice, name];
  });
}
