export const config = {
  files: [
    {
      path: 'dist/manual.txt',
      name: 'tides-{version}.txt',
      summary: 'The <manual> & more',
      replaces: 'tides-{previous}.txt',
    },
    { path: 'dist/tides.sh', name: 'tides-{version}.sh', os: 'linux' },
  ],
  formats: { indefero: null },
};

export const files = (version) => ({
  'dist/manual.txt': `Manual of ${version}\n`,
  'dist/tides.sh': `echo ${version}\n`,
});
