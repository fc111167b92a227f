import type { Format } from '../contract.js';
import { feedsOfChannels } from './channels.js';
import { type ElectronOptions, schema } from './schema.js';

export const electron: Format<ElectronOptions> = {
  key: 'electron',
  description: 'The files that electron-updater reads: `latest.yml` and its siblings.',
  schema,
  secrets: [],
  usualFileNames: { feed: /^(latest|beta|alpha)(-(mac|linux.*))?\.yml$/i, anyNameIn: 'yaml' },
  outputs: (options, release) => ({
    feeds: feedsOfChannels(options, release),
    digests: ['sha512'],
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
