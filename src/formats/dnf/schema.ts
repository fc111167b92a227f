import { section } from '../../documents/fields/collections.js';
import { repositoryKeys } from '../shared/linux-packages/repository/keys.js';

export const schema = section(repositoryKeys('.', 'The folder of `repodata/` and `NAME.repo`.'));
