import { section } from '../../documents/fields/collections.js';
import { repositoryKeys } from '../shared/linux-packages/repository/keys.js';

export const schema = section(
  repositoryKeys('apt', 'The folder of `InRelease`, `Packages` and `NAME.sources`.'),
);
