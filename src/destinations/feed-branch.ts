import pMap from 'p-map';
import { collectManifest, joinBytes, toBase64 } from '../io/bytes.js';
import type { Bytes, Content } from '../io/content.js';
import { measure } from '../io/digests.js';
import type { Reader } from '../io/http/client.js';
import type { FeedCommit } from './feed-contract.js';
import type { Branch } from './feed-repository.js';
import type { ForgeApi } from './forge-api.js';

const LOOKUPS_AT_ONCE = 4;

export interface BranchHead {
  readonly commit: string;
  /** Set if the token may not push. */
  readonly pushRemedy: string | undefined;
}

/** Where a new branch starts. */
export interface Start {
  readonly branch: string;
  readonly commit: string;
}

export interface FileChange {
  readonly path: string;
  /** Undefined to delete the file. */
  readonly content: Content | undefined;
  /** Undefined for a new file. */
  readonly guard: string | undefined;
}

/** The routes of a forge that commits several files in one request, and guards each by itself. */
export interface BranchRoutes {
  raw(path: string, commit: string): string;
  /** `folder` is empty for the root. */
  list(folder: string, commit: string): Promise<readonly { name: string }[]>;
  /** What the server compares to see that a file is still as at this commit. Undefined if absent. */
  guard(path: string, commit: string): Promise<string | undefined>;
  /** These forges start a branch from nothing only in an empty repository, where this is undefined. */
  defaultBranch(): Promise<Start | undefined>;
  /** With `start`, the commit creates `branch`. */
  commit(
    branch: string,
    changes: readonly FileChange[],
    message: string,
    start: Start | undefined,
  ): Promise<void>;
}

/** A feed branch at one commit. With no `head`, the branch does not exist yet. */
export function feedBranch(
  api: ForgeApi,
  name: string,
  head: BranchHead | undefined,
  routes: BranchRoutes,
): Branch {
  /** What has been read, by path. Undefined marks a file that is not there. */
  const seen = new Map<string, Content | undefined>();

  async function fetch<T>(path: string, read: Reader<T>): Promise<T | undefined> {
    if (!head) return undefined;
    const url = api.url(routes.raw(path, head.commit));
    const { reply, value } = await api.client.download({ url }, read);
    if (!reply.ok && !api.isAbsent(reply)) throw api.userError(reply);
    return value;
  }

  const files: Branch['files'] = {
    async read(path) {
      seen.set(path, await fetch(path, (chunks) => collectManifest(path, chunks)));
      return seen.get(path);
    },
    async namesIn(folder) {
      // A new branch inherits the default branch's files.
      const at = head ?? (await routes.defaultBranch());
      const listed = at ? await routes.list(folder === '.' ? '' : folder, at.commit) : [];
      return listed.map((it) => it.name);
    },
    has: async (path) => (await fetch(path, () => Promise.resolve(true))) ?? false,
    async holds(path, content) {
      if (seen.has(path)) return (await seen.get(path)?.equals(content)) ?? false;
      const measured = await fetch(path, (chunks) => measure(chunks, ['sha256']));
      if (!measured) seen.set(path, undefined);
      return measured !== undefined && content.matches(measured);
    },
  };

  async function commit({ files, removed, message }: FeedCommit, newBranch?: string) {
    const base = head ? { branch: name, commit: head.commit } : await routes.defaultBranch();
    const change = async ([path, content]: readonly [string, Content | undefined]) => {
      // A new branch inherits the default branch's files, which may include the feed.
      const absent = !base || (head && seen.has(path) && !seen.get(path));
      return { path, content, guard: absent ? undefined : await routes.guard(path, base.commit) };
    };
    const all = [...files, ...removed.map((path) => [path, undefined] as const)];
    const changes = await pMap(all, change, { concurrency: LOOKUPS_AT_ONCE });
    const start = head && newBranch === undefined ? undefined : base;
    await routes.commit(newBranch ?? name, changes, message, start);
  }

  return { files, exists: head !== undefined, pushRemedy: head?.pushRemedy, commit };
}

/** Both forges have these words for it. */
export const operationOf = ({ content, guard }: FileChange): string =>
  !content ? 'delete' : guard ? 'update' : 'create';

/** A JSON request of `fields` and a list of files, each with its `content` streamed as base64. */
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
