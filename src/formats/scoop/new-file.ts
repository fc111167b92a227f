import { printJson } from '../../documents/json/print.js';
import { toValue } from '../../documents/yaml/values.js';
import { userError, warning } from '../../io/findings.js';
import {
  candidatesFor,
  chooseFor,
  nothingToInstall,
  warnOfUnusable,
} from '../shared/package-manager/choice.js';
import {
  below,
  binariesIn,
  compressedProgram,
  membersOf,
  OTHER_ARCHIVE,
  topFolder,
  uncheckedBinaries,
} from '../shared/package-manager/contents.js';
import {
  commandName,
  type Download,
  homepageOf,
  type PackageInput,
} from '../shared/package-manager/downloads.js';
import { fitsFragment, savedName } from './download-names.js';
import { ARCHITECTURES } from './manifest.js';

/** Scoop's own formatter indents by four spaces. */
const INDENT = '    ';

interface Section {
  readonly url: string;
  readonly hash: string;
  readonly extract_dir?: string | undefined;
  /**
   * The manifest's `bin`. An item that is itself a list has a program's path and the name of its
   * command.
   */
  readonly bin: string | readonly (string | readonly string[])[];
}

const oneOrList = (paths: readonly string[]) => (paths.length === 1 ? (paths[0] ?? '') : paths);

async function sectionOf(download: Download, input: PackageInput): Promise<Section> {
  const { name, url, file } = download;
  const hash = await file.content.digest('sha256');
  if (OTHER_ARCHIVE.test(name))
    return { url, hash, bin: oneOrList(uncheckedBinaries(download, input)) };
  const command = commandName(input);
  const program = await compressedProgram(download);
  if (program) {
    // Scoop can link only a file whose name ends in .exe, and 7-Zip decides the unpacked name.
    if (/\.exe$/i.test(program.path)) return { url, hash, bin: [[program.path, command]] };
    const message = `${name} unpacks to ${program.path}, which Windows will not run.`;
    const remedy = 'Compress a file whose name ends in .exe, or release a .zip.';
    throw userError(message, remedy, file.entry.at('path'));
  }
  const members = await membersOf(download);
  if (!members) {
    const saved = fitsFragment(command) ? `${command}.exe` : 'program.exe';
    return {
      url: savedName(url) === saved ? url : `${url}#/${saved}`,
      hash,
      bin: fitsFragment(command) ? saved : [[saved, command]],
    };
  }
  const top = topFolder(members);
  const programs = below(binariesIn(members, download, 'windows', input), top);
  return { url, hash, extract_dir: top, bin: oneOrList(programs.map(({ path }) => path)) };
}

function licenseOf({ options, findings }: PackageInput): string {
  // Scoop writes a choice of licenses with `|`, and licenses that all apply with a comma.
  if (options.license !== undefined)
    return options.license.replaceAll(' OR ', '|').replaceAll(' AND ', ',');
  findings.add(
    warning(
      'A Scoop manifest must name a license, so this one says Unknown.',
      'Set license.',
      options.at(),
    ),
  );
  return 'Unknown';
}

export async function newManifest(input: PackageInput): Promise<string> {
  const candidates = await candidatesFor('windows', input);
  warnOfUnusable('windows', candidates, input);
  const sections = new Map<string, Section>();
  for (const [key, arch] of ARCHITECTURES) {
    const chosen = chooseFor('windows', [arch, 'universal'], candidates, input);
    if (chosen) sections.set(key, await sectionOf(chosen, input));
  }
  const [first] = sections.values();
  if (!first) throw nothingToInstall('Scoop', 'Windows', input);
  const allShare = (key: keyof Section) =>
    [...sections.values()].every((it) => String(it[key]) === String(first[key]));
  const sharesBin = allShare('bin');
  const architecture = new Map(
    [...sections].map(([key, it]) => [key, { ...it, bin: sharesBin ? undefined : it.bin }]),
  );
  const manifest = {
    version: input.release.version,
    description: input.options.description?.trim(),
    homepage: new URL(homepageOf(input)).href.replace(/^([^/]*\/\/[^/]*)\/$/, '$1'),
    license: licenseOf(input),
    ...(sections.size === ARCHITECTURES.size && allShare('url')
      ? first
      : { architecture, bin: sharesBin ? first.bin : undefined }),
  };
  return printJson(toValue(manifest), INDENT);
}
