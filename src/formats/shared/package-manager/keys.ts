import { list, optional } from '../../../documents/fields/collections.js';
import { badValue, type Field, refine } from '../../../documents/fields/field.js';
import { innerPathField, text } from '../../../documents/fields/scalars.js';
import { quote } from '../../../io/wording.js';

const webPage = refine(text, (value, place) => {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return value.trim();
  const remedy = 'Write it as https://host/path, with no user name or password.';
  throw badValue(place, `${quote(value)} is not a web address.`, remedy);
});

/** A config field for the path of a feed whose client reads only files with this extension. */
export const feedEndingIn = (extension: string): Field<string> =>
  refine(innerPathField, (path, place) => {
    if (path.endsWith(extension) && !`/${path}`.endsWith(`/${extension}`)) return path;
    const remedy = `Name the file itself, as in foo${extension}.`;
    throw badValue(place, `${quote(path)} is no ${extension} file.`, remedy);
  });

/** The config keys that Homebrew and Scoop need in order to create a new formula or manifest. */
export const packageKeys = {
  description: optional(text, 'For a new file: one line about the program.'),
  homepage: optional(webPage, "For a new file: the project's web page. Default: its repository."),
  license: optional(
    text,
    'For a new file: an SPDX identifier, or several joined by `OR` or `AND`.',
  ),
  binaries: optional(
    refine(list(innerPathField), (names, place) => {
      if (names.length > 0) return names;
      throw badValue(place, 'This list is empty.', 'Name a program, or remove the key.');
    }),
    'For a new file: the commands to install, by name or by path in the archive. Default: the programs in it.',
  ),
};

/**
 * Turns the project's name into a single word that users can type. For example, `@acme/Foo Bar`
 * gives `Foo-Bar`.
 */
export const packageName = (name: string): string =>
  name.replace(/.*\//, '').replace(/[^\p{L}\w.+@-]+/gu, '-');
