const SPELLINGS =
  'x86[-_]?64|amd64|x64|aarch[-_]?64|arm[-_]?64|apple[-_]?silicon|intel|ia32|i[3-6]86|x86|universal';
/**
 * Matches one or more consecutive processors in a file name. "intel" or "universal" at the start is
 * assumed to be part of the product's name.
 */
const PROCESSORS = new RegExp(
  `(?!^(?:intel|universal))(?<![a-z\\d])(${SPELLINGS})([-_+](${SPELLINGS}))*(?![a-z\\d])`,
  'gi',
);
const EXTENSION = /\.(exe|zip|dmg|appimage|deb|rpm|pacman|\{[^}]*\})$/i;

/**
 * Reduces a name to its letters and digits, so that names can be compared regardless of case and
 * punctuation.
 */
export const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export const withoutSpaces = (name: string): string => name.replaceAll(' ', '-');

/**
 * Replaces the processors in a name with `word`. If the name has no processor, `word` is added
 * before the extension.
 */
export function withProcessor(name: string, word: string): string {
  const replaced = name.replace(PROCESSORS, word);
  return name.search(PROCESSORS) >= 0 ? replaced : name.replace(EXTENSION, `-${word}$&`);
}

export function arrangedGlob(name: string): string {
  if (/\.(yml|blockmap)$|^latest.*\*/.test(name)) return '*';
  const anyProcessor = name.replace(PROCESSORS, '*').replace(EXTENSION, '*$&');
  return anyProcessor.replaceAll(' ', '?');
}
