import { error, type Finding } from '../io/findings.js';
import type { ForgeTag, ReleaseDetails } from './contract.js';

export const isCommitId = (ref: string): boolean => /^[\da-f]{40,}$/.test(ref);

export const noTag = (label: string, tag: string): Finding =>
  error(`${label} has no tag ${tag}.`, 'Push the tag there first.');

/**
 * Where a draft's tag is now to be made, if an earlier run started the draft at another commit than
 * the one whose files it has got since. A draft with another title, or on a branch, is a person's.
 */
export function movedTarget(
  draft: { readonly name: string | null; readonly target_commitish?: string } | undefined,
  { title, commit, commitIsGiven }: Pick<ReleaseDetails, 'title' | 'commit' | 'commitIsGiven'>,
): string | undefined {
  const target = draft?.target_commitish ?? '';
  const ours = draft?.name === title && isCommitId(target);
  return (ours || commitIsGiven) && target !== commit ? commit : undefined;
}

/** A tag at a forge that cannot move one. Commits are ordered by their time. */
export function fixedTag(
  commit: () => Promise<string | undefined>,
  timeOf: (commit: string) => Promise<string | undefined>,
  lacks: ForgeTag['lacks'],
): ForgeTag {
  const read = async (id: string) => Date.parse((await timeOf(id)) ?? '');
  return { commit, lacks, isOlder: async (one, other) => (await read(one)) < (await read(other)) };
}
