import { error, type Finding } from '../../io/findings.js';
import { optional, required, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { matching, text, url } from '../../io/schema/scalars.js';
import type { Asset } from '../../release/release.js';
import { tuleapNameFault, tuleapNameKey } from '../../release/tuleap-limits.js';
import type { Destination } from '../contract.js';
import { serverKeys } from '../forge-keys.js';

const schema = section({
  url: required(url, "The server's address, without `/api`."),
  project: required(
    matching(/^[\w.-]+$/, "the project's short name, as in /projects/NAME"),
    "The project's short name.",
  ),
  package: optional(text, 'The package that gets the release. Default: `name`.'),
  ...serverKeys,
});

export type TuleapOptions = ValueOf<typeof schema>;

function* checkNames(assets: readonly Asset[]): Iterable<Finding> {
  for (const { name, place } of assets) {
    const fault = tuleapNameFault(name);
    if (!fault) continue;
    const message = `Tuleap refuses the name ${name}, which ${fault}.`;
    yield error(message, 'Rename the file, or give its entry a name.', place);
  }
}

export const tuleap: Destination<TuleapOptions> = {
  key: 'tuleap',
  description: "A package in a Tuleap project's Files service.",
  schema,
  locate(options, job) {
    const label = `Tuleap ${options.project}/${options.package ?? job.name}`;
    return {
      label,
      page: {},
      storedName: (name) => name,
      nameKey: tuleapNameKey,
      check: checkNames,
      connect: async (access) => (await import('./store.js')).connect(label, options, job, access),
    };
  },
};
