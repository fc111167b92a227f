import { posix } from 'node:path';
import type { Format } from '../contract.js';
import { INDEX } from './layout.js';
import { type MinecraftOptions, schema } from './schema.js';

export const minecraft: Format<MinecraftOptions> = {
  key: 'minecraft',
  description:
    'A Minecraft package repository (draft 0.2d): an index and a tree for each game version.',
  schema,
  feeds: (options) =>
    options['game-versions'].map((version, i) => {
      const root = posix.join(options.feed, version);
      return { path: `${root}/${INDEX}`, root, place: options.at('game-versions', i) };
    }),
  algorithms: () => ['sha256'],
  openInputs: async (options, workspace) =>
    (await import('./write/scripts.js')).openOwnScripts(options, workspace),
  review: async (options, _files, workspace) =>
    (await import('./write/entry.js')).review(options, workspace),
  writer: () => import('./write/write.js'),
  reader: () => import('./read.js'),
};
