import { error, type Finding } from '../../io/findings.js';
import type { Asset } from '../../release/release.js';
import { tuleapNameFault, tuleapNameKey } from '../../services/tuleap.js';
import type { DestinationType } from '../contract.js';
import { schema, type TuleapOptions } from './schema.js';

function* checkNames(assets: readonly Asset[]): Iterable<Finding> {
  for (const { name, place } of assets) {
    const fault = tuleapNameFault(name);
    if (!fault) continue;
    const message = `Tuleap refuses the name ${name}, which ${fault}.`;
    yield error(message, 'Rename the file, or give its entry a name.', place);
  }
}

export const tuleap: DestinationType<TuleapOptions> = {
  key: 'tuleap',
  description: "A package in a Tuleap project's Files service.",
  schema,
  secrets: ['TULEAP_ACCESS_KEY'],
  locate(options, job) {
    const label = `Tuleap ${options.project}/${options.package ?? job.name}`;
    return {
      label,
      options,
      features: { drafts: false, rollingReleases: false, rewritesNames: false, latest: 'none' },
      details: {},
      storedName: (name) => name,
      nameKey: tuleapNameKey,
      check: checkNames,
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
