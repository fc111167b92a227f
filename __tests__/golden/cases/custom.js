const entry = { version: '{version}', url: '{url}', size: '{size}', sha256: '{sha256}' };

export const config = {
  files: ['dist/*'],
  formats: {
    custom: [
      {
        feed: 'releases.json',
        list: ['releases'],
        entry: { ...entry, notes: '{notes}' },
        set: [{ at: ['latest'], to: '{version}' }],
      },
      { feed: 'releases.yml', list: ['releases'], entry },
      { feed: 'releases.xml', list: ['releases', 'release'], entry },
    ],
  },
};

export const files = (version) => ({
  'releases.json': '{\n\t"releases": []\n}\n',
  'releases.yml': '# All releases.\nreleases: []\n',
  'releases.xml': '<releases>\n</releases>\n',
  'dist/tides.lua': `return "${version}"\n`,
});
