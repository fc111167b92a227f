export const config = {
  formats: {
    sugar: [
      {
        name: 'lessons-{version}.xo',
        entries: [
          { entry: 'dist/moon.txt', title: 'The moon, 100% full', description: '# Goal\nLook.\n' },
        ],
      },
      {
        name: 'library-{version}.xo',
        folder: 'dist/library',
        bundle: { entry: 'index.html', title: 'Library {version}' },
      },
      { name: 'moon-{version}.xoj', entries: [{ entry: 'dist/moon.txt', title: 'The moon' }] },
    ],
  },
};

export const files = (version) => ({
  'dist/moon.txt': `Lesson ${version}\n`,
  'dist/library/index.html': '<h1>Tides</h1>\n',
});
