import { error, type Finding, type Place, warning } from '../io/findings.js';

/** Reads one of the variables in a format's `secrets`. Returns undefined on a pull request. */
export type Keys = (variable: string) => string | undefined;

export interface MissingKey {
  /** What needs the signature, such as a file's name. */
  readonly subject: string;
  readonly place: Place;
  readonly publishes: boolean;
  /** A signature is already published, and would be kept if a public key could prove it. */
  readonly unchecked?: boolean;
  /** A sentence that names another way to get the signature. */
  readonly alternative?: string;
}

/** `publish` refuses to go on without a key. `build` and a dry run only say so. */
export function missingKey(
  variable: string,
  { subject, place, publishes, unchecked, alternative }: MissingKey,
): Finding {
  const remedy = `Set it from a secret of your CI system; Waybill reads no key on a pull request.${
    unchecked ? ' Or set public-key, so that the published signature can be checked and kept.' : ''
  }${alternative ? ` ${alternative}` : ''}`;
  return publishes
    ? error(`${subject} cannot be signed, since ${variable} is not set.`, remedy, place)
    : warning(`${subject} is left unsigned, since ${variable} is not set.`, remedy, place);
}
