import { basename, dirname } from 'node:path';
import { textAt } from '../../documents/data/document.js';
import { readText, type TextFile } from '../../documents/text.js';
import { readYaml, type YamlNode } from '../../documents/yaml/read.js';
import { type Findings, userError } from '../../io/findings.js';
import type { Workspace } from '../../io/workspace.js';
import type { ReleaseFile } from '../../release/files.js';
import { prefer } from '../shared/choose.js';
import { suffixOfName } from './channels.js';
import { kindOfUpdate } from './client.js';
import { entriesOf, type Entry } from './document.js';
import { letters } from './names.js';

/** An update file that electron-builder has written for one build. */
export interface BuilderFile {
  readonly path: string;
  readonly suffix: string;
  readonly source: TextFile;
  readonly root: YamlNode;
  readonly version: string;
}

export async function readBuilderFiles(
  files: readonly ReleaseFile[],
  workspace: Workspace,
  findings: Findings,
): Promise<BuilderFile[]> {
  const read: BuilderFile[] = [];
  for (const { path, name, content } of files) {
    await findings.attempt(async () => {
      const source = await readText(workspace.label(path), content);
      const root = readYaml(source);
      const version = textAt(root, ['version']);
      if (version === undefined) {
        const message = `This has the name of an Electron update file, but no version.`;
        throw userError(message, 'Leave it out with exclude, or rename it.', source.place(0));
      }
      findings.add(source.warnings);
      read.push({ path, suffix: suffixOfName(name), source, root, version });
    });
  }
  return read;
}

/**
 * Finds the release's file that an entry describes, by name or else by size. A file in the update
 * file's own folder is preferred.
 */
export function fileOfEntry(
  { name, node }: Entry,
  builder: BuilderFile,
  files: readonly ReleaseFile[],
): ReleaseFile | undefined {
  // For GitHub, electron-builder lists a file under a name with other punctuation than it has on
  // disk.
  const hasName = (file: ReleaseFile) =>
    [file.name, basename(file.path)].some((it) => letters(it) === letters(name));
  const hasSize = (file: ReleaseFile) => String(file.content.size) === textAt(node, ['size']);
  const isBeside = (file: ReleaseFile) => dirname(file.path) === dirname(builder.path);
  const fitting = files.filter(
    (it) => hasName(it) || (hasSize(it) && kindOfUpdate(it.name) === kindOfUpdate(name)),
  );
  return prefer(fitting, [hasName, isBeside, hasSize])[0];
}

/**
 * Lists every entry of electron-builder's update files, together with the release's file that the
 * entry describes.
 */
export const listings = (builders: readonly BuilderFile[], files: readonly ReleaseFile[]) =>
  builders.flatMap((builder) =>
    entriesOf(builder.root).map((entry) => ({
      builder,
      entry,
      file: fileOfEntry(entry, builder, files),
    })),
  );
