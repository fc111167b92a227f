import { config as deb } from './deb.js';

export { files } from './deb.js';

export const config = { ...deb, formats: { rpm: deb.formats.deb } };
