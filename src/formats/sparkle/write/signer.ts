import type { Content } from '../../../io/content.js';
import { startOf, userError, warning } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { missingKey } from '../../../release/keys.js';
import { decodeBase64, KEY_BYTES } from '../../shared/signing/ed25519.js';
import {
  type ExpandedKey,
  expandedKey,
  expandSeed,
  signStreamed,
  verifyStreamed,
} from '../../shared/signing/streamed-ed25519.js';
import { type Application, publicKeyOf } from '../application.js';
import { KEY_VARIABLE } from '../schema.js';
import type { Input as BuildInput } from './downloads.js';

type Input = Pick<BuildInput, 'options' | 'keys' | 'publishes' | 'findings'>;

/**
 * Signatures are cached, because a release is planned again for each destination and after each
 * lost race.
 */
const signatures = new WeakMap<Content, { publicKey: Buffer; signature: string }>();

/** The application's key pair. The private key is read only when something needs it. */
export class Signer {
  readonly #stated: { key: string; source: string } | undefined;
  #privateKey: ExpandedKey | undefined;

  constructor(
    private readonly input: Input,
    application: Application | undefined,
  ) {
    this.#stated = statedKey(input, application);
  }

  get publicKey(): Buffer | undefined {
    return this.#stated ? Buffer.from(this.#stated.key, 'base64') : this.#unlock()?.publicKey;
  }

  get canSign(): boolean {
    return this.#unlock() !== undefined;
  }

  /** Checks a signature. Returns undefined if there is no key to check it with. */
  async verifies(content: Content, signature: string): Promise<boolean | undefined> {
    const key = this.publicKey;
    return key && verifyStreamed(content, Buffer.from(signature, 'base64'), key);
  }

  /**
   * Signs a file. If the private key is not set, this reports the missing key and returns
   * undefined.
   */
  async sign(name: string, content: Content): Promise<string | undefined> {
    const key = this.#unlock();
    if (!key) {
      this.reportMissingKey(name, false);
      return undefined;
    }
    const known = signatures.get(content);
    if (known?.publicKey.equals(key.publicKey)) return known.signature;
    const signature = (await signStreamed(name, content, key)).toString('base64');
    signatures.set(content, { publicKey: key.publicKey, signature });
    return signature;
  }

  reportMissingKey(subject: string, unchecked: boolean): void {
    const { options, publishes, findings } = this.input;
    findings.add(missingKey(KEY_VARIABLE, { subject, place: options.at(), publishes, unchecked }));
  }

  #unlock(): ExpandedKey | undefined {
    const text = this.input.keys(KEY_VARIABLE)?.replace(/\s/g, '');
    if (this.#privateKey || text === undefined) return this.#privateKey;
    const refuse = (message: string, remedy: string) =>
      userError(`${KEY_VARIABLE} ${message}.`, remedy, this.input.options.at('public-key'));
    const exported = 'Set it to the content of the file that generate_keys -x writes.';
    const key = parsePrivateKey(text);
    if (!key) throw refuse('is not a private key, or is damaged', exported);
    const stated = this.#stated;
    if (text === stated?.key)
      throw refuse(`is the same as the public key in ${stated.source}`, exported);
    if (stated && !key.publicKey.equals(Buffer.from(stated.key, 'base64'))) {
      throw refuse(
        `belongs to the public key ${key.publicKey.toString('base64')}, but ${stated.source} has ${stated.key}, so the update would be rejected`,
        "Set it to the application's private key.",
      );
    }
    return (this.#privateKey = key);
  }
}

/**
 * Parses a private key. Sparkle 2.6 and later export the seed. Older versions export the seed's
 * hash followed by the public key.
 */
function parsePrivateKey(text: string): ExpandedKey | undefined {
  const bytes = decodeBase64(text);
  if (bytes?.length === KEY_BYTES) return expandSeed(bytes);
  if (bytes?.length !== 3 * KEY_BYTES) return undefined;
  const key = expandedKey(bytes.subarray(0, 2 * KEY_BYTES));
  return key.publicKey.equals(bytes.subarray(2 * KEY_BYTES)) ? key : undefined;
}

function statedKey({ options, findings }: Input, application: Application | undefined) {
  const configured = options['public-key'];
  const fallback = configured === undefined ? undefined : { key: configured, source: 'public-key' };
  if (!application) return fallback;
  const { label, info } = application;
  const [written, own] = [info.get('SUPublicEDKey'), publicKeyOf(application)];
  if (written === undefined) {
    const message = `${label} has no SUPublicEDKey, so this application cannot check the signatures of its updates.`;
    findings.add(warning(message, 'Add the key that generate_keys -p prints.', options.at()));
    return fallback;
  }
  if (own === undefined) {
    const remedy = 'Write the 44 characters that generate_keys -p prints.';
    throw userError('SUPublicEDKey is not an EdDSA public key.', remedy, startOf(label));
  }
  if ((configured ?? own) === own) return { key: own, source: label };
  throw userError(
    `This is not the application's key: ${label} has ${quote(own)}.`,
    "Correct the one that is wrong, or remove public-key to use the application's.",
    options.at('public-key'),
  );
}
