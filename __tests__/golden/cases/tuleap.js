export const config = {
  files: [
    { path: 'dist/tides.sh', id: 'script', name: 'tides-{version}.sh', os: 'linux', arch: 'arm64' },
    { path: 'dist/manual.txt', description: 'How to read <tables> & charts.' },
  ],
  formats: {
    tuleap: {
      feed: 'import',
      user: 'releases',
      project: { 'full-name': 'Tide tables', access: 'public' },
      files: [{ file: 'script', filetype: 'text' }],
      links: [{ name: 'Home page', url: 'https://example.org/tides' }],
    },
  },
};

export const files = (version) => ({
  'dist/tides.sh': `echo ${version}\n`,
  'dist/manual.txt': 'Manual\n',
});
