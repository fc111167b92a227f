import * as v from 'valibot';
import type { Connection, ReleasePage, ForgeTag, Upload, UploadMethod } from '../connection.js';
import { type ForgeAccess, forgeFeedHost } from '../forge/feed-store.js';
import { findLatestInHistory } from '../forge/history.js';
import { fixedTag } from '../forge/tags.js';
import { withdrawalOnPage } from '../forge/withdrawal.js';
import { type GitlabAddress, GitlabApi } from './api.js';
import { gitlabFeeds } from './feeds.js';
import { NOTES } from './limits.js';
import { Package } from './package.js';
import { isPrivate } from './preflight.js';
import { GitlabReleases } from './release-store.js';
import type { GitlabOptions } from './schema.js';
import { assetBaseOf } from './urls.js';

export function connect(own: ForgeAccess<GitlabOptions, GitlabAddress>): Connection {
  const { address, options, job, access } = own;
  const api = new GitlabApi(address, options, access);
  const registry = new Package(api, job);
  const releases = new GitlabReleases(api, registry, job, access);
  const upload: Upload = (_release, asset) => releases.upload(asset);
  const page: ReleasePage = {
    hasTitle: true,
    notesLimit: { ...NOTES, holder: 'GitLab' },
    edit: (_release, edits) => releases.edit(edits),
  };
  return {
    releases,
    assetStore: {
      concurrency: 8,
      digest: 'sha256',
      get uploads(): UploadMethod {
        return { kind: registry.takesDuplicates ? 'overwrite' : 'delete-then-upload', upload };
      },
      async remove(_release, asset, { forGood }) {
        if (forGood) await releases.removeLink(asset.name);
        await api.remove(asset.id);
      },
    },
    page,
    withdrawal: withdrawalOnPage(page),
    forge: {
      tag: gitlabTag(api, job.tag),
      isPrivate: () => isPrivate(api, access),
      assetBaseOf: (tag) => assetBaseOf(address.home, tag),
      latestRelease: () => findLatestInHistory(releases),
      setDisplayName: (asset, displayName) => releases.setDisplayName(asset, displayName),
    },
    feeds: forgeFeedHost(own, (connection) => gitlabFeeds(connection, api)),
  };
}

function gitlabTag(api: GitlabApi, tag: string): ForgeTag {
  const route = `/repository/tags/${encodeURIComponent(tag)}`;
  return fixedTag(
    async () =>
      (await api.peek(v.object({ commit: v.object({ id: v.string() }) }), route))?.commit.id,
    async (id) =>
      (
        await api.peek(
          v.object({ committed_date: v.optional(v.string()) }),
          `/repository/commits/${id}`,
        )
      )?.committed_date,
    (target) => api.lacks([`/repository/commits/${encodeURIComponent(target)}`]),
  );
}
