import type { TextFile } from '../../documents/text.js';
import type { Place } from '../../io/findings.js';
import { KIB } from '../../io/limits.js';
import type { Language } from './schema.js';
import { MARK } from './script.js';

interface Value {
  readonly text: string;
  readonly place: Place;
}

/** The values that a generated script states. One that is missing or was rewritten is undefined. */
export interface ScriptValues {
  readonly language: Language;
  readonly version: Value | undefined;
  readonly baseUrl: Value | undefined;
  readonly builds: readonly { platform: string; file: Value; sha256: Value }[];
}

/** How each language writes an apostrophe inside quotes, and the lines that hold the values. */
const SYNTAX = {
  sh: {
    apostrophe: "'\\''",
    version: /^ {2}version='(.*)' *$/m,
    baseUrl: /^ {2}base_url='(.*)' *$/m,
    build: /^ {4}([\w-]+)\) install_build '(\S*)' '([^']*)' /gm,
  },
  ps1: {
    apostrophe: "''",
    version: /^\$version = '(.*)' *$/m,
    baseUrl: /^\$baseUrl = '(.*)' *$/m,
    build: /^ {4}Platform = '([\w-]+)'; File = '(\S*)'; Sha256 = '([^']*)' *$/gm,
  },
};

export const isGenerated = (text: string): boolean => text.slice(0, KIB).includes(`\n${MARK}`);

/**
 * Reads the values of a script that Waybill has written, without running it. Returns undefined for
 * any other script.
 */
export function readScript(source: TextFile): ScriptValues | undefined {
  const { text } = source;
  if (!isGenerated(text)) return undefined;
  const language = text.startsWith('#!') ? 'sh' : 'ps1';
  const syntax = SYNTAX[language];
  const valueOf = (match: RegExpExecArray, group: number): Value => ({
    text: (match[group] ?? '').replaceAll(syntax.apostrophe, "'"),
    place: source.place(match.index + match[0].search(/\S/)),
  });
  const [version, baseUrl] = [syntax.version, syntax.baseUrl].map((pattern) => {
    const match = pattern.exec(text);
    return match ? valueOf(match, 1) : undefined;
  });
  const builds = Array.from(text.matchAll(syntax.build), (match) => ({
    platform: match[1] ?? '',
    file: valueOf(match, 2),
    sha256: valueOf(match, 3),
  }));
  return { language, version, baseUrl, builds };
}
