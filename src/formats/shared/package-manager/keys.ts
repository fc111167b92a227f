import { list, optional, preset } from '../../../documents/fields/collections.js';
import { badValue, type Field, refine } from '../../../documents/fields/field.js';
import { flag, innerPathField, text } from '../../../documents/fields/scalars.js';
import { quote } from '../../../io/wording.js';
import { webPage } from '../../../release/about.js';

/** A config field for the path of a feed whose client reads only files with this extension. */
export const feedEndingIn = (extension: string): Field<string> =>
  refine(innerPathField, (path, place) => {
    if (path.endsWith(extension) && !`/${path}`.endsWith(`/${extension}`)) return path;
    const remedy = `Name the file itself, as in foo${extension}.`;
    throw badValue(place, `${quote(path)} is no ${extension} file.`, remedy);
  });

export const binariesField = refine(list(innerPathField), (names, place) => {
  if (names.length > 0) return names;
  throw badValue(place, 'This list is empty.', 'Name a program, or remove the key.');
});

/** The config keys that Homebrew and Scoop share. */
export const packageKeys = {
  prereleases: preset(flag, false, 'Whether it offers prereleases as well as stable versions.'),
  description: optional(text, 'For a new file: overrides the top-level `description`.'),
  homepage: optional(webPage, 'For a new file: overrides the top-level `homepage`.'),
  license: optional(text, 'For a new file: overrides the top-level `license`.'),
  binaries: optional(
    binariesField,
    'For a new file: the commands to install, by name or by path in the archive. Default: the programs in it.',
  ),
};

/**
 * Turns the project's name into a single word that users can type. For example, `@acme/Foo Bar`
 * gives `Foo-Bar`.
 */
export const packageName = (name: string): string =>
  name.replace(/.*\//, '').replace(/[^\p{L}\w.+@-]+/gu, '-');
