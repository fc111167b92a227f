import { structuredPatch } from 'diff';

const CONTEXT = 3;
/**
 * Finding a minimal diff is too slow beyond this many changed lines, so the whole differing part is
 * then shown as replaced.
 */
const MOST_EDITS = 2000;

const linesOf = (text: string) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/**
 * Returns a unified diff. The common start and end are skipped first, since feeds are long and
 * their changes are short.
 */
export function unifiedDiff(path: string, before: string, after: string): string {
  const [old, now] = [linesOf(before), linesOf(after)];
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const skipped = Math.max(0, head - CONTEXT);
  const [left = [], right = []] = [old, now].map((lines) =>
    lines.slice(skipped, lines.length - Math.max(0, tail - CONTEXT)),
  );
  const text = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
  const options = { context: CONTEXT, maxEditLength: MOST_EDITS };
  const hunks = structuredPatch(path, path, text(left), text(right), '', '', options)?.hunks ?? [
    {
      oldStart: 1,
      oldLines: left.length,
      newStart: 1,
      newLines: right.length,
      lines: [...left.map((line) => `-${line}`), ...right.map((line) => `+${line}`)],
    },
  ];
  const range = (start: number, length: number) =>
    `${skipped + start - Number(length === 0)},${length}`;
  const body = hunks.flatMap((it) => [
    `@@ -${range(it.oldStart, it.oldLines)} +${range(it.newStart, it.newLines)} @@`,
    ...it.lines,
  ]);
  return text([`--- ${path}`, `+++ ${path}`, ...body]);
}
