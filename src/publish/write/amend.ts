import type { StoredRelease } from '../../destinations/contract.js';
import { RetryableError } from '../../io/http/retryable.js';
import type { Changes } from '../compare/changes.js';
import { describeEdits, displayNameChanges, findEdits } from '../compare/details.js';
import { isOvertaken } from '../compare/rolling.js';
import type { PublishContext } from '../context.js';

/**
 * Makes all changes to a release other than uploads: removes obsolete assets, sets display names, moves a rolling tag,
 * and edits the title, notes and flags.
 */
export async function amendRelease(
  context: PublishContext,
  release: StoredRelease,
  { details, rolling, assets }: Changes,
): Promise<void> {
  const { client, writeLog } = context;
  for (const asset of rolling.obsolete) {
    writeLog.removing(asset.name);
    await client.unlink?.(asset.name);
    await client.remove(release, asset);
  }
  for (const [stored, displayName] of displayNameChanges(context, release, assets)) {
    writeLog.changing(['display names']);
    await client.setDisplayName?.(stored, displayName);
  }
  // The tag is moved before the notes are edited, because generated notes list the changes up to the tag.
  if (rolling.moveTo !== undefined) {
    if (await isOvertaken(context)) throw new RetryableError('A newer run has moved the tag', 0);
    writeLog.changing(['the tag']);
    await client.gitTag?.move?.(rolling.moveTo);
  }
  const edits = await findEdits(context, release, details);
  if (Object.keys(edits).length === 0) return;
  writeLog.changing(describeEdits(edits));
  await client.edit?.(release, edits);
}
