import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { gitRoot, gitTagsAtHead } from '../io/git.js';
import { arrangeFiles } from '../publish/arrange.js';
import { packFiles } from '../publish/pack.js';
import type { ReleaseFile } from '../release/files.js';
import { findFiles } from '../release/find-files.js';

/** The files here that must equal the published ones. On another commit they need not. */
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
  // Files that are not here need no comparing, and must not keep the others from it.
  const packed = await packFiles(found, project, { ...context, findings: ignored.fork() });
  return (await arrangeFiles(project, packed, ignored)).files;
}
