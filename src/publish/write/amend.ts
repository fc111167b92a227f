import type { AssetStore, ReleasePage, StoredRelease } from '../../destinations/connection.js';
import { RetryableError } from '../../io/http/retryable.js';
import type { Changes } from '../compare/changes.js';
import {
  describeEdits,
  type DetailsInput,
  displayNameChanges,
  findEdits,
} from '../compare/details.js';
import { isOvertaken } from '../compare/rolling.js';
import type { WriteLog } from '../write-log.js';

export interface AmendInput extends DetailsInput {
  readonly assetStore: AssetStore;
  readonly page?: ReleasePage;
  readonly writeLog: WriteLog;
}

/**
 * Makes all changes to a release other than uploads: removes obsolete assets, sets display names,
 * moves a rolling tag, and edits the title, notes and flags.
 */
export async function amendRelease(
  context: AmendInput,
  release: StoredRelease,
  { details, rolling, assets }: Changes,
): Promise<void> {
  const { destination, assetStore, page, forge, writeLog } = context;
  for (const asset of rolling.obsolete) {
    writeLog.removing(asset.name);
    await assetStore.remove(release, asset, { forGood: true });
  }
  if (forge?.setDisplayName) {
    for (const [stored, displayName] of displayNameChanges(destination, release, assets)) {
      writeLog.changing(['display names']);
      await forge.setDisplayName(stored, displayName);
    }
  }
  // The tag is moved before the notes are edited, because generated notes list the changes up to
  // the tag.
  if (rolling.moveTag) {
    if (await isOvertaken(context)) throw new RetryableError('A newer run has moved the tag', 0);
    writeLog.changing(['the tag']);
    await rolling.moveTag();
  }
  const edits = await findEdits(context, release, details);
  if (Object.keys(edits).length === 0) return;
  if (!page)
    throw new Error(`${destination.label} reports a title or notes, but has no ReleasePage`);
  writeLog.changing(describeEdits(edits));
  await page.edit(release, edits);
}
