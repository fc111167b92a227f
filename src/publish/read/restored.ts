import type { ReleaseStore, StoredRelease } from '../../destinations/connection.js';

export const withoutMark = (release: StoredRelease): StoredRelease => ({
  ...release,
  ...release.withdrawn,
  withdrawn: undefined,
});

/**
 * Shows a withdrawn release as it was before the withdrawal. With this view, `withdraw --undo` can
 * plan and check everything before it removes the mark.
 */
export function asRestored(releases: ReleaseStore, tag: string): ReleaseStore {
  let restored: StoredRelease | undefined;
  return {
    async find(fileNames) {
      const found = await releases.find(fileNames);
      return (restored = found && withoutMark(found));
    },
    listPublished: async (options) =>
      (await releases.listPublished(options)).map((it) =>
        it.tag === tag ? { ...it, withdrawn: false, prerelease: restored?.prerelease } : it,
      ),
    refresh: (release) => releases.refresh(release),
    preflight: (uploads, details) => releases.preflight(uploads, details),
    createDraft: (details) => releases.createDraft(details),
    publish: (release, details, assets) => releases.publish(release, details, assets),
  };
}
