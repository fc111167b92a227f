const SPELLINGS =
  'x86[-_]?64|amd64|x64|aarch[-_]?64|arm[-_]?64|apple[-_]?silicon|intel|ia32|i[3-6]86|x86|universal';
/** A processor in a file's name, or several in a row. A plain word at the start is the product's. */
const PROCESSORS = new RegExp(
  `(?!^(?:intel|universal))(?<![a-z\\d])(${SPELLINGS})([-_+](${SPELLINGS}))*(?![a-z\\d])`,
  'gi',
);
const EXTENSION = /\.(exe|zip|dmg|appimage|deb|rpm|pacman|\{[^}]*\})$/i;

/** For comparing names whatever their case and punctuation. */
export const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export const withoutSpaces = (name: string): string => name.replaceAll(' ', '-');

/** The name with `word` for the processors that it spells out, or else before its extension. */
export function withProcessor(name: string, word: string): string {
  const replaced = name.replace(PROCESSORS, word);
  return name.search(PROCESSORS) >= 0 ? replaced : name.replace(EXTENSION, `-${word}$&`);
}

export function arrangedGlob(name: string): string {
  if (/\.(yml|blockmap)$|^latest.*\*/.test(name)) return '*';
  const anyProcessor = name.replace(PROCESSORS, '*').replace(EXTENSION, '*$&');
  return anyProcessor.replaceAll(' ', '?');
}
