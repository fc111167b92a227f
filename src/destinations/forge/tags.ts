import { error, type Finding } from '../../io/findings.js';
import type { ForgeTag, ReleaseDetails } from '../connection.js';

export const isCommitId = (ref: string): boolean => /^[\da-f]{40,}$/.test(ref);

export const noTag = (label: string, tag: string): Finding =>
  error(`${label} has no tag ${tag}.`, 'Push the tag there first.');

/**
 * Returns the commit that a draft's tag should now be created at, or undefined to keep the draft's
 * target. The target changes if the user set `target`, or if an earlier run of Waybill started the
 * draft at another commit. A draft that has another title or targets a branch counts as made by a
 * person.
 */
export function movedTarget(
  draft: { readonly name: string | null; readonly target_commitish?: string } | undefined,
  { title, commit, commitIsGiven }: Pick<ReleaseDetails, 'title' | 'commit' | 'commitIsGiven'>,
): string | undefined {
  const target = draft?.target_commitish ?? '';
  const ours = draft?.name === title && isCommitId(target);
  return (ours || commitIsGiven) && target !== commit ? commit : undefined;
}

/** Describes a tag at a forge that cannot move tags. Commits are compared by their timestamps. */
export function fixedTag(
  commit: () => Promise<string | undefined>,
  timeOf: (commit: string) => Promise<string | undefined>,
  lacks: ForgeTag['lacks'],
): ForgeTag {
  const read = async (id: string) => Date.parse((await timeOf(id)) ?? '');
  return { commit, lacks, isOlder: async (one, other) => (await read(one)) < (await read(other)) };
}
