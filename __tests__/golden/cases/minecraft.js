export const config = {
  files: ['dist/*'],
  formats: {
    minecraft: {
      feed: 'repo',
      'game-versions': ['1.5.1', '1.10'],
      description: 'Adds tides: high & low.',
      maintainers: ['Acme <dev@example.org>'],
      license: 'MIT',
    },
  },
};

export const files = (version) => ({
  'dist/tides.cfg': `version=${version}\n`,
  'dist/en_US.lang': 'tide=Tide\n',
});
