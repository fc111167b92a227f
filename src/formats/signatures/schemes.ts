import type { Workspace } from '../../io/workspace.js';
import { openPublicKeyFile, type PublicKeyFile } from '../shared/signing/public-key.js';
import { gpgScheme } from './gpg.js';
import { minisignScheme } from './minisign.js';
import type { SignatureOptions } from './schema.js';
import type { Scheme } from './scheme.js';

const MINISIGN_KEY = /^RW[\w+/]{54}$/;

/**
 * Reads the public key and prepares the signature scheme, without starting gpg yet. The caller must
 * close the result.
 */
export async function openScheme(options: SignatureOptions, workspace: Workspace): Promise<Scheme> {
  const file = await readPublicKey(options, workspace);
  return (options.with === 'gpg' ? gpgScheme : minisignScheme)(file, options.at('with'));
}

async function readPublicKey(
  options: SignatureOptions,
  workspace: Workspace,
): Promise<PublicKeyFile | undefined> {
  const [given, place] = [options['public-key'], options.at('public-key')];
  if (given === undefined) return undefined;
  if (MINISIGN_KEY.test(given)) return { label: 'public-key', bytes: Buffer.from(given), place };
  return openPublicKeyFile(given, place, workspace);
}
