import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { gitRoot, gitTagsAtHead } from '../io/git.js';
import { findFiles, type ReleaseFile } from '../release/files.js';

/** The files here that must equal the published ones. On another commit they need not. */
export async function builtFiles(
  { workspace, config, tag }: Project,
  context: Context,
): Promise<ReleaseFile[]> {
  const elsewhere =
    (await gitRoot(workspace.root)) && !(await gitTagsAtHead(workspace.root)).includes(tag);
  return elsewhere ? [] : findFiles(config.files, workspace, context.findings.fork());
}
