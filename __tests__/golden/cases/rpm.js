import { programsFor } from '../projects.js';

export const config = {
  description: 'Prints tide tables\n\nPackage: not a field',
  license: 'MIT',
  maintainer: 'Tides <tides@example.org>',
  files: [{ path: 'dist/*/tides', pack: 'auto' }],
  formats: {
    rpm: {
      contents: [
        { from: 'tides.1', to: '/usr/share/man/man1/' },
        { from: 'tides.conf', to: '/etc/tides/', mode: '640' },
      ],
      depends: ['tzdata >= 2024', 'curl | wget'],
      scripts: { postinstall: 'post.sh' },
    },
  },
};

export const files = (version) => ({
  ...programsFor(version, ['macos-arm64', 'linux-arm64', 'linux-x86_64']),
  LICENSE: 'Use it freely.\n',
  'tides.1': '.TH TIDES 1\n',
  'tides.conf': 'port = Køge\n',
  'post.sh': 'echo installed\n',
});
