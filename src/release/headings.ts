export interface Heading {
  readonly line: number;
  /** The first line after it. */
  readonly body: number;
  /** 0 for a plain line, which is a heading only if the file has no better ones. */
  readonly level: number;
  readonly title: string;
  /** It starts as a list item does, like the headings of GNU's NEWS files. */
  readonly bulleted?: boolean;
}

/** Indentation, and the marks of lists and quotes. */
const CONTAINER = String.raw`^(\s*(?:(?:[*+-]|\d{1,9}[.)])\s+|>\s*){0,8})`;
const FENCE = new RegExp(CONTAINER + '(```+(?!.*`)|~~~+)');
const CLOSING_FENCE = /^[\s>]*(```+|~~~+)[^\w`~]*$/;
const COMMENT = new RegExp(`${CONTAINER}<!--`);
/** "#12 is fixed" names an issue. */
const MARKED = /^ {0,3}(?!#\d+(?!\.?\d))(#{1,6}|={1,6}(?=\s))\s*(\S.*)/;
const UNDERLINE = /^(=+|-{2,}|~{3,}|\^{3,}|\*{3,})\s*$/;
const BULLET = /^(?: ?[*+-]|\*{3})\s+/;
/** A longer line is a sentence. */
export const LONGEST_TITLE = 120;

/** Without tags, escapes and the marks of bold or code. */
const bare = (title: string) =>
  title.replace(/<[^<>]*>|[*`]|\\(?=[^\w\s])/g, '').replace(/^[\s_]+/, '');

/**
 * Gives the last line of the code block or comment that opens on a line. One that is never closed
 * counts as none, or a slip would hide all older versions.
 */
function blockEnds(lines: readonly string[]): (line: number) => number | undefined {
  const lastComment = lines.findLastIndex((it) => it.includes('-->'));
  // By character, the shortest fence that nothing closes, so that no search is repeated.
  const unclosed = new Map<string, number>();
  const next = (from: number, test: (text: string) => boolean) => {
    for (let line = from; line < lines.length; line++) if (test(lines[line] ?? '')) return line;
    return undefined;
  };
  return (line) => {
    const text = lines[line] ?? '';
    if (line <= lastComment && COMMENT.test(text)) return next(line, (it) => it.includes('-->'));
    const [, container, fence] = FENCE.exec(text) ?? [];
    if (!fence || fence.length >= (unclosed.get(fence.charAt(0)) ?? Infinity)) return undefined;
    const isOverline = /^~{4,}$/.test(text) && lines[line + 2] === text;
    if (isOverline) return undefined;
    const closes = (it: string) => CLOSING_FENCE.exec(it)?.[1]?.startsWith(fence) ?? false;
    // A list item ends at the next heading, and its code with it.
    const end = next(line + 1, (it) => closes(it) || (container !== '' && /^##+ /.test(it)));
    if (end === undefined) unclosed.set(fence.charAt(0), fence.length);
    return end === undefined || closes(lines[end] ?? '') ? end : end - 1;
  };
}

export function headingsOf(lines: readonly string[]): Heading[] {
  const found: (Heading & { style?: string })[] = [];
  const endOfBlock = blockEnds(lines);
  for (let line = 0; line < lines.length; line++) {
    const end = endOfBlock(line);
    if (end !== undefined) {
      line = end;
      continue;
    }
    const text = lines[line] ?? '';
    const [, marks, written = text] = MARKED.exec(text) ?? [];
    const underline = UNDERLINE.exec(lines[line + 1] ?? '')?.[1];
    const heading = { line, body: line + 1, title: bare(written) };
    if (marks) found.push({ ...heading, level: marks.length });
    else if (underline && /^(?![*-]\s|[=*~^-]+\s*$)\S/.test(text)) {
      const over = lines[line - 1]?.trimEnd() === underline && found.at(-1)?.body !== line;
      const style = underline.charAt(0).repeat(over ? 2 : 1);
      const level = style === '=' ? 1 : 2;
      found.push({ ...heading, line: line - Number(over), body: line + 2, level, style });
      line++;
    } else if (text.length < LONGEST_TITLE && /\d/.test(text)) {
      const bulleted = BULLET.test(text);
      // As in "===== Version 1.2 =====".
      const title = bare(text.replace(BULLET, '')).replace(/^[=-]{3,}\s*|\s+[=-]{3,}\s*$/g, '');
      if (bulleted || /^(?!\*\*\s)\S/.test(text))
        found.push({ ...heading, level: 0, title, bulleted });
    }
  }
  // Markdown has two underlines. reStructuredText has more, and ranks them as they first appear.
  const styles = [...new Set(found.flatMap(({ style }) => style ?? []))];
  if (styles.every((it) => it === '=' || it === '-')) return found;
  return found.map((it) => (it.style ? { ...it, level: styles.indexOf(it.style) + 1 } : it));
}
