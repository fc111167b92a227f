import { required, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { matching, url } from '../../io/schema/scalars.js';
import type { Destination } from '../contract.js';
import { serverKeys } from '../forge-keys.js';

const schema = section({
  url: required(url, "The server's address up to `/p/`, with `/index.php` if its pages have that."),
  project: required(
    matching(/^[\w-]+$/, "the project's short name, as in /p/NAME/"),
    "The project's short name.",
  ),
  ...serverKeys,
});

export type IndeferoOptions = ValueOf<typeof schema>;

/** A server on MySQL ignores letter case in names. */
export const nameKey = (name: string): string => name.toLowerCase();

export const indefero: Destination<IndeferoOptions> = {
  key: 'indefero',
  description: 'The downloads of an InDefero project.',
  schema,
  locate(options, job) {
    const label = `InDefero ${options.project}`;
    return {
      label,
      page: {},
      storedName: (name) => name,
      nameKey,
      // The rules are those of the archive, which is packed and checked before the first write.
      check: () => [],
      connect: async (access) => (await import('./store.js')).connect(label, options, job, access),
    };
  },
};
