/** No correction is suggested for a longer line, since such a line was not written by hand. */
const LONGEST_LINE = 500;

const PLACEHOLDER = String.raw`\$?\{(?:\w+|vars\.[\w-]+)\}`;
/** Matches one value inside brackets. An unquoted value may contain placeholders. */
const FLOW_VALUE = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?:${PLACEHOLDER}|[^\s,[\]{}:]|:(?!\s))(?:${PLACEHOLDER}|[^,[\]{}:]|:(?!\s))*`,
  'g',
);

const inQuotes = (value: string) =>
  /["\\]/.test(value) ? `'${value.replaceAll("'", "''")}'` : `"${value}"`;

const mendItems = (items: string) =>
  items.replace(FLOW_VALUE, (item) => {
    const bare = item.trimEnd();
    if (/^["']/.test(bare)) return mendValue(bare);
    return /^[*@`%]|[{}]/.test(bare) ? inQuotes(bare) + item.slice(bare.length) : item;
  });

function mendValue(value: string): string {
  // In double quotes a backslash starts an escape, which a Windows path does not mean.
  if (/^"[^"]*\\[^"]*"$/.test(value)) return inQuotes(value.slice(1, -1));
  if (/^'.*\w'\w.*'$/.test(value)) return inQuotes(value.slice(1, -1));
  if (/^["'|>]/.test(value)) return value;
  // A comma at the end means that the brackets go over several lines.
  if (/^(\[.*\]|\{.*:\s.*\}|.*,)$/.test(value)) return mendItems(value);
  if (/^\{(?!(name|tag|version|previous)\})\w+\}$/.test(value)) return value;
  return /^[*@`%{]|^\[.*\].|:\s/.test(value) ? inQuotes(value) : value;
}

/**
 * Returns advice for common YAML mistakes in a line. The advice shows the corrected line where
 * possible.
 */
export function slipRemedy(line: string): string | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  if (/^\s*```/.test(line)) return 'Remove this Markdown fence.';
  if (/^(<{7}|={7}|>{7})(\s|$)/.test(line)) return 'Resolve this merge conflict.';
  if (/^\s*\u00a0|[:-]\u00a0/.test(line)) {
    return `This line has a no-break space; write the line as: ${line.replaceAll('\u00a0', ' ')}`;
  }
  const spaced = line.replace(/^( *[a-z][a-z-]+:)(?=[^\s/])/, '$1 ');
  if (spaced !== line) return `Put a space after the colon; write the line as: ${spaced}`;
  const parts = /^(\s*)((?:-\s+)*(?:[\w -]+:\s+)?)(.*?)(\s+#.*|\s*)$/.exec(line);
  const [, indent = '', lead = '', value = '', comment = ''] = parts ?? [];
  const mended = `${indent.replaceAll('\t', '  ')}${lead}${mendValue(value)}${comment}`;
  if (mended === line) return undefined;
  const advice = indent.includes('\t') ? 'Indent with spaces, not tabs' : 'Use quotes';
  return `${advice}; write the line as: ${mended.trimEnd()}`;
}
