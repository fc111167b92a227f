import { type Findings, warning } from '../../io/findings.js';
import { latestAfterUndo, type UnmarkInput } from '../compare/latest-after-undo.js';
import type { WriteLog } from '../write-log.js';

/**
 * Says what a person must do at a destination where Waybill cannot undo a withdrawal. Returns true
 * if the release is hidden there, so that nothing else can be done.
 */
export async function isLeftToPerson(
  { project, destination, releases, withdrawal }: UnmarkInput,
  findings: Findings,
): Promise<boolean> {
  if (withdrawal.kind === 'mark') return false;
  const isHidden = withdrawal.kind === 'hide' && !(await releases.find([]));
  const message = `Waybill cannot put ${project.tag} back at ${destination.label}.`;
  if (isHidden || withdrawal.kind === 'by-hand')
    findings.add(warning(message, withdrawal.undoByHand));
  return isHidden;
}

/** Removes the mark of a withdrawn release, and makes it Latest if it is the highest stable one. */
export async function unmark(input: UnmarkInput, writeLog: WriteLog): Promise<void> {
  const { releases, withdrawal, forge } = input;
  const release = withdrawal.kind === 'mark' ? await releases.find([]) : undefined;
  if (withdrawal.kind !== 'mark' || !release?.withdrawn) return;
  const latest = (await latestAfterUndo(input, release))?.value ?? false;
  writeLog.changing(['the mark as withdrawn', ...(latest && forge ? ['Latest'] : [])]);
  await withdrawal.unmark(release, { latest });
}
