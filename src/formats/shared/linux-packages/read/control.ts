// This file reads the syntax of a .deb's control file, which apt's indexes and sources have too.

export interface ControlField {
  readonly name: string;
  /** The text after the colon, with its continuation lines, and without white space at its ends. */
  readonly value: string;
  /** The offsets of the field's lines, including the last line's ending. */
  readonly start: number;
  readonly end: number;
}

export class Paragraph {
  readonly #byName = new Map<string, ControlField>();

  constructor(readonly fields: readonly ControlField[]) {
    for (const field of fields.toReversed()) this.#byName.set(field.name.toLowerCase(), field);
  }

  get start(): number {
    return this.fields[0]?.start ?? 0;
  }

  get end(): number {
    return this.fields.at(-1)?.end ?? 0;
  }

  /** Finds the first field of this name, in any letter case. */
  field(name: string): ControlField | undefined {
    return this.#byName.get(name.toLowerCase());
  }

  get(name: string): string | undefined {
    return this.field(name)?.value;
  }
}

export interface ControlFault {
  readonly offset: number;
  /** What is wrong, as a phrase that follows "This line" in a message. */
  readonly cause: string;
}

export interface ControlFile {
  readonly paragraphs: readonly Paragraph[];
  /** The first fault. Nothing after it has been read. */
  readonly fault?: ControlFault;
}

/** Fields are held in memory. An index of 32 MiB, the largest that is read, has about this many. */
export const CONTROL_FIELDS = 1_000_000;

const FIELD_NAME = /^[!"$-,.-9;-~][!-9;-~]*(?=:)/;

export function readControl(text: string): ControlFile {
  const paragraphs: Paragraph[] = [];
  let spans: { name: string; start: number; end: number }[] = [];
  let total = 0;
  function endParagraph(): ControlFault | undefined {
    const fields = spans.map((it) => ({
      ...it,
      value: text.slice(it.start + it.name.length + 1, it.end).trim(),
    }));
    spans = [];
    if (fields.length === 0) return undefined;
    const paragraph = new Paragraph(fields);
    paragraphs.push(paragraph);
    const twin = fields.find((it) => paragraph.field(it.name) !== it);
    return twin && { offset: twin.start, cause: `repeats the field ${twin.name}` };
  }
  function readLine(start: number, end: number): ControlFault | undefined {
    const line = text.slice(start, end);
    const last = spans.at(-1);
    if (/^\r?\n?$/.test(line)) return endParagraph();
    if (line.includes('\0')) return { offset: start, cause: 'holds a NUL character' };
    if (last && /^[ \t]/.test(line)) {
      last.end = end;
      return undefined;
    }
    if (line.startsWith('#') || line.trim() === '') return undefined;
    const name = FIELD_NAME.exec(line)?.[0];
    if (name === undefined) return { offset: start, cause: 'is not of the form Name: value' };
    if (++total > CONTROL_FIELDS)
      return { offset: start, cause: 'is past the limit of a million fields' };
    spans.push({ name, start, end });
    return undefined;
  }

  let fault;
  for (let start = 0, end; !fault && start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    fault = readLine(start, end);
  }
  fault ??= endParagraph();
  return { paragraphs, ...(fault && { fault }) };
}
