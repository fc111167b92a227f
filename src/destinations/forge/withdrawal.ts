import { escapeMarkdown } from '../../documents/markdown-text.js';
import type { ReleasePage, StoredRelease, Withdrawal } from '../connection.js';

// A forge has no flag for a withdrawn release, so a block above the notes records the withdrawal.

const BLOCK =
  /^<!-- waybill:withdrawn( prerelease)? -->\r?\n[^]*?^<!-- \/waybill:withdrawn -->(?:\r?\n){0,2}/m;

export const isWithdrawn = (notes: string | null | undefined): boolean => BLOCK.test(notes ?? '');

/** Reads from a release's notes whether it is withdrawn, and what it was before. */
export function readWithdrawal(
  notes: string | null | undefined,
  hasPrereleaseFlag: boolean,
): StoredRelease['withdrawn'] {
  const match = BLOCK.exec(notes ?? '');
  if (!match) return undefined;
  return {
    notes: match.input.replace(BLOCK, ''),
    ...(hasPrereleaseFlag && { prerelease: match[1] !== undefined }),
  };
}

function block(reason: string | undefined, wasPrerelease: boolean): string {
  return [
    `<!-- waybill:withdrawn${wasPrerelease ? ' prerelease' : ''} -->`,
    '',
    `> **This release has been withdrawn.** ${escapeMarkdown(reason ?? '')}`.trimEnd(),
    '',
    '<!-- /waybill:withdrawn -->',
  ].join('\n');
}

/** Marks a release on its page: as a prerelease if the forge has that flag, and above its notes. */
export const withdrawalOnPage = (page: ReleasePage): Withdrawal => ({
  kind: 'mark',
  mark(release, reason) {
    const marked = [block(reason, release.prerelease === true), release.notes].filter(Boolean);
    return page.edit(release, {
      // If a person has only cleared the prerelease flag, the notes already say that the release is
      // withdrawn.
      ...(!release.withdrawn && { notes: marked.join('\n\n') }),
      ...(release.prerelease === false && { prerelease: true }),
    });
  },
  unmark: (release, { latest }) =>
    page.edit(release, { ...release.withdrawn, ...(latest && { latest }) }),
});
