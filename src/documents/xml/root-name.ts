/**
 * Returns the name of the root element without parsing, so that a format can be recognised even if
 * the XML is damaged later on.
 */
export function xmlRootName(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
  for (let found; (found = markup.exec(text));) if (found[1]) return found[1];
  return undefined;
}
