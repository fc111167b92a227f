import type { Format } from '../contract.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import {
  EXTENSIONS,
  MINISIGN_VARIABLES,
  schema,
  SIGNATURE_NAME,
  type SignatureOptions,
} from './schema.js';

export const signatures: Format<SignatureOptions> = {
  key: 'signatures',
  description: 'A minisign or OpenPGP signature of the checksum file, or of every asset.',
  schema,
  secrets: [...Object.values(MINISIGN_VARIABLES), ...Object.values(OPENPGP_VARIABLES)],
  usualFileNames: { document: SIGNATURE_NAME },
  outputs: (options) => ({
    requiredFormats: ['checksums'],
    ...(options.all && { assetPattern: new RegExp(`\\${EXTENSIONS[options.with]}$`) }),
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
