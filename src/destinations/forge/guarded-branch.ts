import pMap from 'p-map';
import { collectManifest, joinBytes, toBase64 } from '../../io/bytes.js';
import type { Bytes, Content } from '../../io/content.js';
import type { Reader } from '../../io/http/client.js';
import type { FeedCommit } from '../feed-contract.js';
import { wrongDownload } from '../shared/rejections.js';
import type { ForgeApi } from './api.js';
import type { Branch } from './feed-repository.js';
import { hasBlobId } from './git-blob.js';

const LOOKUPS_AT_ONCE = 4;

export interface BranchHead {
  readonly commit: string;
  /** Advice for the user if the forge says that the token may not push to this branch. */
  readonly pushRemedy: string | undefined;
}

/** The branch and commit from which a new branch is created. */
export interface Start {
  readonly branch: string;
  readonly commit: string;
}

export interface FileChange {
  readonly path: string;
  /** The file's new content, or undefined to delete the file. */
  readonly content: Content | undefined;
  /**
   * The id by which the server checks that nobody else has changed the file. Undefined for a new
   * file.
   */
  readonly guard: string | undefined;
}

/**
 * The API calls of a forge that commits several files in one request and checks each file
 * separately for concurrent changes. GitLab and Gitea work this way.
 */
export interface BranchRoutes {
  raw(path: string, commit: string): string;
  /** The header in which the response to `raw` gives the file's blob id. */
  readonly blobIdHeader: string;
  /**
   * Looks up a file's blob id, for a response that lacks the header. Undefined if it is no file.
   */
  blobId(path: string, commit: string): Promise<string | undefined>;
  /** Lists the entries of a folder at a commit. An empty `folder` means the repository's root. */
  list(folder: string, commit: string): Promise<readonly { name: string }[]>;
  /**
   * Returns the id by which the server can tell that a file is unchanged since `commit`, or
   * undefined if the file does not exist.
   */
  guard(path: string, commit: string): Promise<string | undefined>;
  /**
   * Returns the default branch, from which these forges create new branches. Undefined for an empty
   * repository.
   */
  defaultBranch(): Promise<Start | undefined>;
  /** Commits the changes to `branch`. If `start` is given, the branch is created from it first. */
  commit(
    branch: string,
    changes: readonly FileChange[],
    message: string,
    start: Start | undefined,
  ): Promise<void>;
}

/**
 * Gives access to a feed branch at one commit. `head` is undefined if the branch does not exist
 * yet.
 */
export function feedBranch(
  api: ForgeApi,
  name: string,
  head: BranchHead | undefined,
  routes: BranchRoutes,
): Branch {
  /** The blob id of each file that has been looked up. It is undefined for a missing file. */
  const blobIds = new Map<string, string | undefined>();

  /** Requests a file, and returns what `read` makes of it together with the file's blob id. */
  async function fetch<T>(path: string, read: Reader<T>) {
    if (!head) return undefined;
    const url = api.url(routes.raw(path, head.commit));
    const { reply, value } = await api.client.download({ url }, read);
    if (!reply.ok && !api.isAbsent(reply)) throw api.userError(reply);
    const inHeader = /\b([\da-f]{64}|[\da-f]{40})\b/.exec(
      String(reply.headers[routes.blobIdHeader]),
    )?.[0];
    const id = reply.ok ? (inHeader ?? (await routes.blobId(path, head.commit))) : undefined;
    blobIds.set(path, id);
    return id === undefined ? undefined : { id, value: value as T };
  }

  const blobIdOf = async (path: string) =>
    blobIds.has(path) ? blobIds.get(path) : (await fetch(path, () => Promise.resolve()))?.id;

  const files: Branch['files'] = {
    async read(path) {
      const file = await fetch(path, (chunks) => collectManifest(path, chunks));
      if (file && !(await hasBlobId(file.value, file.id)))
        throw wrongDownload({ id: file.id, name: path });
      return file?.value;
    },
    async namesIn(folder) {
      // A new branch inherits the default branch's files.
      const at = head ?? (await routes.defaultBranch());
      const listed = at ? await routes.list(folder === '.' ? '' : folder, at.commit) : [];
      return listed.map((it) => it.name);
    },
    has: async (path) => (await blobIdOf(path)) !== undefined,
    async holds(path, content) {
      const id = await blobIdOf(path);
      return id !== undefined && hasBlobId(content, id);
    },
  };

  async function commit({ files, removed, message }: FeedCommit, newBranch?: string) {
    const base = head ? { branch: name, commit: head.commit } : await routes.defaultBranch();
    const change = async ([path, content]: readonly [string, Content | undefined]) => {
      // A new branch inherits the default branch's files, which may include the feed.
      const absent = !base || (head && blobIds.has(path) && !blobIds.get(path));
      return { path, content, guard: absent ? undefined : await routes.guard(path, base.commit) };
    };
    const all = [...files, ...removed.map((path) => [path, undefined] as const)];
    const changes = await pMap(all, change, { concurrency: LOOKUPS_AT_ONCE });
    const start = head && newBranch === undefined ? undefined : base;
    await routes.commit(newBranch ?? name, changes, message, start);
  }

  return { files, exists: head !== undefined, pushRemedy: head?.pushRemedy, commit };
}

/** Names the operation on a file. GitLab and Gitea use the same three words. */
export const fileOperation = ({ content, guard }: FileChange): string =>
  !content ? 'delete' : guard ? 'update' : 'create';

/**
 * Builds a JSON request from `fields` and a list of files, and streams each file's content as
 * base64.
 */
export function commitRequest(
  fields: object,
  listKey: string,
  files: readonly (readonly [fields: object, content: Bytes | undefined])[],
) {
  const opened = (object: object) => JSON.stringify(object).slice(0, -1);
  const items = files.flatMap(([about, content], index) => [
    `${index > 0 ? ',' : ''}${opened(about)}`,
    ...(content ? [',"content":"', toBase64(content), '"}'] : ['}']),
  ]);
  const body = joinBytes([`${opened(fields)},"${listKey}":[`, ...items, ']}']);
  return { body, headers: { 'content-type': 'application/json' } };
}
