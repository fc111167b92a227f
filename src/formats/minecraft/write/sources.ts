import { writeZip } from '../../../io/archive/format-archives.js';
import { readZip } from '../../../io/archive/read.js';
import type { Content } from '../../../io/content.js';
import { notice, userError, warning } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import type { ReleaseFile } from '../../../release/files.js';
import type { BuildInput } from '../../contract.js';
import { ANY, PLATFORM_OF, PLATFORMS, startsAsZip } from '../layout.js';
import type { MinecraftOptions } from '../schema.js';

type Input = BuildInput<MinecraftOptions>;

interface Source {
  readonly platform: string;
  readonly content: Content;
  /** The paths of the files in the archive. */
  readonly members: readonly string[];
}

/**
 * Builds one source archive for each platform that the files name, or a single archive if no file
 * names a platform.
 */
export async function sourcesOf(input: Input): Promise<Source[]> {
  const { options, release, findings } = input;
  const { files } = release;
  for (const { name, os, entry } of files) {
    if (!os || PLATFORM_OF[os]) continue;
    const message = `${name} is for ${os}, and a Minecraft package has no such platform.`;
    throw userError(message, 'List the files for Minecraft under only.', entry.at('os'));
  }
  if (files.length === 0) {
    const message = 'No file is left for the Minecraft package.';
    throw userError(message, 'Check files and only.', options.at('only'));
  }
  const named = PLATFORMS.filter((it) => files.some(({ os }) => os && PLATFORM_OF[os] === it));
  const missing = PLATFORMS.filter((it) => !named.includes(it));
  if (named.length > 0 && missing.length > 0) {
    // A file without `os` suggests that every platform was meant, so missing platforms are
    // surprising. Solaris is not counted, since hardly anyone means it.
    const surprising =
      files.some(({ os }) => !os) && missing.some((it) => it !== PLATFORM_OF.solaris);
    const message = `There is no Minecraft package for ${listOf(missing, 'or')}: once a file has an os, only the systems that files name get one.`;
    const remedy = 'If players there need one, give a file that os.';
    findings.add((surprising ? warning : notice)(message, remedy, options.at()));
  }
  const sources = [];
  for (const platform of named.length > 0 ? named : [ANY]) {
    const own = files.filter(({ os }) => !os || PLATFORM_OF[os] === platform);
    sources.push({ platform, ...(await archiveOf(own, input)) });
  }
  return sources;
}

async function archiveOf(files: readonly ReleaseFile[], { options, workspace, packing }: Input) {
  const lone = options.unpack && files.length === 1 ? files[0] : undefined;
  if (lone && /\.(zip|jar)$/i.test(lone.name) && (await startsAsZip(lone.content))) {
    const zip = await readZip(workspace.label(lone.path), lone.content);
    zip.close();
    return { content: lone.content, members: (await zip.list()) ?? [] };
  }
  const members = files.map(({ name, content, entry }) => ({
    name,
    content,
    place: entry.at('path'),
  }));
  return { content: await writeZip(members, packing), members: files.map(({ name }) => name) };
}
