import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { readText } from '../documents/text.js';
import { notesFor } from '../release/notes.js';

export async function readNotes({ config, workspace, version }: Project, { findings }: Context) {
  if (!config.notes) return '';
  const { path, content } = await workspace.require(config.notes.path, config.notes.place);
  const source = await readText(workspace.label(path), content);
  const { text, problem } = notesFor(source, version);
  findings.add([...source.warnings, ...(problem ? [problem] : [])]);
  return text;
}
