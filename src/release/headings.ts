export interface Heading {
  readonly line: number;
  /** The index of the first line after the heading. */
  readonly body: number;
  /**
   * The heading's level. Level 0 marks a plain line, which counts as a heading only if the file has
   * no marked headings.
   */
  readonly level: number;
  readonly title: string;
  /** True if the line starts with a bullet, as the headings in GNU NEWS files do. */
  readonly bulleted?: boolean;
}

/** Matches a line's indentation and any list or quote markers. */
const CONTAINER = String.raw`^(\s*(?:(?:[*+-]|\d{1,9}[.)])\s+|>\s*){0,8})`;
const FENCE = new RegExp(CONTAINER + '(```+(?!.*`)|~~~+)');
const CLOSING_FENCE = /^[\s>]*(```+|~~~+)[^\w`~]*$/;
const COMMENT = new RegExp(`${CONTAINER}<!--`);
/**
 * Matches a heading that starts with `#` or `=`. A line such as "#12 is fixed" refers to an issue,
 * and does not match.
 */
const MARKED = /^ {0,3}(?!#\d+(?!\.?\d))(#{1,6}|={1,6}(?=\s))\s*(\S.*)/;
const UNDERLINE = /^(=+|-{2,}|~{3,}|\^{3,}|\*{3,})\s*$/;
const BULLET = /^(?: ?[*+-]|\*{3})\s+/;
/** A line longer than this is assumed to be a sentence and not a title. */
export const LONGEST_TITLE = 120;

/** Removes HTML tags, backslash escapes, and the markers for bold and code from a title. */
const bare = (title: string) =>
  title.replace(/<[^<>]*>|[*`]|\\(?=[^\w\s])/g, '').replace(/^[\s_]+/, '');

/**
 * Creates a function that returns the last line of the code block or comment that starts on a given
 * line. A block that is never closed is ignored, since otherwise one typo would hide all older
 * versions.
 */
function blockEnds(lines: readonly string[]): (line: number) => number | undefined {
  const lastComment = lines.findLastIndex((it) => it.includes('-->'));
  // For each fence character, this stores the shortest fence that is known to be unclosed, so that
  // the search is not repeated.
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
    // A list item ends at the next heading, and a code block inside the item ends there too.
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
      // Decorations around a title are removed, as in "===== Version 1.2 =====".
      const title = bare(text.replace(BULLET, '')).replace(/^[=-]{3,}\s*|\s+[=-]{3,}\s*$/g, '');
      if (bulleted || /^(?!\*\*\s)\S/.test(text))
        found.push({ ...heading, level: 0, title, bulleted });
    }
  }
  // Markdown has two underline styles with fixed levels. reStructuredText has more, and ranks them
  // by their first appearance.
  const styles = [...new Set(found.flatMap(({ style }) => style ?? []))];
  if (styles.every((it) => it === '=' || it === '-')) return found;
  return found.map((it) => (it.style ? { ...it, level: styles.indexOf(it.style) + 1 } : it));
}
