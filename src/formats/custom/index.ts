import { ALGORITHMS } from '../../io/digests.js';
import type { Format } from '../contract.js';
import { uses } from './config/template.js';
import { type CustomOptions, fieldsOf, schema } from './schema.js';

export const custom: Format<CustomOptions> = {
  key: 'custom',
  description: 'A list of changes to JSON, YAML or XML feeds of any other kind.',
  schema,
  secrets: [],
  usualFileNames: {},
  outputs: ({ changes }) => ({
    feeds: changes
      .filter((change) => changes.find((it) => it.feed === change.feed) === change)
      .map((it) => ({ path: it.feed, place: it.at('feed'), attach: 'on request' })),
    digests: ALGORITHMS.filter((name) =>
      changes.flatMap(fieldsOf).some((it) => uses(it.value, [name])),
    ),
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
