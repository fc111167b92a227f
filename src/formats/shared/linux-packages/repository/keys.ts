import { optional, preset, type section } from '../../../../documents/fields/collections.js';
import type { ValueOf } from '../../../../documents/fields/field.js';
import { flag, innerPathField, localPath, text } from '../../../../documents/fields/scalars.js';
import { onlyKey } from '../../../../release/file-entry.js';
import type { Identity } from '../../../../release/release.js';
import { packageNameOf } from '../write/names.js';

/** The config keys that the formats `apt` and `dnf` share. */
export const repositoryKeys = (folder: string, aboutFolder: string) => ({
  feed: preset(innerPathField, folder, aboutFolder),
  prereleases: preset(flag, false, 'List prereleases too. Every user is then offered them.'),
  'public-key': optional(
    localPath,
    "The public key's file. `publish` and `verify` check the repository's signature against it.",
  ),
  package: optional(
    text,
    'The package that the install command names. Default: `name`, in lower case.',
  ),
  only: onlyKey,
});

export type RepositoryOptions = ValueOf<
  ReturnType<typeof section<ReturnType<typeof repositoryKeys>>>
>;

/** Names the file that users save. apt ignores a file whose name has other characters. */
export const repositoryName = (release: Identity): string =>
  packageNameOf({ package: undefined }, release)
    .replace(/[^a-z\d.-]+/g, '-')
    .replace(/^[.-]+/, '') || 'packages';
