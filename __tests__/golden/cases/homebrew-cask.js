import { config as formula } from './homebrew.js';

export { files } from './sparkle.js';

export const config = {
  files: [{ path: 'dist/Tides.app', pack: 'zip', name: '{name}-{version}' }],
  formats: { homebrew: { ...formula.formats.homebrew, license: undefined, cask: true } },
};
