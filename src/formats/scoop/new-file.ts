import { printJson } from '../../documents/json/print.js';
import { toValue } from '../../documents/yaml/values.js';
import { warning } from '../../io/findings.js';
import { candidatesFor, chooseFor, nothingToInstall } from '../shared/package-manager/choice.js';
import {
  below,
  binariesIn,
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
import { ARCHITECTURES } from './manifest.js';

/** Scoop's own formatter indents by four spaces. */
const INDENT = '    ';

interface Section {
  readonly url: string;
  readonly hash: string;
  readonly extract_dir?: string | undefined;
  readonly bin: string | readonly string[];
}

const oneOrList = (paths: readonly string[]) => (paths.length === 1 ? (paths[0] ?? '') : paths);

async function sectionOf(download: Download, input: PackageInput): Promise<Section> {
  const { name, url, file } = download;
  const hash = await file.content.digest('sha256');
  if (OTHER_ARCHIVE.test(name))
    return { url, hash, bin: oneOrList(uncheckedBinaries(download, input)) };
  const members = await membersOf(download);
  if (!members) {
    const bin = `${commandName(input)}.exe`;
    return { url: bin === name ? url : `${url}#/${encodeURIComponent(bin)}`, hash, bin };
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
