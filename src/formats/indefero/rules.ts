import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('indefero', {
  'no-manifest': errorRule(
    'The ZIP has no `manifest.xml` at its root, in exactly that spelling.',
    'Put manifest.xml at the root of the ZIP, in lower case and without ./ before it.',
  ),
  declaration: errorRule(
    'Text before the XML declaration, or a declared encoding that the bytes do not have, makes the server call the manifest invalid.',
    'Save the file as UTF-8, starting with <?xml version="1.0" encoding="UTF-8"?>.',
  ),
  'no-files': errorRule(
    'The manifest lists no file. The server accepts it and publishes nothing.',
    'Add a <file> for each download.',
  ),
  'missing-field': errorRule(
    'A `name` or `summary` is absent, empty or `0`, which the server rejects; or the summary is only white space, and is stored empty.',
    'Give every file a name and a summary.',
  ),
  'lists-itself': errorRule(
    'The manifest lists `manifest.xml`, which the server rejects.',
    'Give the file another name.',
  ),
  'file-missing': errorRule(
    'A listed name is no member of the ZIP. Letter case and outer spaces count.',
    'Add the file, or correct the name.',
  ),
  'file-unlisted': warningRule(
    'A member of the ZIP is not in the manifest, so the server ignores it.',
    'List the file, or leave it out.',
  ),
  'name-repeated': errorRule(
    'A name is listed twice, and only the last entry counts.',
    'List each file once.',
  ),
  'name-case-clash': warningRule(
    'Two names differ only in letter case. A server on MySQL takes them for one.',
    'Give one of them another name.',
  ),
  tags: errorRule(
    'The published DTD says `tags`, but the server reads only `labels` and drops these silently.',
    'Rename the element to <labels>.',
  ),
  'too-many-labels': errorRule(
    'A file has more than six labels, which the server rejects.',
    'Keep six, counting those derived from kind and os.',
  ),
  'exclusive-labels': errorRule(
    'A file has two labels of an exclusive class (`Type`, unless the project sets others), which the server rejects.',
    'Keep one. In the config, kind gives the Type label.',
  ),
  'label-class-case': warningRule(
    "A label's class is a predefined one in another letter case, so it may be filed apart.",
    'Write the class as the project has it.',
  ),
  'too-long': errorRule(
    'A summary over 250 characters, or a name or label over 150, fails on MySQL midway through the upload.',
    'Shorten it.',
  ),
  emoji: errorRule(
    'An emoji, or any character past U+FFFF, fails on MySQL midway through the upload.',
    'Remove it.',
  ),
  extension: warningRule(
    'The server refuses this extension unless its setting `idf_extra_upload_ext` has it.',
    "Add it to the server's idf_extra_upload_ext, then to extra-extensions in the config.",
  ),
  'archive-size': warningRule(
    "The ZIP is over a default limit: PHP's `upload_max_filesize` (2 MiB) and `post_max_size` (8 MiB), or `max_upload_archive_size` (20 MiB).",
    'Raise that on the server, then set max-size in the config.',
  ),
  structure: warningRule(
    'An element is unknown, repeated, empty or out of order by the DTD. The server skips what it does not know, and takes the first of two.',
    'Write <manifest> with a <file> for each download: name, summary, replaces, description, labels.',
  ),
});
