import { configRules } from '../../documents/fields/field.js';
import type { Format } from '../contract.js';
import { schema, type SignatureOptions } from './schema.js';

export const signatures: Format<SignatureOptions> = {
  key: 'signatures',
  description: 'A minisign or OpenPGP signature of the checksum file, or of every asset.',
  schema,
  needs: 'checksums',
  async review(options, _, workspace) {
    (await (await import('./schemes.js')).openScheme(options, workspace)).close();
    if (!options.only || options.all) return [];
    const message = 'only has no effect, since just the checksum file is signed.';
    return [configRules.finding('value', options.at('only'), message, 'Add all: true.')];
  },
  writer: () => import('./write.js'),
  reader: () => import('./lint.js'),
};
