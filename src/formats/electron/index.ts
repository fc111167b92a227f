import type { Format } from '../contract.js';
import { feedsOfChannels } from './channels.js';
import { arrangedGlob } from './names.js';
import { type ElectronOptions, schema } from './schema.js';

export const electron: Format<ElectronOptions> = {
  key: 'electron',
  description: 'The files that electron-updater reads: `latest.yml` and its siblings.',
  schema,
  feeds: feedsOfChannels,
  arrange: async (options, input) => (await import('./arrange/arrange.js')).arrange(options, input),
  arrangedGlob,
  algorithms: () => ['sha512'],
  writer: () => import('./write/write.js'),
  reader: () => import('./read.js'),
};
