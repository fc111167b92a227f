import type { Context } from '../../ci/context.js';
import type { Config } from '../../config/config.js';
import type { Project } from '../../config/project.js';
import { readText } from '../../documents/text.js';
import { type Finding, warning } from '../../io/findings.js';
import { notesFor, type NotesSource, wholeNotes } from '../../release/notes.js';
import { usesPart } from '../../release/notes-template.js';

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

/** Warns about notes that the template has no place for, unless a feed can still use them. */
export function* notesLeftOut(config: Config): Iterable<Finding> {
  const { notesTemplate, commitNotes, formats } = config;
  if (!notesTemplate || formats.some(({ feeds }) => feeds.length > 0)) return;
  const given = [
    ['notes', config.notes ?? config.release.notesText],
    ['commits', commitNotes],
  ] as const;
  for (const [part, value] of given) {
    if (value === undefined || usesPart(notesTemplate, part)) continue;
    const message = `notes-template has no {${part}}, so the ${part} appear nowhere.`;
    yield warning(message, `Add a line with {${part}} to it.`, config.place);
  }
}
