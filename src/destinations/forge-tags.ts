import { error, type Finding } from '../io/findings.js';
import type { ForgeTag, ReleaseDetails } from './contract.js';

export const noTag = (label: string, tag: string): Finding =>
  error(`${label} has no tag ${tag}.`, 'Push the tag there first.');

/**
 * Where a draft's tag is now to be made, if an earlier run started the draft at another commit than
 * the one whose files it has got since. A draft with another title, or on a branch, is a person's.
 */
export function movedTarget(
  draft: { readonly name: string | null; readonly target_commitish?: string } | undefined,
  { title, commit, commitIsGiven }: ReleaseDetails,
): string | undefined {
  const target = draft?.target_commitish ?? '';
  const ours = draft?.name === title && /^[\da-f]{40,}$/.test(target);
  return (ours || commitIsGiven) && target !== commit ? commit : undefined;
}

/** A tag at a forge that cannot move one. Commits are ordered by their time. */
export function fixedTag(
  commit: () => Promise<string | undefined>,
  timeOf: (commit: string) => Promise<string | undefined>,
): ForgeTag {
  const read = async (id: string) => Date.parse((await timeOf(id)) ?? '');
  return { commit, isOlder: async (one, other) => (await read(one)) < (await read(other)) };
}
