import { json, typed } from '../core/replies.js';
import { DEFAULT_BRANCH } from '../core/repository.js';
import { api, notFound, paged, refuse } from './api.js';
import {
  apiUrl,
  commitDocument,
  comparisonDocument,
  entryDocument,
  refDocument,
} from './documents.js';

const LARGEST_INLINE_FILE = 1024 * 1024;
const RAW = 'application/vnd.github.raw';

const wantsRaw = (call) => /application\/vnd\.github(\.v3)?\.raw/.test(call.headers.accept ?? '');
const wrappedBase64 = (bytes) => bytes.toString('base64').replace(/.{1,60}/g, '$&\n');

/**
 * Declares a Git Data route. Its handler runs in one step once the body is in, so refs move
 * atomically.
 */
const gitData = (signature, handle) =>
  api(signature, async (call) => {
    const body = await call.json();
    if (call.state.git.isEmpty) refuse(409, 'Git Repository is empty.');
    return handle(call, call.state.git, body);
  });

function requireUnprotected({ options }, branch, status = 422) {
  if (options.protectedBranches.includes(branch))
    refuse(status, 'Repository rule violations found');
}

function getRef({ server, params, options }, git) {
  const [, kind, name] = /^(heads|tags)\/(.+)$/.exec(params.ref) ?? notFound();
  const sha = kind === 'heads' ? git.branches.get(name) : git.tagged(name, options);
  return json(refDocument(server, `refs/${params.ref}`, sha ?? notFound()));
}

function createRef(call, git, { ref, sha }) {
  const [, kind, name] =
    /^refs\/(heads|tags)\/(.+)$/.exec(ref) ?? refuse(422, 'Reference name is invalid');
  const refs = kind === 'heads' ? git.branches : git.tags;
  if (!git.commits.has(sha)) refuse(422, 'Object does not exist');
  if (refs.has(name)) refuse(422, 'Reference already exists');
  requireUnprotected(call, name);
  refs.set(name, sha);
  return json(refDocument(call.server, ref, sha), 201);
}

function updateRef(call, git, { sha, force }) {
  const [, kind, name] = /^(heads|tags)\/(.+)$/.exec(call.params.ref) ?? [];
  const refs = kind === 'tags' ? git.tags : git.branches;
  const head = refs.get(name) ?? refuse(422, 'Reference does not exist');
  if (!git.commits.has(sha)) refuse(422, 'Object does not exist');
  requireUnprotected(call, name);
  if (!force && !git.history(sha).includes(head)) refuse(422, 'Update is not a fast forward');
  refs.set(name, sha);
  return json(refDocument(call.server, `refs/${call.params.ref}`, sha));
}

function compare({ server, params }, git) {
  const [base, head] = params.basehead.split('...').map((ref) => git.resolve(ref) ?? notFound());
  const [ahead, behind] = [
    git.history(head.sha).includes(base.sha),
    git.history(base.sha).includes(head.sha),
  ];
  const status = ahead ? (behind ? 'identical' : 'ahead') : behind ? 'behind' : 'diverged';
  return json(comparisonDocument(server, base, head, status));
}

function createCommit({ server }, git, { tree, parents = [], message }) {
  if (!git.trees.has(tree)) refuse(422, 'Tree SHA does not exist');
  if (!parents.every((sha) => git.commits.has(sha))) refuse(422, 'Parent SHA does not exist');
  return json(
    commitDocument(server, git.commits.get(git.addCommit({ tree, parents, message }))),
    201,
  );
}

const getCommit = ({ server, params }, git) =>
  json(commitDocument(server, git.commits.get(params.commit_sha) ?? notFound()));

function treeDocument({ server, options }, git, sha, recursive) {
  const entries = git.list(git.trees.get(sha), { recursive });
  const tree = entries.slice(0, options.treeLimit);
  return {
    sha,
    url: `${apiUrl(server)}/git/trees/${sha}`,
    tree,
    truncated: tree.length < entries.length,
  };
}

const treeId = (git, ref) => (git.trees.has(ref) ? ref : git.resolve(ref)?.tree);

function getTree(call, git) {
  const sha = treeId(git, call.params.tree_sha) ?? notFound();
  // Any value of the parameter turns on a recursive listing, even "false".
  return json(treeDocument(call, git, sha, 'recursive' in call.query));
}

function createTree(call, git, { base_tree: base, tree }) {
  const baseId = base && (treeId(git, base) ?? refuse(422, 'base_tree is not a valid tree oid'));
  const files = new Map(git.trees.get(baseId));
  if (!tree?.length) refuse(422, 'Invalid tree info');
  for (const { path, mode, sha, content } of tree) {
    if (!path || path.split('/').some((part) => ['', '.', '..', '.git'].includes(part))) {
      refuse(422, 'tree.path contains a malformed path component');
    }
    if (!mode) refuse(422, 'Must supply a valid tree.mode');
    if ((sha === undefined) === (content === undefined)) {
      refuse(422, 'Must supply either tree.sha or tree.content');
    }
    if (sha === null) {
      if (!files.delete(path)) refuse(422, 'GitRPC::BadObjectState');
    } else if (git.trees.has(sha)) {
      for (const old of [...files.keys()]) if (old.startsWith(`${path}/`)) files.delete(old);
      for (const [inner, entry] of git.trees.get(sha)) files.set(`${path}/${inner}`, entry);
    } else {
      if (sha && !git.blobs.has(sha)) refuse(422, `tree.sha ${sha} is not a valid blob`);
      files.set(path, { mode, sha: sha ?? git.addBlob(content) });
    }
  }
  return json(treeDocument(call, git, git.addTree(files), false), 201);
}

function createBlob({ server }, git, { content, encoding }) {
  const sha = git.addBlob(Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8'));
  return json({ sha, url: `${apiUrl(server)}/git/blobs/${sha}` }, 201);
}

function getBlob(call, git) {
  const sha = call.params.file_sha;
  const bytes = git.blobs.get(sha) ?? notFound();
  if (wantsRaw(call)) return typed(RAW, bytes);
  const url = `${apiUrl(call.server)}/git/blobs/${sha}`;
  return json({
    sha,
    url,
    node_id: `B_${sha}`,
    size: bytes.length,
    content: wrappedBase64(bytes),
    encoding: 'base64',
  });
}

const fileDocument = (server, ref, file) =>
  entryDocument(server, ref, { ...file, type: 'blob', size: file.bytes.length });

function getContents(call) {
  const { git } = call.state;
  const { ref = DEFAULT_BRANCH } = call.query;
  const { path } = call.params;
  if (git.isEmpty) refuse(404, 'This repository is empty.');
  const files = git.filesAt(ref) ?? refuse(404, `No commit found for the ref ${ref}`);
  const file = git.read(ref, path);
  if (!file) {
    const entries = git.list(files, { folder: path });
    return entries.length
      ? json(entries.map((it) => entryDocument(call.server, ref, it)))
      : notFound();
  }
  if (wantsRaw(call)) return typed(RAW, file.bytes);
  const inline =
    file.bytes.length > LARGEST_INLINE_FILE
      ? { content: '', encoding: 'none' }
      : { content: wrappedBase64(file.bytes), encoding: 'base64' };
  return json({ ...fileDocument(call.server, ref, file), ...inline });
}

async function putContents(call) {
  const { branch = DEFAULT_BRANCH, content, message, sha } = await call.json();
  const { git } = call.state;
  const { path } = call.params;
  if (!git.isEmpty && !git.branches.has(branch)) refuse(404, `Branch ${branch} not found`);
  requireUnprotected(call, branch, 409);
  const old = git.read(branch, path);
  if (old && !sha) refuse(422, 'Invalid request.\n\n"sha" wasn\'t supplied.');
  if (old && sha !== old.sha) refuse(409, `${path} does not match ${sha}`);
  const id = git.commit(branch, { [path]: Buffer.from(content, 'base64') }, message);
  const commit = commitDocument(call.server, git.commits.get(id));
  return json(
    { content: fileDocument(call.server, branch, git.read(id, path)), commit },
    old ? 200 : 201,
  );
}

function listTags(call) {
  const { git } = call.state;
  const names = new Set([...(call.options.tags ?? []), ...git.tags.keys()]);
  return paged(call, [...names].reverse(), (name) => {
    const url = apiUrl(call.server);
    const commit = { sha: git.tagged(name, call.options), url };
    return { name, commit, node_id: 'REF_1', zipball_url: url, tarball_url: url };
  });
}

export const gitRoutes = [
  gitData('GET /git/ref/{ref*}', getRef),
  gitData('POST /git/refs', createRef),
  gitData('PATCH /git/refs/{ref*}', updateRef),
  gitData('GET /git/commits/{commit_sha}', getCommit),
  gitData('GET /compare/{basehead}', compare),
  gitData('POST /git/commits', createCommit),
  gitData('GET /git/trees/{tree_sha*}', getTree),
  gitData('POST /git/trees', createTree),
  gitData('GET /git/blobs/{file_sha}', getBlob),
  gitData('POST /git/blobs', createBlob),
  api('GET /contents/{path*}', getContents),
  api('PUT /contents/{path*}', putContents),
  api('GET /tags', listTags),
];
