import type { Located } from '../documents/fields/collections.js';
import { badValue, type Field, type Scope } from '../documents/fields/field.js';
import type { PlatformHint } from './platform-names.js';
import type { PlatformSpelling } from './platform-spelling.js';
import type { Platform } from './platforms.js';

const WORDS = ['os', 'arch', 'match'] as const;
type Word = (typeof WORDS)[number];

/** What is known of a matched file for the placeholders `{os}`, `{arch}` and `{match}`. */
export interface FilePlaceholders extends Platform, Pick<PlatformHint, 'otherOs' | 'otherArch'> {
  readonly match?: string | undefined;
}

/**
 * A config value, such as `name`, whose placeholders are filled separately for each matched file.
 */
export interface Template {
  readonly words: readonly Word[];
  /** Fills in the placeholders. A placeholder without a value becomes `*`. */
  fill(values: Partial<Record<Word, string | undefined>>): string;
}

export function template(field: Field<string>): Field<Template> {
  return {
    schema: field.schema,
    read(node, scope) {
      const fill: Template['fill'] = (values) => {
        const more = Object.fromEntries(WORDS.map((word) => [word, values[word] ?? '*']));
        const expand: Scope['expand'] = (text, place) => scope.expand(text, place, more);
        return field.read(node, { ...scope, expand });
      };
      const blank = fill({});
      return { fill, words: WORDS.filter((word) => fill({ [word]: 'x' }) !== blank) };
    },
  };
}

export const PACK_CHOICES = ['auto', 'zip', 'tar.gz', 'tar.xz'] as const;
export type ArchiveFormat = Exclude<(typeof PACK_CHOICES)[number], 'auto'>;

/** The keys of an entry of `files` that decide on names. */
interface Named extends Located {
  readonly path: string;
  readonly pack: (typeof PACK_CHOICES)[number] | undefined;
  readonly name: Template | undefined;
  readonly folder: Template | undefined;
  readonly 'display-name': Template | undefined;
  readonly 'platform-names': PlatformSpelling | undefined;
  readonly projectName: string;
  readonly version: string;
}

export const TEMPLATE_KEYS = ['name', 'folder', 'display-name'] as const;

/**
 * Returns the text of each placeholder, in the spelling that the entry's `platform-names` asks for.
 */
export function spell(entry: Pick<Named, 'platform-names'>, words: FilePlaceholders) {
  const own = (word: string | undefined) => word && (entry['platform-names']?.get(word) ?? word);
  return {
    os: own(words.os ?? words.otherOs),
    arch: own(words.arch ?? words.otherArch),
    match: words.match,
  };
}

export const isApp = (path: string): boolean => /\.app$/i.test(path);

export function chooseArchiveFormat(
  { pack }: Named,
  fileName: string,
  { os }: Platform,
): ArchiveFormat {
  if (pack && pack !== 'auto') return pack;
  return os === 'windows' || isApp(fileName) ? 'zip' : 'tar.gz';
}

/**
 * Builds the start of a default archive name. For example, `@acme/foo` at version 1.0 gives
 * `acme-foo-1.0`.
 */
const stemOf = ({ projectName, version }: Named) =>
  `${projectName}-${version}`.replace(/^@/, '').replace(/[/\\\p{Cc}]/gu, '-');

export function assetName(entry: Named, fileName: string, words: FilePlaceholders): string {
  const spelled = spell(entry, words);
  const given = entry.name?.fill(spelled);
  if (!entry.pack) return given ?? fileName;
  const name = given ?? [stemOf(entry), spelled.os, spelled.arch].filter(Boolean).join('-');
  const extension = `.${chooseArchiveFormat(entry, fileName, words)}`;
  return name.toLowerCase().endsWith(extension) ? name : name + extension;
}

/** Returns a glob that matches every name that an entry's files can get. */
export function assetNameGlob(entry: Named, fileName: string): string {
  const given = entry.name?.fill({});
  if (!entry.pack) return given ?? fileName;
  const name = given ?? `${stemOf(entry)}*`;
  if (/\.(zip|tar\.[gx]z)$/i.test(name)) return name;
  return `${name}.${entry.pack === 'auto' ? '{zip,tar.gz}' : entry.pack}`;
}

/** Throws if the entry uses a placeholder whose value cannot be determined for this file. */
export function requirePlaceholders(entry: Named, words: FilePlaceholders, label: string): void {
  const values = spell(entry, words);
  for (const key of TEMPLATE_KEYS) {
    const word = entry[key]?.words.find((it) => values[it] === undefined);
    if (word === undefined) continue;
    if (word === 'match')
      throw badValue(
        entry.at(key),
        `No * of ${entry.path} stands for a part of ${label}.`,
        `Remove {match} from ${key}.`,
      );
    const what = word === 'os' ? 'system' : 'processor';
    const message = `${key} needs {${word}}, and nothing tells which ${what} ${label} is for.`;
    throw badValue(entry.at(key), message, `Set ${word} in this entry, or use {match} instead.`);
  }
}
