import { programsFor } from '../projects.js';

export const config = {
  files: [
    { path: 'dist/*/tides{,.exe}', pack: 'auto', include: ['LICENSE', 'doc/*.1'] },
    { path: 'data', pack: 'tar.gz', name: 'data-{version}', folder: 'data' },
    { path: 'data', pack: 'zip', name: 'data-{version}' },
  ],
};

export const files = (version) => ({
  ...programsFor(version, ['linux-x86_64', 'macos-arm64', 'windows-x86_64']),
  LICENSE: 'Terms\n',
  'doc/tides.1': '.TH TIDES 1\n',
  // With "data/" before it, this name has 101 characters: one more than a ustar header holds.
  [`data/${'n'.repeat(96)}`]: 'long',
  'data/Køge.csv': 'high,low\n',
  // This file spans several of the blocks that are compressed side by side.
  'data/levels': Buffer.alloc(2_500_000, Array.from({ length: 9000 }, (_, n) => n * n).join()),
});
