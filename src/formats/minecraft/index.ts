import { posix } from 'node:path';
import type { Format } from '../contract.js';
import { INDEX } from './layout.js';
import { type MinecraftOptions, schema } from './schema.js';

export const minecraft: Format<MinecraftOptions> = {
  key: 'minecraft',
  description:
    'A Minecraft package repository (draft 0.2d): an index and a tree for each game version.',
  schema,
  secrets: [],
  usualFileNames: { document: /^(packages|metadata)\.yml/, onlyInOwnTree: true },
  outputs: (options) => ({
    feeds: options['game-versions'].map((version, i) => {
      const root = posix.join(options.feed, version);
      return { path: `${root}/${INDEX}`, root, place: options.at('game-versions', i) };
    }),
    digests: ['sha256'],
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
