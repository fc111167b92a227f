import type { Context } from '../../ci/context.js';
import type { Project } from '../../config/project.js';
import { readText } from '../../documents/text.js';
import { warning } from '../../io/findings.js';
import { notesFor, type NotesSource, wholeNotes } from '../../release/notes.js';

export interface FoundNotes {
  readonly text: string;
  /** Where in the notes file the text was found. Undefined if the notes do not come from a file. */
  readonly source?: NotesSource;
}

export async function findNotes(
  { config, workspace, tag, name, version }: Project,
  { findings }: Context,
): Promise<FoundNotes> {
  if (config.release.notesText !== undefined) return { text: config.release.notesText.trimEnd() };
  if (!config.notes && config.release.wholeNotes)
    findings.add(
      warning('whole-notes is set, and no notes file is named.', 'Name one with notes.'),
    );
  if (!config.notes) return { text: '' };
  const { path, content } = await workspace.require(config.notes.path, config.notes.place);
  const file = await readText(workspace.label(path), content);
  const { problem, ...notes } = config.release.wholeNotes
    ? wholeNotes(file)
    : notesFor(file, { tag, name, version });
  findings.add([...file.warnings, ...(problem ? [problem] : [])]);
  return notes;
}
