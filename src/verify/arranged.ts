import type { Config } from '../config/config.js';

/** What a name or glob in `files` may be published as, since formats rename and take out files. */
export const arrangedGlob = ({ formats }: Config, name: string): string =>
  formats.reduce((glob, { format }) => format.arrangedGlob?.(glob) ?? glob, name);
