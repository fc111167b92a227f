import { optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { flag, text } from '../../documents/fields/scalars.js';
import { feedKeys } from '../forge/feed-keys.js';
import { draftKeys, forgeKeys, repositoryField } from '../forge/keys.js';

export const schema = section({
  repository: optional(repositoryField, "`owner/name`. Default: the job's own."),
  ...draftKeys,
  'generate-notes': preset(flag, false, "Add GitHub's generated notes below your own."),
  'discussion-category': optional(text, 'Start a discussion in this category on publishing.'),
  ...forgeKeys,
  ...feedKeys(repositoryField),
});

export type GithubOptions = ValueOf<typeof schema>;
