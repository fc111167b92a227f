import type { Format } from '../contract.js';
import { KEY_VARIABLE, schema, type SparkleOptions } from './schema.js';

export const sparkle: Format<SparkleOptions> = {
  key: 'sparkle',
  description: 'A signed appcast for Sparkle and WinSparkle.',
  schema,
  takesList: true,
  secrets: [KEY_VARIABLE],
  usualFileNames: { feed: /^appcast.*\.xml$/i, anyNameIn: 'xml' },
  outputs: (options) => ({ feeds: [{ path: options.feed, place: options.at('feed') }] }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
