import { contentOf, digest, fingerprint, sorted } from './content.js';
import { PullRequests } from './pull-requests.js';

export const DEFAULT_BRANCH = 'main';
const FILE_MODE = '100644';

/** A git repository in memory. Blob ids are git's own; a tree is a flat map of paths. */
export class Repository {
  blobs = new Map();
  trees = new Map();
  commits = new Map();
  branches = new Map();
  tags = new Map();
  pulls = new PullRequests(this);

  constructor({ emptyRepository }) {
    if (!emptyRepository) this.commit(DEFAULT_BRANCH, { 'README.md': '# foo\n' });
  }

  get isEmpty() {
    return this.branches.size === 0;
  }

  addBlob(value) {
    const bytes = Buffer.from(value);
    const sha = digest('sha1', Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]));
    this.blobs.set(sha, bytes);
    return sha;
  }

  addTree(files) {
    const entries = sorted([...files]);
    const sha = digest('sha1', JSON.stringify(entries));
    this.trees.set(sha, new Map(entries));
    return sha;
  }

  addCommit({ tree, parents, message }) {
    const sha = digest('sha1', JSON.stringify([tree, parents, message, this.commits.size]));
    const date = new Date(Date.UTC(2026, 0, 1, 0, 0, this.commits.size)).toISOString();
    this.commits.set(sha, { sha, tree, parents, message, date });
    return sha;
  }

  /** Applies `{ path: text, bytes or null }`. A missing branch starts as an orphan. */
  commit(branch, changes, message = 'Change files', parent = this.branches.get(branch)) {
    const files = new Map(this.filesAt(parent));
    for (const [path, value] of Object.entries(changes)) {
      if (value === null) files.delete(path);
      else files.set(path, { mode: FILE_MODE, sha: this.addBlob(value) });
    }
    const sha = this.addCommit({
      tree: this.addTree(files),
      parents: parent ? [parent] : [],
      message,
    });
    this.branches.set(branch, sha);
    return sha;
  }

  /** Returns the commit that a branch, tag or id names. */
  resolve(ref) {
    if (ref === undefined) return undefined;
    const name = ref === 'HEAD' ? DEFAULT_BRANCH : ref.replace(/^(refs\/)?(heads|tags)\//, '');
    return this.commits.get(this.branches.get(name) ?? this.tags.get(name) ?? name);
  }

  /** Without a `tags` option every tag counts as pushed, as it is when a tag starts the job. */
  tagged(tag, { tags }) {
    const isPushed = tags?.includes(tag) ?? true;
    return this.tags.get(tag) ?? (isPushed ? this.branches.get(DEFAULT_BRANCH) : undefined);
  }

  filesAt(ref) {
    return this.trees.get(this.resolve(ref)?.tree);
  }

  read(ref, path) {
    const entry = this.filesAt(ref)?.get(path);
    return entry && { ...entry, path, bytes: this.blobs.get(entry.sha) };
  }

  /** Finds `REF/PATH`, where both may hold slashes. */
  readJoined(joined) {
    const parts = joined.split('/');
    const splits = parts.map((_, at) => [parts.slice(0, at).join('/'), parts.slice(at).join('/')]);
    return splits.map(([ref, path]) => this.read(ref, path)).find(Boolean);
  }

  /** Returns the files and folders in `folder`, with paths from the root of `files`. */
  list(files, { folder = '', recursive = false } = {}) {
    const prefix = folder && `${folder}/`;
    const entries = [];
    const folders = new Map();
    for (const [path, entry] of files) {
      if (!path.startsWith(prefix)) continue;
      const [name, ...rest] = path.slice(prefix.length).split('/');
      if (rest.length)
        folders.set(name, (folders.get(name) ?? new Map()).set(rest.join('/'), entry));
      else entries.push({ path, type: 'blob', ...entry, size: this.blobs.get(entry.sha).length });
    }
    for (const [name, inside] of folders) {
      const path = prefix + name;
      entries.push({ path, type: 'tree', mode: '040000', sha: this.addTree(inside) });
      if (!recursive) continue;
      for (const entry of this.list(inside, { recursive })) {
        entries.push({ ...entry, path: `${path}/${entry.path}` });
      }
    }
    return sorted(entries);
  }

  /** Returns the ids of a commit and all before it, newest first. */
  history(sha) {
    const seen = new Set([sha]);
    for (const id of seen) for (const parent of this.commits.get(id).parents) seen.add(parent);
    return [...seen];
  }

  lastCommitOf(ref, path) {
    const history = this.history(this.resolve(ref).sha);
    const blobAt = (id) => this.read(id, path)?.sha;
    return history.find((id) => blobAt(id) !== blobAt(this.commits.get(id).parents[0]));
  }

  branchFiles(branch) {
    if (!this.branches.has(branch)) return undefined;
    return new Map([...this.filesAt(branch)].map(([path, { sha }]) => [path, this.blobs.get(sha)]));
  }

  snapshot(url) {
    const describe = ([branch, head]) => {
      const files = [...this.branchFiles(branch)];
      const digests = files.map(([path, bytes]) => [path, fingerprint(contentOf(bytes), url)]);
      return [branch, { commits: this.history(head).length, files: Object.fromEntries(digests) }];
    };
    return Object.fromEntries([...this.branches].map(describe));
  }
}

/** Returns the methods with which a test reads and changes the branches of any forge. */
export const branchAccess = ({ state }) => ({
  branchFiles: (branch) => state.git.branchFiles(branch),
  commit: (branch, changes) => state.git.commit(branch, changes),
  /** Returns the messages of a branch's commits, newest first. */
  log: (branch) =>
    state.git
      .history(state.git.branches.get(branch))
      .map((it) => state.git.commits.get(it).message),
  /** Lists each pull request as its state and its source branch, with a space between. */
  pullRequests: () => state.git.pulls.all.map((it) => `${it.state} ${it.head}`),
  merge: (number) => state.git.pulls.merge(state.git.pulls.get(number)),
  reject: (number) => state.git.pulls.close(state.git.pulls.get(number)),
});
