import { programsFor } from '../projects.js';

export const config = {
  files: [{ path: 'dist/*/tides.exe', pack: 'auto', folder: '{name}-{version}' }],
  formats: {
    scoop: { description: 'Prints "tide" tables', homepage: 'https://example.org', license: 'MIT' },
  },
};

export const files = (version) => programsFor(version, ['windows-x86_64', 'windows-arm64']);
