import type { Unreadable } from '../../destinations/unreadable.js';
import { type Findings, warning } from '../../io/findings.js';
import type { OnConflict } from '../../release/release.js';

/** Whether an asset of the right size, which cannot be downloaded, counts as ours. */
export type SizeCheck = (unreadable: Unreadable, justSent: boolean) => boolean;

/** An earlier run's file is trusted only where it cannot be sent again. Either way the user is told. */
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
