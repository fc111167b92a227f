/** With its escapes read, so that two spellings of one URL compare equal. A stray % stays. */
export function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** `#/foo.exe` gives a download another name, in Scoop and Homebrew. */
export const fragmentOf = (url: string): string => /#.*/s.exec(url)?.[0] ?? '';
export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');
