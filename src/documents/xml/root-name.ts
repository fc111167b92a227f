/** The name of the first element. It tells formats apart even where the XML is damaged further on. */
export function xmlRootName(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)/g;
  for (let found; (found = markup.exec(text));) if (found[1]) return found[1];
  return undefined;
}
