import { Content } from '../../../../io/content.js';
import { type Finding, type Place, userError, warning } from '../../../../io/findings.js';
import type { Workspace } from '../../../../io/workspace.js';
import { missingKey } from '../../../../release/keys.js';
import type { BuildInput } from '../../../contract.js';
import { OPENPGP_VARIABLES } from '../../openpgp-variables.js';
import { GpgHome } from '../../signing/gpg-home.js';
import {
  clearsignedFault,
  gpgFault,
  importPublicKeys,
  importSecretKey,
  signWithGpg,
} from '../../signing/gpg.js';
import {
  noOpenPgpKey,
  openPublicKeyFile,
  otherKey,
  readOpenPgpKey,
} from '../../signing/public-key.js';
import type { RepositoryOptions } from './keys.js';

const { keyVariable, passwordVariable } = OPENPGP_VARIABLES;

type Form = 'detached' | 'clearsigned';

export interface Signed {
  readonly content: Content;
  /** A detached signature, or the whole clearsigned document. */
  readonly signature: Buffer;
  readonly form: Form;
}

/** The OpenPGP keys of one repository. gpg starts on first use, and `use` cleans up afterwards. */
export class Keyrings {
  readonly #homes: GpgHome[] = [];
  readonly #imported = new Map<string, ReturnType<Keyrings['importAnew']>>();

  private constructor(readonly place: Place) {}

  static async use<T>(place: Place, work: (keyrings: Keyrings) => Promise<T>): Promise<T> {
    const keyrings = new Keyrings(place);
    try {
      return await work(keyrings);
    } finally {
      for (const home of keyrings.#homes) home.close();
    }
  }

  newHome(): GpgHome {
    const home = new GpgHome(this.place);
    this.#homes.push(home);
    return home;
  }

  /**
   * Imports a public key into its own GnuPG home folder, so that gpg cannot merge it with another
   * copy that has more subkeys.
   */
  async import(key: Content) {
    const id = await key.digest('sha256');
    const imported = this.#imported.get(id) ?? this.importAnew(key);
    this.#imported.set(id, imported);
    return imported;
  }

  private async importAnew(key: Content) {
    const home = this.newHome();
    return { home, keys: await importPublicKeys(home, key) };
  }

  /**
   * Returns undefined if the signature is good under each given key, or else a phrase to follow the
   * file's name.
   */
  async fault({ content, signature, form }: Signed, ...publicKeys: (Content | undefined)[]) {
    for (const key of publicKeys.filter((it) => it !== undefined)) {
      const { home, keys } = await this.import(key);
      if (keys.length === 0) return 'cannot be checked, since its public key is damaged';
      const check = form === 'detached' ? gpgFault : clearsignedFault;
      const fault = await check(home, content, signature, keys);
      if (fault) return fault;
    }
    return undefined;
  }
}

export async function configuredKey(options: RepositoryOptions, workspace: Workspace) {
  const path = options['public-key'];
  if (path === undefined) return undefined;
  const file = await openPublicKeyFile(path, options.at('public-key'), workspace);
  return { file, content: readOpenPgpKey(file) };
}

/** Reads the public key, which throws if the key is unusable. The schema checks everything else. */
export async function checkConfig(
  options: RepositoryOptions,
  _files: unknown,
  workspace: Workspace,
): Promise<Finding[]> {
  await configuredKey(options, workspace);
  return [];
}

export type SigningInput = Pick<
  BuildInput<RepositoryOptions>,
  'options' | 'workspace' | 'keys' | 'publishes' | 'findings'
>;

/** Whether a published signature is good under the key that users have, and under the config's. */
export async function stillHolds(
  keyrings: Keyrings,
  signed: Signed | undefined,
  publishedKey: Content | undefined,
  { options, workspace }: SigningInput,
): Promise<boolean> {
  if (!signed || !publishedKey) return false;
  const configured = await configuredKey(options, workspace);
  return (await keyrings.fault(signed, publishedKey, configured?.content)) === undefined;
}

/**
 * Signs a repository's InRelease or repomd.xml, and returns the signature with the armoured public
 * key to publish. If the private key is not set, this adds a finding about `name` and returns
 * undefined.
 */
export async function signRepository(
  keyrings: Keyrings,
  { name, content, form, time }: { name: string; content: Content; form: Form; time: Date },
  publishedKey: Content | undefined,
  { options, workspace, keys, publishes, findings }: SigningInput,
): Promise<{ signature: Content; key: Content } | undefined> {
  const { place } = keyrings;
  const secret = keys(keyVariable);
  if (secret === undefined) {
    findings.add(missingKey(keyVariable, { subject: name, place, publishes }));
    return undefined;
  }
  const configured = await configuredKey(options, workspace);
  const known = configured && (await keyrings.import(configured.content));
  if (configured && known?.keys.length === 0) throw noOpenPgpKey(configured.file);
  const home = keyrings.newHome();
  const own = await importSecretKey(home, secret, known?.keys);
  const holdsOwn = async (key: Content) =>
    (await keyrings.import(key)).keys.some(({ fingerprint }) => fingerprint === own.fingerprint);
  if (configured && !(await holdsOwn(configured.content)))
    throw otherKey(keyVariable, own.fingerprint, configured.file);
  if (publishedKey && !(await holdsOwn(publishedKey))) {
    const message = `${keyVariable} holds the key ${own.fingerprint}, which the repository's users do not have, so their updates fail until they add the repository again.`;
    const remedy =
      'Set the key that signed it so far. To change keys on purpose, name the new one in public-key.';
    if (!configured) throw userError(message, remedy, place);
    findings.add(warning(message, 'Tell them to run the install command again.', place));
  }

  const signature = await signWithGpg(home, content, own, keys(passwordVariable), time, form);
  const exported = await (known
    ? known.home.run(['--armor', '--export'])
    : home.run(['--armor', '--export', own.fingerprint]));
  const key = Content.of(exported.output.replaceAll('\r\n', '\n'));
  // A key file that was exported before the signing subkey was made cannot check its signatures.
  const fault = await keyrings.fault({ content, signature: Buffer.from(signature), form }, key);
  if (fault)
    throw userError(
      `${name} ${fault}.`,
      'Export the public key again.',
      configured?.file.place ?? place,
    );
  return { signature: Content.of(signature), key };
}

/** Warns that a new signature will vouch for entries that no valid signature has covered so far. */
export const unsignedEntries = (label: string, place: Place): Finding =>
  warning(
    `${label} does not match a valid signature, and is now signed as it is.`,
    'If nobody has edited it or changed the key, find out who wrote it.',
    place,
  );
