import { configRules } from '../../documents/fields/field.js';
import type { Finding } from '../../io/findings.js';
import type { Workspace } from '../../io/workspace.js';
import { selectFiles } from '../../release/files.js';
import type { AssetSigning } from '../contract.js';
import { EXTENSIONS, isSignatureName, type SignatureOptions } from './schema.js';
import { SIGNATURE_FILE_BYTES } from './scheme.js';
import { openScheme } from './schemes.js';

export * as reader from './lint.js';
export { build } from './write.js';

export async function checkConfig(
  options: SignatureOptions,
  _files: unknown,
  workspace: Workspace,
): Promise<Finding[]> {
  // Opening the scheme reads the public key, and throws if the key is unusable.
  (await openScheme(options, workspace)).close();
  if (!options.only || options.all) return [];
  const message = 'only has no effect, since just the checksum file is signed.';
  return [configRules.finding('value', options.at('only'), message, 'Add all: true.')];
}

export const assetSigning: AssetSigning<SignatureOptions> = {
  maxSignatureBytes: SIGNATURE_FILE_BYTES,
  signatureName: (assetName, options) => assetName + EXTENSIONS[options.with],
  signedAssets(published, options) {
    const files = options.all ? selectFiles(published.files, options.only) : [];
    const names = [...published.ofRequiredFormats, ...files.flatMap((it) => it.storedNames)];
    return {
      required: names.filter((name) => !isSignatureName(name)),
      // A signature beside a file that Waybill does not sign is the user's own, and may be by
      // another key.
      checked: options.all && !options.only ? published.all : names,
    };
  },
  openVerifier: openScheme,
};
