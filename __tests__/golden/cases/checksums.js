export const config = { files: ['dist/*'], formats: { checksums: null } };

export const files = (version) => ({
  [`dist/tides-${version}.txt`]: `Manual of ${version}\n`,
  'dist/Tide tables.csv': 'high,low\n',
});
