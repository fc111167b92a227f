import { optional } from '../documents/fields/collections.js';
import { badValue, refine } from '../documents/fields/field.js';
import { text } from '../documents/fields/scalars.js';
import { quote } from '../io/wording.js';

export const webPage = refine(text, (value, place) => {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return value.trim();
  const remedy = 'Write it as https://host/path, with no user name or password.';
  throw badValue(place, `${quote(value)} is not a web address.`, remedy);
});

/** The top-level config keys that describe the project once for all of its packages. */
export const aboutKeys = {
  description: optional(text, 'One line about the program, for its packages.'),
  homepage: optional(webPage, "The project's web page, for its packages. Default: its repository."),
  license: optional(
    text,
    'The license of its packages, as an SPDX expression such as `MIT OR Apache-2.0`.',
  ),
  maintainer: optional(text, 'Who maintains its packages, as in `Acme <dev@example.org>`.'),
};

export type AboutKey = keyof typeof aboutKeys;
