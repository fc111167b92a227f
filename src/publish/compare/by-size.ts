import type { Unreadable } from '../../destinations/unreadable.js';
import { type Findings, warning } from '../../io/findings.js';
import type { OnConflict } from '../../release/release.js';

/** Decides whether an asset that has the right size but cannot be downloaded is assumed to have the right bytes. */
export type SizeCheck = (unreadable: Unreadable, justSent: boolean) => boolean;

/**
 * Trusts the size of a file that was just uploaded, or of a published file that may not be replaced. Any other file is
 * uploaded again. The user gets a warning in each case.
 */
export function sizeCheck(onConflict: OnConflict, findings: Findings): SizeCheck {
  return ({ label, inDraft, remedy }, justSent) => {
    const trusted = justSent || (!inDraft && onConflict !== 'replace');
    const outcome = justSent
      ? 'uploads are checked by size alone'
      : trusted
        ? 'published files are compared by size alone. If the build has changed, they may differ from these'
        : 'those that are already there cannot be compared, and are sent again';
    findings.add(warning(`${label} does not let the token download files, so ${outcome}.`, remedy));
    return trusted;
  };
}
