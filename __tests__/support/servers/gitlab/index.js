import { contentOf, fingerprint, sorted } from '../core/content.js';
import { json } from '../core/replies.js';
import { branchAccess, DEFAULT_BRANCH, Repository } from '../core/repository.js';
import { startServer } from '../core/server.js';
import { api, PROJECT, PROJECT_ID, webUrl } from './api.js';
import { mergeRequestRoutes } from './merge-requests.js';
import { addFile, fileAt, fileUrl, packageRoutes } from './packages.js';
import { findRelease, isAssetPath, newestFirst, releaseRoutes } from './releases.js';
import { repositoryRoutes } from './repository.js';

const REPORTER = 20;
const MAINTAINER = 40;

const DEFAULTS = {
  token: 'glpat-loopbackSecret0123456789',
  jobToken: 'glcbt-loopbackSecret9876543210',
  readOnly: false,
  private: false,
  emptyRepository: false,
  packages: true,
  forbidDuplicates: false,
  redirectDownloads: true,
  maxSize: 5e9,
  protectedBranches: [],
  protectedTags: [],
  /** The tags that were pushed. If this is undefined, every tag exists. */
  tags: undefined,
  /** Of uploads that overlap while their package does not exist yet, only one succeeds. */
  firstUploadRace: true,
  /** Routes that an older version closes to CI_JOB_TOKEN, such as 'GET /repository/tags/{tag}'. */
  closedToJobs: [],
  /** If this is true, the server refuses a file name with a tilde, as GitLab 17.10 does. */
  refuseTilde: false,
};

const project = ({ server, state, options }) =>
  json({
    id: PROJECT_ID,
    name: 'foo',
    path_with_namespace: PROJECT,
    web_url: webUrl(server),
    default_branch: DEFAULT_BRANCH,
    empty_repo: state.git.isEmpty,
    visibility: options.private ? 'private' : 'public',
    packages_enabled: options.packages,
    permissions: {
      project_access: { access_level: options.readOnly ? REPORTER : MAINTAINER },
      group_access: null,
    },
  });

const routes = [
  api('GET', project, { jobToken: false }),
  ...releaseRoutes,
  ...packageRoutes,
  ...repositoryRoutes,
  ...mergeRequestRoutes,
];

const freshState = (options) => ({
  releases: [],
  packages: [],
  git: new Repository(options),
  nextId: 1,
});

function seedRelease(
  server,
  {
    tag,
    title = tag,
    notes = '',
    assets = {},
    releasedAt = Date.now(),
    packageName = 'foo',
    version = tag.replace(/^(.*\/)?v?/, ''),
  },
) {
  const { state } = server;
  const links = Object.entries(assets).map(([file, bytes]) => {
    const place = { name: packageName, version, file };
    addFile(state, place, contentOf(bytes));
    const path = isAssetPath(`/${file}`) ? `/${file}` : undefined;
    return { id: state.nextId++, name: file, url: fileUrl(server, place), type: 'other', path };
  });
  state.releases.push({ id: state.nextId++, tag, title, notes, releasedAt, links });
  return state.releases.at(-1);
}

function snapshot({ state, url }) {
  const portless = (text) => text?.replaceAll(url, 'SERVER') ?? null;
  const describeLink = (it) => ({
    name: it.name,
    url: portless(it.url),
    type: it.type,
    path: it.path ?? null,
  });
  const describeFile = (it) => ({ name: it.name, sha256: fingerprint(it, url) });
  return {
    releases: sorted(
      state.releases.map(({ tag, title, notes, links }) => ({
        tag,
        title,
        notes: portless(notes),
        links: sorted(links.map(describeLink)),
      })),
    ),
    packages: sorted(
      state.packages.map(({ name, version, files }) => ({
        name,
        version,
        files: sorted(files.map(describeFile)),
      })),
    ),
    latest: newestFirst(state)[0]?.tag ?? null,
    branches: state.git.snapshot(url),
  };
}

export async function startGitlab(options = {}) {
  const server = await startServer({
    ports: ['storage'],
    options: { ...DEFAULTS, ...options },
    freshState,
    routes,
    isForge: true,
  });
  return Object.assign(server, branchAccess(server), {
    env: { GITLAB_TOKEN: server.options.token },
    jobEnv: {
      GITLAB_CI: 'true',
      CI_JOB_TOKEN: server.options.jobToken,
      CI_SERVER_URL: server.url,
      CI_API_V4_URL: `${server.url}/api/v4`,
      CI_PROJECT_ID: String(PROJECT_ID),
      CI_PROJECT_PATH: PROJECT,
    },
    publish: { gitlab: { url: server.url, project: PROJECT } },
    leakedAuthorization: [],
    seedRelease: (release) => seedRelease(server, release),
    snapshot: () => snapshot(server),
    /**
     * Returns a release's files by the names of their links. A link that leads to no file is left
     * out.
     */
    publicFiles(tag) {
      const links = findRelease(server.state, tag)?.links;
      const files = links?.map((link) => [
        link.path?.slice(1) ?? link.name,
        fileAt(server, link.url)?.bytes,
      ]);
      return files && new Map(files.filter(([, bytes]) => bytes));
    },
  });
}
