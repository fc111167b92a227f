import type { Content } from '../../../../io/content.js';
import { type Finding, startOf, UserError, userError } from '../../../../io/findings.js';
import type { RuleSet } from '../../../../io/rules.js';
import type { ConfigContext } from '../../../contract.js';
import type { RepositoryOptions } from './keys.js';
import { configuredKey, Keyrings, type Signed } from './signer.js';

export interface PublishedSignature {
  /** Names the signed file in messages. */
  readonly label: string;
  readonly signed: Signed;
  /** The public key that the repository gives its users. */
  readonly key: Content | undefined;
}

/** Stops `verify` at a bad signature, since a client would then fetch nothing else either. */
export async function assertSigned(
  { label, signed, key }: PublishedSignature,
  rules: RuleSet<'signature'>,
  options: RepositoryOptions | undefined,
  config: ConfigContext | undefined,
): Promise<void> {
  const place = startOf(label);
  const configured = options && config && (await configuredKey(options, config.workspace));
  if (!key && !configured) {
    const message = 'The repository has no public key to check this file with.';
    throw userError(message, 'Set public-key for this format in the config.', place);
  }
  const fault = await Keyrings.use(place, (it) => it.fault(signed, key, configured?.content));
  if (fault) throw new UserError(rules.finding('signature', place, `This file ${fault}.`));
}

export function stopAt(faults: readonly Finding[]): void {
  const errors = faults.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors);
}
