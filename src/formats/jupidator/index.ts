import type { Format } from '../contract.js';
import { releaseNumber } from './number.js';
import { type JupidatorOptions, schema } from './schema.js';

export const jupidator: Format<JupidatorOptions> = {
  key: 'jupidator',
  description: 'A Jupidator updatelist, and the payloads that it names.',
  schema,
  feeds: (options) => [{ path: options.feed, place: options.at('feed') }],
  releaseNumber: (options, { version }) => releaseNumber(options, version),
  openInputs: async (options, workspace) =>
    (await import('./write/application.js')).findApplication(options, workspace),
  review: async (options) => (await import('./write/advice.js')).review(options),
  writer: () => import('./write/write.js'),
  reader: () => import('./read.js'),
};
