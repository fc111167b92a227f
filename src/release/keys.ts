import { error, type Finding, type Place, warning } from '../io/findings.js';

/** Reads one of the variables in a format's `secrets`. Returns undefined on a pull request. */
export type Keys = (variable: string) => string | undefined;

const SET_IT = 'Set it from a secret of your CI system; Waybill reads no key on a pull request.';

export interface MissingKey {
  /** Names the thing that needs a signature, such as a file. */
  readonly subject: string;
  readonly place: Place;
  readonly publishes: boolean;
  /**
   * True if a signature is already published, and could be kept if there were a public key to check
   * it with.
   */
  readonly unchecked?: boolean;
  /** A sentence that names another way to get the signature. */
  readonly alternative?: string;
}

/**
 * Reports a missing signing key. That is an error for `publish`, and a warning for `build` and a
 * dry run.
 */
export function missingKey(
  variable: string,
  { subject, place, publishes, unchecked, alternative }: MissingKey,
): Finding {
  const remedy = `${SET_IT}${
    unchecked ? ' Or set public-key, so that the published signature can be checked and kept.' : ''
  }${alternative ? ` ${alternative}` : ''}`;
  return publishes
    ? error(`${subject} cannot be signed, since ${variable} is not set.`, remedy, place)
    : warning(`${subject} is left unsigned, since ${variable} is not set.`, remedy, place);
}

/** Whether a finding is one that `missingKey` has made. */
export const isMissingKey = (finding: Finding): boolean => finding.remedy.startsWith(SET_IT);
