import { programsFor } from '../projects.js';

export const config = {
  files: [{ path: 'dist/*/tides{,.exe}', pack: 'auto' }],
  formats: { 'install-script': null },
};

export const files = (version) =>
  programsFor(version, ['macos-arm64', 'linux-x86_64', 'windows-x86_64']);
