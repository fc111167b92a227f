import type { Connection } from '../../destinations/connection.js';
import { type Findings, warning } from '../../io/findings.js';
import { decideLatest, leavesLatestWith } from '../../release/decisions.js';
import { isPrereleaseTag } from '../../release/version.js';
import type { Settings } from '../plan/settings.js';
import type { WriteLog } from '../write-log.js';

/**
 * Here `releases` must show the release as withdrawn. The other steps of an undo see it as it was
 * before.
 */
export type UnmarkInput = Settings & Pick<Connection, 'releases' | 'withdrawal' | 'forge'>;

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
  const { project, destination, releases, withdrawal, forge } = input;
  const release = withdrawal.kind === 'mark' ? await releases.find([]) : undefined;
  if (withdrawal.kind !== 'mark' || !release?.withdrawn) return;
  const prerelease = release.withdrawn.prerelease ?? isPrereleaseTag(project.tag, project.name);
  const holder = await forge?.latestRelease();
  const latest =
    release.public &&
    !(holder && leavesLatestWith(project, holder.tag)) &&
    decideLatest(project, prerelease, destination.details.latest, await releases.listPublished())
      .value;
  writeLog.changing(['the mark as withdrawn', ...(latest && forge ? ['Latest'] : [])]);
  await withdrawal.unmark(release, { latest });
}
