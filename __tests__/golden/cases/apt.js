import { config as packages } from './deb.js';

export { files } from './deb.js';

export const config = { ...packages, formats: { ...packages.formats, apt: null } };
