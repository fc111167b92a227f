import type { Field } from '../documents/fields/field.js';
import { text } from '../documents/fields/scalars.js';

const NOTES_PARTS = ['notes', 'commits', 'install', 'downloads'] as const;
export type NotesPart = (typeof NOTES_PARTS)[number];

/** A template's lines. Each is a sequence of finished text and of parts that are still to come. */
export type NotesTemplate = readonly (readonly (string | { readonly part: NotesPart })[])[];

/** No variable and no tag can hold a NUL, so it marks the parts while the rest is filled in. */
const MARKED = Object.fromEntries(NOTES_PARTS.map((part) => [part, `\0${part}\0`]));

function parseLine(line: string): NotesTemplate[number] {
  return line.split('\0').map((piece, i) => {
    const part = i % 2 === 1 ? NOTES_PARTS.find((it) => it === piece) : undefined;
    return part ? { part } : piece;
  });
}

export const notesTemplateField: Field<NotesTemplate> = {
  schema: text.schema,
  read(node, scope) {
    const written = text.read(node, { ...scope, expand: (value) => value });
    const place = scope.source.place(node.start);
    // In a first release, a line with {previous} has nothing to say, and is left out.
    return written
      .split(/\r?\n/)
      .flatMap((line) => scope.expand(line, place, MARKED) ?? [])
      .map(parseLine);
  },
};

export const usesPart = (template: NotesTemplate | undefined, part: NotesPart): boolean =>
  template?.flat().some((it) => typeof it !== 'string' && it.part === part) ?? false;

/**
 * Fills in a template. A part that has a line to itself gets one empty line on each side, since
 * Markdown would otherwise join a table or a list to the text above it.
 */
export function fillTemplate(
  template: NotesTemplate,
  parts: Readonly<Record<NotesPart, string>>,
): string {
  const blocks: string[][] = [[]];
  for (const line of template) {
    const filled = line.map((it) => (typeof it === 'string' ? it : parts[it.part])).join('');
    const [first, second] = line.filter((it) => typeof it !== 'string' || it.trim() !== '');
    if (typeof first === 'object' && second === undefined) blocks.push([parts[first.part]], []);
    else blocks.at(-1)?.push(filled);
  }
  return blocks
    .map((lines) =>
      lines
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd(),
    )
    .filter(Boolean)
    .join('\n\n');
}
