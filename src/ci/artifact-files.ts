import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { readZip } from '../io/archive/read.js';
import { Content } from '../io/content.js';
import { replaceFile } from '../io/disk.js';
import { error, type Findings, userError } from '../io/findings.js';
import { innerPath } from '../io/paths.js';
import type { Scratch } from '../io/scratch.js';
import { quote } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';

/** A downloaded workflow artifact, which is not yet unpacked. */
export interface Download {
  readonly name: string;
  /** The folder that contains nothing but the downloaded file. */
  readonly folder: string;
}

type Files = ReadonlyMap<string, { readonly artifact: string; readonly content: Content }>;

async function* filesOf({ name, folder }: Download): AsyncIterable<[string, Content]> {
  const [saved = ''] = await readdir(folder);
  const path = join(folder, saved);
  const content = Content.ofFile(path, (await stat(path)).size);
  // A file uploaded with `archive: false` gives the artifact its name, and may be a ZIP of its own.
  if ((saved === name && extname(name) !== '') || (await content.head(2)) !== 'PK') {
    yield [name, content];
    return;
  }
  const zip = await readZip(name, content);
  try {
    for (const member of (await zip.list()) ?? []) {
      const bytes = await zip.open(member);
      if (bytes) yield [member, bytes];
    }
  } finally {
    zip.close();
  }
}

/**
 * Unpacks all artifacts, and returns their files by path in the shared target folder. `own` is the
 * subfolder for each artifact, and may contain `{artifact}`.
 */
export async function unpack(
  downloads: readonly Download[],
  own: string,
  scratch: Scratch,
  findings: Findings,
): Promise<Files> {
  const files = new Map<string, { artifact: string; content: Content }>();
  for (const download of downloads) {
    const artifact = download.name;
    for await (const [member, packed] of filesOf(download)) {
      const inner = innerPath(member);
      const path = inner && innerPath(`${own.replaceAll('{artifact}', () => artifact)}/${inner}`);
      if (path === undefined || /(^|\/)\.git(\/|$)/i.test(path)) {
        const message = `The artifact ${quote(artifact)} holds ${quote(member)}, which is no path for a built file.`;
        throw userError(message, 'Upload only what the build made.');
      }
      const content = await scratch.save(packed.chunks());
      const twin = files.get(path);
      if (!twin) files.set(path, { artifact, content });
      else if (!(await twin.content.equals(content))) {
        const message = `The artifacts ${quote(twin.artifact)} and ${quote(artifact)} both hold ${path}, with different bytes.`;
        findings.add(
          error(
            message,
            "Put the platform in each job's file or folder names, or set artifacts-path: dist/{artifact}.",
          ),
        );
      }
    }
  }
  return files;
}

/**
 * Moves the unpacked files into the workspace without overwriting any file. After a failure,
 * everything that was added is removed again.
 */
export async function placeFiles(files: Files, workspace: Workspace, scratch: Scratch) {
  const added: string[] = [];
  try {
    for (const [name, { artifact, content }] of files) {
      const path = workspace.resolve(name);
      if (await workspace.stat(path)) {
        if (await (await workspace.file(path))?.content.equals(content)) continue;
        throw userError(
          `${workspace.label(path)} is already there, and the artifact ${quote(artifact)} has a different file at that path.`,
          'Remove it in an earlier step, or set artifacts-path to another folder.',
        );
      }
      const firstNew = await mkdir(dirname(path), { recursive: true });
      added.push(firstNew ?? path);
      // On a pull request this refuses a folder that is a link out of the workspace.
      await workspace.stat(dirname(path));
      if (!(await scratch.link(content, path))) await replaceFile(path, content);
    }
  } catch (thrown) {
    for (const path of added) await rm(path, { recursive: true, force: true });
    throw thrown;
  }
}
