/**
 * Longer versions are refused, because a regular expression is built from the version and has a
 * size limit.
 */
export const LONGEST_VERSION = 256;

/**
 * Builds a pattern that finds a version, but not as part of another number: 1.2 matches in 1.2.7z,
 * but not in 11.2 or 1.2.3. `padding` is a pattern for text that may follow and still belong to the
 * version.
 */
export const versionPattern = (version: string, flags = '', padding = ''): RegExp =>
  new RegExp(`(?<!\\d\\.?)${version.replace(/\W/g, '\\$&')}${padding}(?!\\d|\\.\\d(?!z))`, flags);
