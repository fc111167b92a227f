import { config as withFeed } from './tuleap.js';

export { files } from './tuleap.js';

export const config = { ...withFeed, formats: { tuleap: { user: 'releases' } } };
