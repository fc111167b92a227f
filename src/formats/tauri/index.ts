import type { Format } from '../contract.js';
import { arrangedGlob } from './bundles.js';
import { schema, type TauriOptions } from './schema.js';

export const tauri: Format<TauriOptions> = {
  key: 'tauri',
  description: "The `latest.json` that Tauri's updater reads, with its signatures.",
  schema,
  feeds: (options) => [{ path: options.feed, place: options.at('feed'), oneVersion: true }],
  arrange: async (options, input) => (await import('./arrange.js')).arrange(options, input),
  arrangedGlob,
  async review(options, _files, workspace) {
    await (await import('./application.js')).readApplication(options, workspace);
    return [];
  },
  writer: () => import('./write.js'),
  reader: () => import('./read.js'),
};
