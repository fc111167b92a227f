import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { gitRoot, gitTagsAtHead } from '../io/git.js';
import { packFiles } from '../publish/gather/pack.js';
import { selectFilesForFormats } from '../publish/gather/select-files.js';
import type { ReleaseFile } from '../release/files.js';
import { findFiles } from '../release/find-files.js';

/**
 * Returns the locally built files, which must equal the published ones. Returns none if the
 * checkout is not at the release's tag.
 */
export async function builtFiles(
  project: Project,
  context: Context,
): Promise<readonly ReleaseFile[]> {
  const { workspace, config, tag } = project;
  const elsewhere =
    (await gitRoot(workspace.root, context)) &&
    !(await gitTagsAtHead(workspace.root, context)).includes(tag);
  if (elsewhere) return [];
  const ignored = context.findings.fork();
  const found = await findFiles(config.files, workspace, ignored);
  // `verify` compares only the files that exist locally, so errors about missing files are
  // discarded and must not stop the packing.
  const packed = await packFiles(found, project, { ...context, findings: ignored.fork() });
  return (await selectFilesForFormats(project, packed, ignored)).files;
}
