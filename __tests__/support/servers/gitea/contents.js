import { download, json, pageOf } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import {
  api,
  guarded,
  internalError,
  isJob,
  isWriter,
  notFound,
  paged,
  refuse,
  REPOSITORY,
} from './api.js';

const LARGEST_BLOB = 10 * 1024 * 1024;

const inline = (bytes) =>
  bytes.length > LARGEST_BLOB
    ? { encoding: null, content: null }
    : { encoding: 'base64', content: bytes.toString('base64') };

const entryDocument = ({ path, sha, type, size = 0 }) => ({
  name: path.split('/').at(-1),
  path,
  sha,
  size,
  type: type === 'tree' ? 'dir' : 'file',
});

const fileDocument = (file) => ({
  ...entryDocument({ ...file, size: file.bytes.length }),
  ...inline(file.bytes),
});

function branchDocument(call, name) {
  const isProtected = call.options.protectedBranches.includes(name);
  const id = call.state.git.branches.get(name) ?? notFound();
  return {
    name,
    commit: { id },
    protected: isProtected,
    user_can_push: isWriter(call) && !isJob(call) && !isProtected,
  };
}

async function createBranch(call) {
  const { new_branch_name: name, old_ref_name: ref, old_branch_name: branch } = await call.json();
  const { git } = call.state;
  if (git.branches.has(name)) refuse(409, 'The branch already exists.');
  git.branches.set(name, git.resolve(ref || branch || DEFAULT_BRANCH)?.sha ?? notFound());
  return json(branchDocument(call, name), 201);
}

function getContents({ state: { git }, query: { ref = DEFAULT_BRANCH }, params: { path = '' } }) {
  const file = git.read(ref, path);
  if (file) return json({ ...fileDocument(file), last_commit_sha: git.lastCommitOf(ref, path) });
  const entries = git.list(git.filesAt(ref) ?? notFound(), { folder: path });
  return entries.length || !path ? json(entries.map(entryDocument)) : notFound();
}

function getRaw({ state: { git }, query: { ref }, params: { path } }) {
  const file = ref ? git.read(ref, path) : (git.readJoined(path) ?? git.read(DEFAULT_BRANCH, path));
  return download((file ?? notFound()).bytes, { etag: `"${file.sha}"` });
}

function getTree(call) {
  const { git } = call.state;
  const sha = git.resolve(call.params.ref)?.tree ?? call.params.ref;
  const files = git.trees.get(sha) ?? refuse(400, `sha not found [${sha}]`);
  const entries = git.list(files, { recursive: ['true', '1'].includes(call.query.recursive) });
  const most = call.options.treePageSize;
  const { items, page, last } = pageOf(call, entries, { sizeKey: 'per_page', usual: most, most });
  return json({ sha, tree: items, truncated: page < last, page, total_count: entries.length });
}

function getBlob({ state, params: { sha } }) {
  const bytes = state.git.blobs.get(sha) ?? refuse(400, `sha not found [${sha}]`);
  return json({ sha, size: bytes.length, ...inline(bytes) });
}

function changeOf({ state: { git }, options }, parent, { operation, path, content = '', sha }) {
  const old = git.read(parent, path);
  const { conflictStatus } = options;
  if (!['create', 'update', 'delete'].includes(operation)) refuse(422, '[Operation]: In');
  if (operation === 'create' && old)
    refuse(conflictStatus, `repository file already exists [path: ${path}]`);
  if (operation !== 'create' && !old) refuse(404, `repository file does not exist [path: ${path}]`);
  if (old && !sha) refuse(422, 'a SHA or commit ID must be provided when updating a file');
  if (old && sha !== old.sha)
    refuse(conflictStatus, `sha does not match [given: ${sha}, expected: ${old.sha}]`);
  return [path, operation === 'delete' ? null : Buffer.from(content, 'base64')];
}

async function changeFiles(call) {
  const body = await call.json();
  const { git } = call.state;
  const from = body.branch || DEFAULT_BRANCH;
  const to = body.new_branch || from;
  const parent = git.branches.get(from);
  if (!body.files?.length) refuse(422, '[Files]: Required');
  if (!parent && !git.isEmpty) refuse(404, `branch does not exist [name: ${from}]`);
  if (to !== from && git.branches.has(to)) refuse(422, `branch already exists [name: ${to}]`);
  if (call.options.protectedBranches.includes(to)) refuse(403, 'user cannot commit to repo');
  if (isJob(call) && !call.options.trustsJobs) internalError();
  if ([...git.branches.keys()].some((it) => to.startsWith(`${it}/`))) internalError();
  const changes = body.files.map((file) => changeOf(call, parent, file));
  const sha = git.commit(to, Object.fromEntries(changes), body.message, parent);
  const files = changes.map(([path, bytes]) => bytes && fileDocument(git.read(sha, path)));
  return json({ files, commit: { sha } }, 201);
}

function getTag({ state, options, params: { tag } }) {
  const sha = state.git.tagged(tag, options) ?? notFound();
  return json({ name: tag, id: sha, commit: { sha } });
}

export const contentRoutes = [
  api('GET /branches', (call) =>
    paged(call, [...call.state.git.branches.keys()], (name) => branchDocument(call, name)),
  ),
  api('GET /branches/{name*}', (call) => json(branchDocument(call, call.params.name))),
  api('POST /branches', createBranch),
  api('GET /tags/{tag*}', getTag),
  api('GET /contents', getContents),
  api('GET /contents/{path*}', getContents),
  api('POST /contents', changeFiles),
  api('GET /raw/{path*}', getRaw),
  api('GET /media/{path*}', getRaw),
  api('GET /git/commits/{sha}', ({ state, params }) => {
    const { sha, date } = state.git.resolve(params.sha) ?? notFound();
    return json({ sha, created: date });
  }),
  api('GET /git/trees/{ref}', getTree),
  api('GET /git/blobs/{sha}', getBlob),
  guarded(`GET /${REPOSITORY}/raw/branch/{rest*}`, ({ state, params }) =>
    download((state.git.readJoined(params.rest) ?? notFound()).bytes),
  ),
];
