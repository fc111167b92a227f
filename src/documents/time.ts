/** Prints a time in UTC without fractions of a second, as in 2026-01-02T03:04:05Z. */
export const isoTime = (time: Date): string => time.toISOString().replace(/\.\d+Z$/, 'Z');
