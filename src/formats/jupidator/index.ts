import type { Format } from '../contract.js';
import { releaseNumber } from './number.js';
import { type JupidatorOptions, schema } from './schema.js';

export const jupidator: Format<JupidatorOptions> = {
  key: 'jupidator',
  description: 'A Jupidator updatelist, and the payloads that it names.',
  schema,
  secrets: [],
  usualFileNames: { feed: /^update\.xml$/i, anyNameIn: 'xml' },
  outputs: (options, { version }) => ({
    feeds: [{ path: options.feed, place: options.at('feed') }],
    releaseNumber: () => releaseNumber(options, version),
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
