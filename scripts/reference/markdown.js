/** Escapes text so that only its code spans are read as Markdown. */
export const prose = (text) =>
  text.replace(/`[^`]*`|[\\*_<>[\]$&]/g, (it) => (it.length > 1 ? it : `\\${it}`));

export const code = (text) => `\`${text}\``;

export const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

/** Returns a link to a heading of the same page. */
export const linkTo = (heading, text) =>
  `[${text}](#${heading.toLowerCase().replace(/[^\w-]/g, '')})`;
