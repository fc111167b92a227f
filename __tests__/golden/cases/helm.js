export const config = {
  files: [{ id: 'chart', path: 'dist', pack: 'tar.gz', folder: 'tides', name: 'tides-{version}' }],
  formats: { helm: { only: 'chart' } },
};

export const files = (version) => ({
  'dist/Chart.yaml': `apiVersion: v2\nname: tides\nversion: ${version}\nappVersion: "1.10"\ndescription: "Tides: high & low"\nkeywords: [sea]\n`,
  'dist/values.yaml': 'port: Brest\n',
});
