import { preset, section } from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import { innerPathField } from '../../documents/fields/scalars.js';
import { onlyKey } from '../../release/file-entry.js';

const indexPath = refine(innerPathField, (path, place) => {
  if (`/${path}`.endsWith('/index.yaml')) return path;
  throw badValue(
    place,
    'Helm fetches no file but index.yaml.',
    'Write a path such as charts/index.yaml.',
  );
});

export const schema = section({
  feed: preset(
    indexPath,
    'index.yaml',
    "The index's path. Its folder is the repository that users add.",
  ),
  only: onlyKey,
});

export type HelmOptions = ValueOf<typeof schema>;
