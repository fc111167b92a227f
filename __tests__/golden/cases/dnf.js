import { config as packages } from './rpm.js';

export { files } from './rpm.js';

export const config = {
  ...packages,
  formats: { rpm: { ...packages.formats.rpm, sign: false }, dnf: null },
};
