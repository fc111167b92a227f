import { readZip } from '../../../io/archive/read.js';
import { type Packing, writeZip } from '../../../io/archive/write.js';
import type { Content } from '../../../io/content.js';
import type { Workspace } from '../../../io/workspace.js';
import type { ReleaseFile } from '../../../release/files.js';
import { ANY, PLATFORM_OF, PLATFORMS } from '../layout.js';
import { startsAsZip } from '../repository/zip-start.js';

export interface Source {
  readonly platform: string;
  readonly content: Content;
  /** The files in it. */
  readonly members: readonly string[];
}

/** One archive for each platform that a file names, or a single one for all. */
export async function sourcesOf(
  files: readonly ReleaseFile[],
  workspace: Workspace,
  packing: Packing,
): Promise<Source[]> {
  const named = PLATFORMS.filter((it) => files.some(({ os }) => os && PLATFORM_OF[os] === it));
  const sources = [];
  for (const platform of named.length > 0 ? named : [ANY]) {
    const own = files.filter(({ os }) => !os || PLATFORM_OF[os] === platform);
    sources.push({ platform, ...(await archiveOf(own, workspace, packing)) });
  }
  return sources;
}

async function archiveOf(files: readonly ReleaseFile[], workspace: Workspace, packing: Packing) {
  const [first, second] = files;
  if (first && !second && /\.(zip|jar)$/i.test(first.name) && (await startsAsZip(first.content))) {
    const zip = await readZip(workspace.label(first.path), first.content);
    zip.close();
    return { content: first.content, members: (await zip.list()) ?? [] };
  }
  const members = files.map(({ name, content, entry }) => ({
    name,
    content,
    place: entry.at('path'),
  }));
  return { content: await writeZip(members, packing), members: files.map(({ name }) => name) };
}
