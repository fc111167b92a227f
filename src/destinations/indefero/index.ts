import type { DestinationType } from '../contract.js';
import { type IndeferoOptions, nameKey, schema } from './schema.js';

export const indefero: DestinationType<IndeferoOptions> = {
  key: 'indefero',
  description: 'The downloads of an InDefero project.',
  schema,
  secrets: ['INDEFERO_PASSWORD'],
  settingVariables: ['INDEFERO_LOGIN'],
  locate(options, job) {
    const label = `InDefero ${options.project}`;
    return {
      label,
      options,
      features: { drafts: false, rollingReleases: false, rewritesNames: false, latest: 'none' },
      details: {},
      storedName: (name) => name,
      nameKey,
      // InDefero's limits are checked by the `indefero` format, when `preflight` packs the upload
      // archive.
      check: () => [],
      connect: async (access) =>
        (await import(/* webpackChunkName: "on-demand" */ './client.js')).connect(
          label,
          options,
          job,
          access,
        ),
    };
  },
};
