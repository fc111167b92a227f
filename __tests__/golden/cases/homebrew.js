import { programsFor } from '../projects.js';

export const config = {
  files: [{ path: 'dist/*/tides', pack: 'auto' }],
  formats: {
    homebrew: {
      description: 'Prints "tide" tables #{{here}}',
      homepage: 'https://example.org',
      license: 'MIT',
    },
  },
};

export const files = (version) =>
  programsFor(version, ['macos-arm64', 'macos-x86_64', 'linux-arm64', 'linux-x86_64']);
