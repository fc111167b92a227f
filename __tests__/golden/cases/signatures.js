import { minisignKeys } from '../../formats/signatures/keys.js';

const keys = minisignKeys(undefined, { seedByte: 7 });

export const env = { MINISIGN_SECRET_KEY: keys.secret };

export const config = {
  files: ['dist/*'],
  formats: { checksums: null, signatures: { all: true, 'public-key': 'minisign.pub' } },
};

export const files = (version) => ({
  'minisign.pub': keys.public,
  'dist/tides.sh': `echo ${version}\n`,
});
