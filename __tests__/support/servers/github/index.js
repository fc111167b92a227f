import { contentOf, fingerprint, sorted } from '../core/content.js';
import { json } from '../core/replies.js';
import { branchAccess, DEFAULT_BRANCH, Repository } from '../core/repository.js';
import { startServer } from '../core/server.js';
import { api, aroundApi, REPOSITORY } from './api.js';
import { assetRoutes, storedName } from './assets.js';
import { repositoryDocument } from './documents.js';
import { downloadRoutes } from './downloads.js';
import { gitRoutes } from './git.js';
import { pullRoutes } from './pulls.js';
import { addRelease, latestRelease, publishedRelease, releaseRoutes } from './releases.js';

const DEFAULTS = {
  token: 'ghs_loopbackSecret0123456789',
  contract: true,
  digests: true,
  keepBytes: true,
  immutable: false,
  readOnly: false,
  private: false,
  emptyRepository: false,
  listingLag: 0,
  /** GitHub does not document the listing's order, and has been seen to list drafts first. */
  draftsFirst: false,
  protectedBranches: [],
  treeLimit: 100_000,
  /** The tags that were pushed. If this is undefined, every tag exists. */
  tags: undefined,
  /** The number of API requests that are allowed until `state.requestsUsed` is reset. */
  rateLimit: undefined,
  /** An `owner/name` that redirects here, as after a rename. */
  formerName: undefined,
  /**
   * If this is 403 or 404, the server refuses with that status any target but the default branch,
   * as if it changed workflow files.
   */
  workflowsChanged: false,
  /** The discussion categories that exist. If this is undefined, every category exists. */
  discussionCategories: undefined,
  /** Asset names that are taken although no listing shows them. */
  hiddenAssets: [],
  /** The setting that lets Actions create pull requests. */
  actionsOpenPulls: true,
};

const routes = [
  api('GET', ({ server }) => json(repositoryDocument(server))),
  ...assetRoutes,
  ...releaseRoutes,
  ...gitRoutes,
  ...pullRoutes,
  ...downloadRoutes,
];

const freshState = (options) => ({
  releases: [],
  lockedTags: new Set(),
  git: new Repository(options),
  nextId: 1,
  requestsUsed: 0,
  limitResetsAt: Math.floor(Date.now() / 1000) + 3600,
});

// `gh` speaks plain HTTP only to this host, through a proxy, and without the /api/v3 prefix.
const pathOf = (url) => (url.host === 'api.github.localhost' ? '/api/v3' : '') + url.pathname;

function seedRelease(
  server,
  { tag, title = tag, notes = '', draft = false, prerelease = false, latest = true, assets = {} },
) {
  const fields = { tag, title, notes, draft, prerelease, target: DEFAULT_BRANCH };
  const release = addRelease(server, fields, String(latest));
  for (const [given, bytes] of Object.entries(assets)) {
    const name = storedName(given, server.options);
    release.assets.push({
      id: server.state.nextId++,
      name,
      state: 'uploaded',
      ...contentOf(bytes),
    });
  }
  return release;
}

function snapshot({ state, url }) {
  const describe = ({ tag, title, notes, draft, prerelease, immutable, assets }) => ({
    tag,
    title,
    notes: notes?.replaceAll(url, 'SERVER') ?? null,
    draft,
    prerelease,
    immutable,
    assets: sorted(
      assets.map((it) => ({
        name: it.name,
        label: it.label ?? '',
        state: it.state,
        sha256: fingerprint(it, url) ?? null,
      })),
    ),
  });
  return {
    releases: sorted(state.releases.map(describe)),
    latest: latestRelease(state)?.tag ?? null,
    branches: state.git.snapshot(url),
  };
}

export async function startGithub(options = {}) {
  const server = await startServer({
    ports: ['uploads', 'storage'],
    options: { ...DEFAULTS, ...options },
    freshState,
    routes,
    pathOf,
    around: aroundApi,
    isForge: true,
  });
  return Object.assign(server, branchAccess(server), {
    env: {
      GITHUB_SERVER_URL: server.url,
      GITHUB_API_URL: `${server.url}/api/v3`,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_TOKEN: server.options.token,
    },
    publish: { github: {} },
    violations: [],
    leakedAuthorization: [],
    seedRelease: (release) => seedRelease(server, release),
    snapshot: () => snapshot(server),
    publicFiles(tag) {
      const assets = publishedRelease(server.state, tag)?.assets.filter(
        (it) => it.state === 'uploaded',
      );
      return assets && new Map(assets.map((it) => [it.name, it.bytes]));
    },
  });
}
