import { posix } from 'node:path';
import pMap from 'p-map';
import * as v from 'valibot';
import { joinBytes, toBase64 } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { userError } from '../../io/findings.js';
import type { Reply } from '../../io/http/reply.js';
import { ConcurrentWriteError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { FeedCommit } from '../feed-contract.js';
import type { Branch } from '../forge/feed-repository.js';
import { gitBlobId, hasBlobId } from '../forge/git-blob.js';
import { mayBeLostRace, refusedCommit, wrongDownload } from '../shared/rejections.js';
import type { GithubApi } from './api.js';

const TreeEntry = v.object({
  path: v.string(),
  type: v.string(),
  sha: v.string(),
});
type TreeEntry = v.InferOutput<typeof TreeEntry>;

interface Head {
  readonly commit: string;
  readonly tree: string;
}

const EncodedBlob = v.object({ content: v.string() });
const GitObject = v.object({ sha: v.string() });

const BLOBS_AT_ONCE = 4;
const JSON_BODY = { 'content-type': 'application/json' };

/**
 * Opens a feed branch at its current commit. `sentBlobs` records uploaded blobs, so that a retry
 * does not send them again.
 */
export async function openFeedBranch(
  api: GithubApi,
  branch: string,
  sentBlobs: Set<string>,
): Promise<Branch> {
  const ref = await api.send('GET', `/git/ref/heads/${encodePath(branch)}`);
  const emptyRepository = ref.status === 409;
  let head: Head | undefined;
  if (!emptyRepository && ref.status !== 404) {
    const commit = api.take(v.object({ object: GitObject }), ref).object.sha;
    head = {
      commit,
      tree: (await api.get(v.object({ tree: GitObject }), `/git/commits/${commit}`)).tree.sha,
    };
  }
  const { entryAt, entriesIn } = treeWalker(api, branch, head);
  const files: Branch['files'] = {
    async read(path) {
      const entry = await entryAt(path);
      if (!entry) return undefined;
      if (entry.type !== 'blob') {
        throw userError(
          `${path} on the branch ${branch} is not a file.`,
          'Give the feed another path.',
        );
      }
      const headers = { accept: 'application/vnd.github.raw+json' };
      const reply = await api.send('GET', `/git/blobs/${entry.sha}`, { headers });
      if (!reply.ok) throw api.userError(reply);
      const raw = Content.of(reply.body);
      if (await hasBlobId(raw, entry.sha)) return raw;
      // Older versions of Enterprise Server ignore the Accept header and answer with JSON.
      const encoded = reply.text.startsWith('{') ? reply.json(EncodedBlob).content : '';
      const decoded = Content.of(Buffer.from(encoded, 'base64'));
      if (await hasBlobId(decoded, entry.sha)) return decoded;
      throw wrongDownload({ id: entry.sha, name: path });
    },
    namesIn: async (folder) => (await entriesIn(folder)).map(({ path }) => path),
    has: async (path) => (await entryAt(path))?.type === 'blob',
    async holds(path, content) {
      const entry = await entryAt(path);
      return entry !== undefined && entry.sha === (await gitBlobId(content));
    },
  };
  return {
    files,
    exists: head !== undefined,
    commit: (change, newBranch) =>
      emptyRepository
        ? seed(api, branch, change)
        : commit(api, change, {
            branch: newBranch ?? branch,
            head,
            isNew: !head || newBranch !== undefined,
            sentBlobs,
          }),
  };
}

/**
 * Reads a commit's tree one folder at a time, since GitHub truncates the recursive listing of a
 * large tree.
 */
function treeWalker(api: GithubApi, branch: string, head: Head | undefined) {
  const folders = new Map<string, Promise<TreeEntry[]>>();
  const list = async (folder: string): Promise<TreeEntry[]> => {
    const entry = folder === '.' ? head && { type: 'tree', sha: head.tree } : await entryAt(folder);
    if (entry?.type !== 'tree') return [];
    const listing = await api.get(
      v.object({ tree: v.array(TreeEntry), truncated: v.boolean() }),
      `/git/trees/${entry.sha}`,
    );
    if (!listing.truncated) return listing.tree;
    const message = `GitHub cannot list all of ${folder}/ on the branch ${branch}.`;
    throw userError(message, 'Publish this feed to a directory.');
  };
  function entriesIn(folder: string): Promise<TreeEntry[]> {
    const entries = folders.get(folder) ?? list(folder);
    folders.set(folder, entries);
    return entries;
  }
  async function entryAt(path: string): Promise<TreeEntry | undefined> {
    return (await entriesIn(posix.dirname(path))).find((it) => it.path === posix.basename(path));
  }
  return { entryAt, entriesIn };
}

interface CommitTarget {
  readonly branch: string;
  /** The parent of the new commit. Undefined for a branch's first commit. */
  readonly head: Head | undefined;
  readonly isNew: boolean;
  readonly sentBlobs: Set<string>;
}

async function commit(
  api: GithubApi,
  { files, removed, message }: FeedCommit,
  { branch, head, isNew, sentBlobs }: CommitTarget,
) {
  const post = async (route: string, json: unknown) =>
    api.take(GitObject, await api.send('POST', route, { json })).sha;
  const entry = (path: string, sha: string | null) => ({ path, mode: '100644', type: 'blob', sha });
  const store = async ([path, content]: [string, Content]) => {
    const sha = await gitBlobId(content);
    if (!sentBlobs.has(sha)) {
      const body = joinBytes(['{"encoding":"base64","content":"', toBase64(content), '"}']);
      const reply = await api.send('POST', '/git/blobs', { body, headers: JSON_BODY });
      if (api.take(GitObject, reply).sha !== sha) {
        throw new ConcurrentWriteError(`GitHub stored other bytes than were sent for ${path}`);
      }
      sentBlobs.add(sha);
    }
    return entry(path, sha);
  };
  const entries = await pMap(files, store, { concurrency: BLOBS_AT_ONCE });
  entries.push(...removed.map((path) => entry(path, null)));
  const tree = await post('/git/trees', { base_tree: head?.tree, tree: entries });
  const sha = await post('/git/commits', { message, tree, parents: head ? [head.commit] : [] });
  const reply = !isNew
    ? await api.send('PATCH', `/git/refs/heads/${encodePath(branch)}`, {
        json: { sha, force: false },
      })
    : await api.send('POST', '/git/refs', { json: { ref: `refs/heads/${branch}`, sha } });
  assertNotRefused(branch, isNew ? undefined : head, reply);
  api.take(v.object({ object: v.object({ sha: v.literal(sha) }) }), reply);
}

/**
 * Commits the first file through the Contents API, since the Git Data API does not work on an empty
 * repository.
 */
async function seed(api: GithubApi, branch: string, { files, message }: FeedCommit) {
  const [first] = files;
  if (!first) return;
  const fields = JSON.stringify({ message, branch }).slice(0, -1);
  const body = joinBytes([`${fields},"content":"`, toBase64(first[1]), '"}']);
  const reply = await api.send('PUT', `/contents/${encodePath(first[0])}`, {
    body,
    headers: JSON_BODY,
  });
  assertNotRefused(branch, undefined, reply);
  api.take(v.object({ commit: GitObject }), reply);
  if (files.size > 1) throw new ConcurrentWriteError(`The branch ${branch} has been started`, 0);
}

function assertNotRefused(branch: string, head: Head | undefined, reply: Reply): void {
  // GitHub answers 404 to a token that may not write, and never to a lost race.
  if (!mayBeLostRace(reply) || reply.status === 404) return;
  const remedy = /protect|rule|pull request/i.test(reply.reason)
    ? `Let the token push to ${branch} in the repository's rules, or use pull-request: true in an entry of feeds. Then run again.`
    : undefined;
  throw refusedCommit(branch, head?.commit, reply, remedy);
}
