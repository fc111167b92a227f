import { optional, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { url } from '../../documents/fields/scalars.js';
import { feedKeys } from '../forge/feed-keys.js';
import { draftKeys, forgeKeys, repositoryField } from '../forge/keys.js';

export const schema = section({
  url: optional(url, "The server's address. Default: the job's own, on Gitea or Forgejo."),
  repository: optional(repositoryField, "`owner/name`. Default: the job's own."),
  ...draftKeys,
  ...forgeKeys,
  ...feedKeys(repositoryField),
});

export type GiteaOptions = ValueOf<typeof schema>;
