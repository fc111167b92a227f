import * as v from 'valibot';
import type { Connection, ReleasePage } from '../connection.js';
import { type ForgeAccess, forgeFeedHost } from '../forge/feed-store.js';
import { withdrawalOnPage } from '../forge/withdrawal.js';
import { GithubApi } from './api.js';
import { labelAsset, renameAsset } from './assets.js';
import { githubFeeds } from './feeds.js';
import { NOTES } from './limits.js';
import { GithubReleases } from './release-store.js';
import type { GithubOptions } from './schema.js';
import { githubTag } from './tag.js';
import { assetBaseOf } from './urls.js';

export function connect(own: ForgeAccess<GithubOptions>): Connection {
  const { address, options, job, access } = own;
  const api = new GithubApi(address, options, job, access);
  const releases = new GithubReleases(api, options, job, access);
  const page: ReleasePage = {
    hasTitle: true,
    notesLimit: { ...NOTES, holder: 'GitHub' },
    edit: (release, edits) => releases.edit(release, edits),
  };
  return {
    releases,
    assetStore: {
      // This number is far below GitHub's limit of 100 concurrent requests.
      concurrency: 16,
      digest: 'sha256',
      uploads: {
        kind: 'upload-then-rename',
        upload: (_release, asset) => releases.upload(asset),
        rename: (_release, asset, name) => renameAsset(api, asset, name),
      },
      remove: (_release, asset) => releases.removeAsset(asset),
    },
    page,
    withdrawal: withdrawalOnPage(page),
    forge: {
      tag: githubTag(api, job.tag),
      isPrivate: async () =>
        (await api.peek(v.object({ private: v.boolean() }), ''))?.private === true,
      assetBaseOf: (tag) => assetBaseOf(`${address.serverUrl}/${address.repository}`, tag),
      latestRelease: () => releases.latest(),
      generateNotes: (previousTag, commit) => releases.generateNotes(previousTag, commit),
      setDisplayName: (asset, displayName) => labelAsset(api, asset, displayName),
    },
    feeds: forgeFeedHost(own, (connection) => githubFeeds(connection, api)),
  };
}
