/**
 * Matches what Markdown could read as markup anywhere in a line. An underscore inside a word is no
 * markup, and is left alone since some feeds show their notes as plain text.
 */
const MARKUP = /[\\`*[\]<>|~$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
/** Forges notify whoever is named like this, even if the @ is escaped, but not from inside code. */
const MENTION = /((?<![\w@/`])@\w[\w-]*(?:\/[\w-]+)?)/;

/** Escapes a text so that Markdown shows it as it is, on one line. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .trim()
    .split(MENTION)
    .map((part, i) => (i % 2 === 1 ? `\`${part}\`` : part.replace(MARKUP, '\\$&')))
    .join('')
    .replace(/^(?=[#+-])|(?<=^\d+)(?=[.)])/, '\\');
}

/** Writes a link whose text is already escaped. */
export function markdownLink(escapedText: string, url: string): string {
  const escape = (it: string) => `%${it.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return `[${escapedText}](${url.replace(/[\0- ()<>|\\`]/g, escape)})`;
}

/** Returns the lines of a table whose cells are already escaped. */
export const markdownTable = (
  heads: readonly string[],
  rows: readonly (readonly string[])[],
): string[] => [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);

/** Writes a code block, with a fence that nothing in the text can close. */
export function fencedCode(language: string, text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
