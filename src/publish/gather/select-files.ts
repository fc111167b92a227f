import type { Project } from '../../config/project.js';
import type { Findings } from '../../io/findings.js';
import type { ReleaseFile } from '../../release/files.js';
import type { Release } from '../../release/release.js';

/**
 * Lets each format rename or drop the user's files, so that they have the names that its update
 * clients expect.
 */
export async function selectFilesForFormats(
  project: Project,
  found: readonly ReleaseFile[],
  findings: Findings,
): Promise<Pick<Release, 'files' | 'inputs'>> {
  const { config, workspace } = project;
  let files = found;
  const inputs = [];
  for (const { format, options } of config.formats) {
    const { fileSelection } = await format.load();
    if (!fileSelection) continue;
    const input = { release: project, files, workspace, findings };
    const arranged = await findings.attempt(() => fileSelection.select(options, input));
    files = arranged?.files ?? files;
    inputs.push(...(arranged?.inputs ?? []));
  }
  return { files, inputs };
}
