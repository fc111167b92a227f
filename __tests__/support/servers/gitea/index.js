import { contentOf, fingerprint, sorted } from '../core/content.js';
import { json } from '../core/replies.js';
import { branchAccess, DEFAULT_BRANCH, Repository } from '../core/repository.js';
import { route } from '../core/router.js';
import { startServer } from '../core/server.js';
import { api, isWriter, REPOSITORY } from './api.js';
import { contentRoutes } from './contents.js';
import { pullRoutes } from './pulls.js';
import { findRelease, latestRelease, releaseRoutes } from './releases.js';

const DEFAULTS = {
  token: 'gitea0loopback0secret0123456789abcdef0123',
  jobToken: 'job0loopback0secret0123456789abcdef012345',
  /** A newer server may let a job's token commit, and download in a private repository. */
  trustsJobs: false,
  /** The server's public address, if requests come in at another one. */
  rootUrl: undefined,
  /** Sends those who have not signed in to the sign-in page, as REQUIRE_SIGNIN_VIEW does. */
  requireSignIn: false,
  readOnly: false,
  private: false,
  emptyRepository: false,
  attachments: true,
  maxSizeMb: 2048,
  treePageSize: 1000,
  protectedBranches: [],
  protectedTags: [],
  /** The extensions that releases accept, as in '.zip,.gz'. */
  allowedTypes: '*/*',
  /** The status for a stale `sha` or an existing file. Some versions of Gitea answer 409. */
  conflictStatus: 422,
  /** The tags that were pushed. If this is undefined, every tag exists. */
  tags: undefined,
};

const repository = (call) =>
  json({
    id: 1,
    name: 'foo',
    full_name: REPOSITORY,
    html_url: `${call.options.rootUrl ?? call.server.url}/${REPOSITORY}`,
    owner: { visibility: 'public' },
    default_branch: DEFAULT_BRANCH,
    empty: call.state.git.isEmpty,
    private: call.options.private,
    archived: false,
    has_releases: true,
    permissions: { admin: false, push: isWriter(call), pull: true },
  });

// These types are those of issue attachments: no route shows the list that releases have.
const attachmentSettings = ({ options }) =>
  json({
    enabled: options.attachments,
    allowed_types: '.gz,.jpg,.log,.pdf,.png,.txt,.zip',
    max_size: options.maxSizeMb,
    max_files: 5,
  });

const routes = [
  api('GET', repository),
  route('GET /api/v1/settings/attachment', attachmentSettings),
  ...releaseRoutes,
  ...contentRoutes,
  ...pullRoutes,
];

const freshState = (options) => ({ releases: [], git: new Repository(options), nextId: 1 });

function seedRelease(
  { state },
  { tag, title = tag, notes = '', draft = false, prerelease = false, assets = {} },
) {
  state.releases.push({
    id: state.nextId++,
    tag,
    target: DEFAULT_BRANCH,
    title,
    notes,
    draft,
    prerelease,
    assets: Object.entries(assets).map(([name, bytes]) => ({
      id: state.nextId++,
      name,
      ...contentOf(bytes),
    })),
  });
  return state.releases.at(-1);
}

function snapshot({ state, url }) {
  const describe = ({ tag, title, notes, draft, prerelease, assets }) => ({
    tag,
    title,
    notes: notes.replaceAll(url, 'SERVER'),
    draft,
    prerelease,
    assets: sorted(assets.map((it) => ({ name: it.name, sha256: fingerprint(it, url) }))),
  });
  return {
    releases: sorted(state.releases.map(describe)),
    latest: latestRelease(state)?.tag ?? null,
    branches: state.git.snapshot(url),
  };
}

export async function startGitea(options = {}) {
  const server = await startServer({
    options: { ...DEFAULTS, ...options },
    freshState,
    routes,
    isForge: true,
  });
  return Object.assign(server, branchAccess(server), {
    env: { GITEA_TOKEN: server.options.token },
    jobEnv: {
      GITEA_ACTIONS: 'true',
      GITHUB_SERVER_URL: server.url,
      GITHUB_API_URL: `${server.url}/api/v1`,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_TOKEN: server.options.jobToken,
    },
    publish: { gitea: { url: server.url, repository: REPOSITORY } },
    seedRelease: (release) => seedRelease(server, release),
    /** Any push of a tag publishes its draft. */
    pushTag: (tag) => void Object.assign(findRelease(server.state, tag) ?? {}, { draft: false }),
    snapshot: () => snapshot(server),
    publicFiles(tag) {
      const release = findRelease(server.state, tag);
      if (!release || release.draft) return undefined;
      // If two attachments have the same name, Gitea serves the first.
      const served = release.assets.filter(
        (it, at, all) => all.findIndex(({ name }) => name === it.name) === at,
      );
      return new Map(served.map((it) => [it.name, it.bytes]));
    },
  });
}
