import type { Feed } from '../../release/feed.js';
import type { BuildContext } from '../build-context.js';
import { replaceDownloadTable } from './download-table.js';

/**
 * Chooses the notes that a format gets: the user's, else the commit notes, else the generated ones.
 * Generated notes can change from run to run, so they go only to feeds, which keep the notes of an
 * entry that they have. In an asset they would make a rerun a conflict.
 */
export async function notesForFormat(
  { release, generatedNotes }: BuildContext,
  feeds: readonly Feed[],
): Promise<string> {
  const own = release.hasPublishedNotes
    ? replaceDownloadTable(release.notes, '').trimEnd()
    : release.notes;
  const fixed = own || (release.commitNotes?.text ?? '');
  return fixed === '' && feeds.length > 0 && generatedNotes
    ? (await generatedNotes()).trim()
    : fixed;
}
