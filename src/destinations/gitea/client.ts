import * as v from 'valibot';
import { encodePath } from '../../io/paths.js';
import type { NotesLimit } from '../../release/notes.js';
import type {
  Connection,
  ReleasePage,
  ForgeTag,
  PublicUrls,
  StoredAsset,
  StoredRelease,
} from '../connection.js';
import type { ForgeApi } from '../forge/api.js';
import { type ForgeAccess, forgeFeedHost } from '../forge/feed-store.js';
import { findLatestInHistory } from '../forge/history.js';
import { fixedTag } from '../forge/tags.js';
import { withdrawalOnPage } from '../forge/withdrawal.js';
import { openApi } from './api.js';
import { attach, Attachments, renameAttachment } from './attachments.js';
import { giteaFeeds } from './feeds.js';
import { GiteaReleases } from './release-store.js';
import { Repository } from './repository.js';
import type { GiteaOptions } from './schema.js';
import { assetBaseOf } from './urls.js';

/**
 * Gitea's API states no limit. Gitea stores notes in a TEXT column, which holds this much on MySQL.
 */
const NOTES: NotesLimit = { most: 65_535, unit: 'bytes' };

/** `urlsBelow` builds the destination's URLs from the server's public address. */
export async function connect(
  own: ForgeAccess<GiteaOptions>,
  urlsBelow: (publicUrl: string) => PublicUrls,
): Promise<Connection> {
  const { address, options, job, access } = own;
  const api = openApi(address, options, access);
  const repository = new Repository(api);
  const attachments = new Attachments(api, address, repository);
  const publicUrl = await repository.publicServerUrl(address.serverUrl, options.url !== undefined);
  const releases = new GiteaReleases(own, api, repository, attachments, publicUrl);
  const assetRoute = (release: StoredRelease, asset: StoredAsset) =>
    `/releases/${release.id}/assets/${asset.id}`;
  const page: ReleasePage = {
    hasTitle: true,
    notesLimit: { ...NOTES, holder: 'Gitea' },
    edit: (release, edits) => releases.edit(release, edits),
  };
  return {
    publicUrls: urlsBelow(publicUrl),
    releases,
    assetStore: {
      // Many Gitea servers are small, and keep their records in SQLite.
      concurrency: 4,
      digest: 'sha256',
      uploads: {
        kind: 'upload-then-rename',
        async upload({ id, public: isPublic }, asset) {
          return attachments.toStoredAsset({ id, draft: !isPublic }, await attach(api, id, asset));
        },
        rename: (release, asset, name) => renameAttachment(api, assetRoute(release, asset), name),
      },
      remove: (release, asset) => api.remove(assetRoute(release, asset)),
    },
    page,
    withdrawal: withdrawalOnPage(page),
    forge: {
      tag: giteaTag(api, job.tag),
      isPrivate: () => repository.isPrivate(),
      assetBaseOf: (tag) => assetBaseOf(`${publicUrl}/${address.repository}`, tag),
      latestRelease: () => findLatestInHistory(releases),
    },
    feeds: forgeFeedHost(own, (connection) => giteaFeeds(connection, api)),
  };
}

function giteaTag(api: ForgeApi, tag: string): ForgeTag {
  return fixedTag(
    async () =>
      (
        await api.peek(
          v.object({ commit: v.object({ sha: v.string() }) }),
          `/tags/${encodePath(tag)}`,
        )
      )?.commit.sha,
    async (id) =>
      (await api.peek(v.object({ created: v.optional(v.string()) }), `/git/commits/${id}`))
        ?.created,
    (target) =>
      api.lacks([`/git/commits/${encodeURIComponent(target)}`, `/branches/${encodePath(target)}`]),
  );
}
