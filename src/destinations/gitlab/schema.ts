import { optional, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { matching, url } from '../../documents/fields/scalars.js';
import { feedKeys } from '../forge/feed-keys.js';
import { forgeKeys } from '../forge/keys.js';

const projectField = matching(
  /^(\d+|(?!(.*\/)?\.+(\/|$))[\w.-]+(\/[\w.-]+)+)$/,
  "it as group/name, or as the project's number",
);

export const schema = section({
  url: optional(url, "The server's address. Default: the job's own on GitLab, else gitlab.com."),
  project: optional(
    projectField,
    "`group/name`, with any subgroups, or the project's number. Default: the job's own.",
  ),
  ...forgeKeys,
  ...feedKeys(projectField),
});

export type GitlabOptions = ValueOf<typeof schema>;
