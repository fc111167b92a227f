import { encodePath } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import { REPOSITORY } from './api.js';

export const apiUrl = (server) => `${server.url}/api/v3/repos/${REPOSITORY}`;
export const webUrl = (server) => `${server.url}/${REPOSITORY}`;

const timeOf = (tick) =>
  new Date(Date.UTC(2026, 0, 1, 0, 0, tick)).toISOString().replace('.000', '');
const each = (names, value) => Object.fromEntries(names.split(/\s+/).map((it) => value(it)));
const links = (base, names) => each(names, (name) => [`${name}_url`, `${base}/${name}`]);

function userDocument(server, login = 'acme') {
  const url = `${server.url}/api/v3/users/${login}`;
  return {
    login,
    id: 1,
    node_id: 'U_1',
    url,
    type: 'User',
    site_admin: false,
    gravatar_id: '',
    ...links(
      url,
      `avatar events followers following gists html organizations received_events
      repos starred subscriptions`,
    ),
  };
}

export function repositoryDocument(server) {
  const url = apiUrl(server);
  return {
    ...links(
      url,
      `archive assignees blobs branches collaborators comments commits compare contents
      contributors deployments downloads events forks git_commits git_refs git_tags hooks
      issue_comment issue_events issues keys labels languages merges milestones notifications pulls
      releases stargazers statuses subscribers subscription tags teams trees clone git ssh svn`,
    ),
    ...each(
      `forks forks_count open_issues open_issues_count size stargazers_count watchers
      watchers_count network_count subscribers_count`,
      (name) => [name, 0],
    ),
    ...each(
      'fork has_issues has_projects has_wiki has_pages has_discussions archived disabled',
      (name) => [name, false],
    ),
    ...each('description homepage language mirror_url license', (name) => [name, null]),
    ...each('pushed_at created_at updated_at', (name) => [name, timeOf(0)]),
    id: 1,
    node_id: 'R_1',
    name: 'foo',
    full_name: REPOSITORY,
    owner: userDocument(server),
    private: Boolean(server.options.private),
    url,
    html_url: webUrl(server),
    default_branch: DEFAULT_BRANCH,
    permissions: server.options.permissions ?? {
      admin: false,
      push: !server.options.readOnly,
      pull: true,
    },
  };
}

export const untagged = (release) => `untagged-${release.id.toString(16).padStart(20, '0')}`;

const slugOf = (release) => (release.draft ? untagged(release) : encodePath(release.tag));

export function assetDocument(server, release, asset) {
  const hasDigest = server.options.digests && asset.state === 'uploaded';
  return {
    id: asset.id,
    node_id: `RA_${asset.id}`,
    url: `${apiUrl(server)}/releases/assets/${asset.id}`,
    browser_download_url: `${webUrl(server)}/releases/download/${slugOf(release)}/${encodeURIComponent(asset.name)}`,
    name: asset.name,
    label: asset.label ?? '',
    state: asset.state,
    content_type: asset.type ?? 'application/octet-stream',
    size: asset.size,
    digest: hasDigest ? `sha256:${asset.sha256}` : null,
    download_count: 0,
    uploader: userDocument(server),
    created_at: timeOf(asset.id),
    updated_at: timeOf(asset.id),
  };
}

export function releaseDocument(server, release) {
  const path = `releases/${release.id}`;
  return {
    id: release.id,
    node_id: `RE_${release.id}`,
    url: `${apiUrl(server)}/${path}`,
    assets_url: `${apiUrl(server)}/${path}/assets`,
    upload_url: `${server.urls.uploads}/api/uploads/repos/${REPOSITORY}/${path}/assets{?name,label}`,
    html_url: `${webUrl(server)}/releases/tag/${slugOf(release)}`,
    tarball_url: null,
    zipball_url: null,
    tag_name: release.tag,
    target_commitish: release.target,
    name: release.title,
    body: release.notes,
    draft: release.draft,
    prerelease: release.prerelease,
    immutable: release.immutable,
    created_at: timeOf(release.id),
    published_at: release.draft ? null : timeOf(release.publishedAt),
    author: userDocument(server),
    assets: release.assets.map((asset) => assetDocument(server, release, asset)),
  };
}

export function refDocument(server, ref, sha) {
  const object = { type: 'commit', sha, url: `${apiUrl(server)}/git/commits/${sha}` };
  return { ref, node_id: 'REF_1', url: `${apiUrl(server)}/git/${encodePath(ref)}`, object };
}

export function commitDocument(server, { sha, tree, parents, message }) {
  const person = { name: 'Acme', email: 'acme@example.org', date: timeOf(0) };
  const pointer = (id) => ({
    sha: id,
    url: `${apiUrl(server)}/git/commits/${id}`,
    html_url: `${webUrl(server)}/commit/${id}`,
  });
  return {
    ...pointer(sha),
    node_id: `C_${sha}`,
    message,
    author: person,
    committer: person,
    tree: { sha: tree, url: `${apiUrl(server)}/git/trees/${tree}` },
    parents: parents.map(pointer),
    verification: {
      verified: false,
      reason: 'unsigned',
      signature: null,
      payload: null,
      verified_at: null,
    },
  };
}

export function entryDocument(server, ref, { path, sha, size = 0, type }) {
  const self = `${apiUrl(server)}/contents/${encodePath(path)}`;
  const git = `${apiUrl(server)}/git/${type}s/${sha}`;
  const html = `${webUrl(server)}/${type}/${encodePath(`${ref}/${path}`)}`;
  return {
    type: type === 'tree' ? 'dir' : 'file',
    name: path.split('/').at(-1),
    path,
    sha,
    size,
    url: self,
    git_url: git,
    html_url: html,
    download_url: type === 'tree' ? null : `${webUrl(server)}/raw/${encodePath(`${ref}/${path}`)}`,
    _links: { self, git, html },
  };
}

/** Returns a commit as the routes outside Git Data give it. */
export function wholeCommitDocument(server, commit) {
  const { author, committer, message, tree, ...rest } = commitDocument(server, commit);
  const inner = { url: rest.url, author, committer, message, tree, comment_count: 0 };
  return { ...rest, comments_url: rest.url, commit: inner, author: null, committer: null };
}

export function comparisonDocument(server, base, head, status) {
  const url = `${apiUrl(server)}/compare/${base.sha}...${head.sha}`;
  const whole = (commit) => wholeCommitDocument(server, commit);
  return {
    url,
    ...links(url, 'html permalink diff patch'),
    base_commit: whole(base),
    merge_base_commit: whole(status === 'behind' ? head : base),
    status,
    ahead_by: 0,
    behind_by: 0,
    total_commits: 0,
    commits: [],
  };
}
