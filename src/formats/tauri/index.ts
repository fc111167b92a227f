import type { Format } from '../contract.js';
import { KEY_VARIABLE, PASSWORD_VARIABLE, schema, type TauriOptions } from './schema.js';

export const tauri: Format<TauriOptions> = {
  key: 'tauri',
  description: "The `latest.json` that Tauri's updater reads, with its signatures.",
  schema,
  secrets: [KEY_VARIABLE, PASSWORD_VARIABLE],
  usualFileNames: { feed: /^latest\.json$/i, anyNameIn: 'json' },
  outputs: (options) => ({
    feeds: [{ path: options.feed, place: options.at('feed'), oneVersion: true }],
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
