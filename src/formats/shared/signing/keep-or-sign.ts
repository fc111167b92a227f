import type { Findings } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import { type MissingKey, missingKey } from '../../../release/keys.js';

export interface SigningSteps<Item, Signature> {
  /**
   * Returns an existing signature that still holds for the item, so that a rerun needs no key and
   * changes nothing.
   */
  keep(item: Item): Promise<Signature | undefined>;
  /** Signs the item. Returns undefined if the private key is not set. */
  sign(item: Item): Promise<Signature | undefined>;
  /** Describes the missing key. This is called only if an item is left unsigned. */
  missing(): Omit<MissingKey, 'subject'> & { readonly variable: string };
}

/**
 * Keeps each item's existing signature, or else signs the item. The items that are left unsigned
 * get one finding.
 */
export async function keepOrSign<Item extends { readonly name: string }, Signature>(
  items: readonly Item[],
  steps: SigningSteps<Item, Signature>,
  findings: Findings,
): Promise<Map<Item, Signature>> {
  const signatures = new Map<Item, Signature>();
  const unsigned: string[] = [];
  for (const item of items) {
    await findings.attempt(async () => {
      const signature = (await steps.keep(item)) ?? (await steps.sign(item));
      if (signature === undefined) unsigned.push(item.name);
      else signatures.set(item, signature);
    });
  }
  if (unsigned.length > 0) {
    const { variable, ...details } = steps.missing();
    const subject = `${unsigned.length > 1 ? 'Each of ' : ''}${listOf(unsigned)}`;
    findings.add(missingKey(variable, { ...details, subject }));
  }
  return signatures;
}
