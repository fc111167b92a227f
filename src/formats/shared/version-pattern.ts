/** No real version is longer, and a regular expression that is made from one cannot be of any length. */
export const LONGEST_VERSION = 256;

/**
 * Finds a version by itself, and not within another number: 1.2 is not in 11.2 or 1.2.3, but in 1.2.7z.
 * `padding` is a pattern for what may follow as part of it.
 */
export const versionPattern = (version: string, flags = '', padding = ''): RegExp =>
  new RegExp(`(?<!\\d\\.?)${version.replace(/\W/g, '\\$&')}${padding}(?!\\d|\\.\\d(?!z))`, flags);
