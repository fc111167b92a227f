import type { Format } from '../contract.js';
import { schema, type SparkleOptions } from './schema.js';

export const sparkle: Format<SparkleOptions> = {
  key: 'sparkle',
  description: 'A signed appcast for Sparkle and WinSparkle.',
  schema,
  feeds: (options) => [{ path: options.feed, place: options.at('feed') }],
  writer: () => import('./write/write.js'),
  reader: () => import('./read.js'),
};
