import { digest } from '../core/content.js';
import { download, json, redirect, text } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import { route } from '../core/router.js';
import { api, callerOf, notFound, paged, PROJECT, refuse } from './api.js';

const PERSONAL = { jobToken: false };

const commitDocument = ({ sha, parents, message, date }) => ({
  id: sha,
  short_id: sha.slice(0, 8),
  parent_ids: parents,
  committed_date: date,
  message,
});

function branchDocument({ state: { git }, options }, name) {
  const isProtected = options.protectedBranches.includes(name);
  return {
    name,
    default: name === DEFAULT_BRANCH,
    protected: isProtected,
    can_push: !isProtected && !options.readOnly,
    commit: commitDocument(git.resolve(name)),
  };
}

function describeFile({ state: { git }, params }, ref) {
  const commit = git.resolve(ref) ?? notFound('Commit');
  const { bytes, sha, path } = git.read(ref, params.path) ?? notFound('File');
  const facts = {
    file_name: path.split('/').at(-1),
    file_path: path,
    size: bytes.length,
    encoding: 'base64',
    content_sha256: digest('sha256', bytes),
    ref,
    blob_id: sha,
    commit_id: commit.sha,
    last_commit_id: git.lastCommitOf(ref, path),
  };
  const header = ([key, value]) => [`x-gitlab-${key.replaceAll('_', '-')}`, encodeURI(value)];
  return { bytes, facts, headers: Object.fromEntries(Object.entries(facts).map(header)) };
}

function getFile(call) {
  if (!call.query.ref) return json({ error: 'ref is missing' }, 400);
  const { bytes, facts, headers } = describeFile(call, call.query.ref);
  return json({ ...facts, content: bytes.toString('base64') }, 200, headers);
}

function getRawFile(call) {
  const { bytes, headers } = describeFile(call, call.query.ref ?? 'HEAD');
  return download(bytes, headers);
}

function getTree(call) {
  const { git } = call.state;
  const { ref = 'HEAD', path: folder = '', recursive } = call.query;
  const entries = git.list(git.filesAt(ref) ?? notFound('Tree'), {
    folder,
    recursive: recursive === 'true',
  });
  if (folder && entries.length === 0) notFound('Tree');
  return paged(call, entries, ({ sha, path, type, mode }) => ({
    id: sha,
    name: path.split('/').at(-1),
    type,
    path,
    mode,
  }));
}

function listBranches(call) {
  const pattern = (call.query.search ?? '').replace(/(?<!^)\^|\$(?!$)|[.*+?()[\]{}|\\]/g, '\\$&');
  const names = [...call.state.git.branches.keys()].filter((name) =>
    new RegExp(pattern).test(name),
  );
  return paged(call, names.sort(), (name) => branchDocument(call, name));
}

const getBranch = (call) =>
  call.state.git.branches.has(call.params.branch)
    ? json(branchDocument(call, call.params.branch))
    : notFound('Branch');

async function createBranch(call) {
  const { branch, ref } = { ...call.query, ...(await call.json()) };
  const { git } = call.state;
  if (git.branches.has(branch)) refuse(400, 'Branch already exists');
  git.branches.set(branch, git.resolve(ref)?.sha ?? refuse(400, `Invalid reference name: ${ref}`));
  return json(branchDocument(call, branch), 201);
}

function parentOf(git, { branch, start_branch: startBranch, start_sha: startSha, force }) {
  const start = startSha ?? startBranch ?? branch;
  if (git.isEmpty) return undefined;
  if (start !== branch && git.branches.has(branch) && !force) {
    refuse(400, `A branch called '${branch}' already exists.`);
  }
  return (
    git.resolve(start)?.sha ??
    refuse(400, 'You can only create or edit files when you are on a branch')
  );
}

function changesOf(
  git,
  parent,
  { action, file_path: path, previous_path: previous, content, encoding, last_commit_id: guard },
) {
  const source = action === 'move' ? previous : path;
  const old = git.read(parent, source);
  if (!['create', 'update', 'delete', 'move', 'chmod'].includes(action))
    refuse(400, 'action does not have a valid value');
  if (action === 'create' && old) refuse(400, 'A file with this name already exists');
  if (action !== 'create' && !old) refuse(400, "A file with this name doesn't exist");
  if (old && guard && git.lastCommitOf(parent, source) !== guard) {
    refuse(400, `The file has changed since you started editing it: ${path}`);
  }
  if (action === 'delete') return { [path]: null };
  const given =
    content === undefined
      ? undefined
      : Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
  return { [source]: null, [path]: given ?? old?.bytes ?? '' };
}

async function createCommit(call) {
  const body = await call.json();
  const { git } = call.state;
  for (const key of ['branch', 'commit_message', 'actions']) {
    if (!body[key]?.length) return json({ error: `${key} is missing` }, 400);
  }
  if (call.options.protectedBranches.includes(body.branch)) {
    refuse(403, '403 Forbidden - You are not allowed to push into this branch');
  }
  const parent = parentOf(git, body);
  const changes = Object.assign(
    {},
    ...body.actions.map((action) => changesOf(git, parent, action)),
  );
  return json(
    commitDocument(git.resolve(git.commit(body.branch, changes, body.commit_message, parent))),
    201,
  );
}

const getCommit = ({ state, params }) =>
  json(commitDocument(state.git.resolve(params.ref) ?? notFound('Commit')));

function getTag({ state, params, options }) {
  const id = state.git.tagged(params.tag, options) ?? notFound('Tag');
  return json({ name: params.tag, commit: commitDocument(state.git.resolve(id)) });
}

function raw(call) {
  if (call.options.private && callerOf(call) !== 'user') return redirect('/users/sign_in');
  const file = call.state.git.readJoined(call.params.rest);
  return file ? download(file.bytes) : text('Not Found', 404);
}

export const repositoryRoutes = [
  api('GET /repository/files/{path}/raw', getRawFile),
  api('GET /repository/files/{path}', getFile, PERSONAL),
  api('GET /repository/tree', getTree, PERSONAL),
  api('GET /repository/branches', listBranches),
  api('GET /repository/branches/{branch}', getBranch, PERSONAL),
  api('POST /repository/branches', createBranch, PERSONAL),
  api('GET /repository/commits/{ref}', getCommit),
  api('POST /repository/commits', createCommit, PERSONAL),
  api('GET /repository/tags/{tag}', getTag),
  route(`GET /${PROJECT}/-/raw/{rest*}`, raw),
];
