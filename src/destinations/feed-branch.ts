import pMap from 'p-map';
import { collectManifest, joinBytes, toBase64 } from '../io/bytes.js';
import type { Bytes, Content } from '../io/content.js';
import { measure } from '../io/digests.js';
import type { Reader } from '../io/http/client.js';
import type { FeedStorage } from './contract.js';
import type { ForgeApi } from './forge-api.js';

const LOOKUPS_AT_ONCE = 4;

export interface BranchHead {
  readonly commit: string;
  readonly canPush: boolean;
}

/** Where a new branch starts. */
export interface Start {
  readonly branch: string;
  readonly commit: string;
}

export interface FileChange {
  readonly path: string;
  readonly content: Content;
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
  /** These forges cannot start a branch from nothing. */
  defaultBranch(): Promise<Start>;
  commit(changes: readonly FileChange[], message: string, start: Start | undefined): Promise<void>;
}

/** A feed branch at one commit. With no `head`, the branch does not exist yet. */
export class FeedBranch implements FeedStorage {
  /** What has been read, by path. Undefined marks a file that is not there. */
  readonly #seen = new Map<string, Content | undefined>();
  #outdated = false;

  constructor(
    private readonly api: ForgeApi,
    readonly head: BranchHead | undefined,
    private readonly routes: BranchRoutes,
  ) {}

  /** Whether a file was asked for that the branch lacks, so that a commit is due. */
  get outdated(): boolean {
    return this.#outdated;
  }

  readonly read = async (path: string): Promise<Content | undefined> => {
    this.#seen.set(path, await this.#fetch(path, (chunks) => collectManifest(path, chunks)));
    return this.#seen.get(path);
  };

  async namesIn(folder: string): Promise<string[]> {
    // A new branch inherits the default branch's files.
    const { commit } = this.head ?? (await this.routes.defaultBranch());
    return (await this.routes.list(folder === '.' ? '' : folder, commit)).map(({ name }) => name);
  }

  async holds(path: string, content: Content): Promise<boolean> {
    const held = await this.#compare(path, content);
    if (!held) this.#outdated = true;
    return held;
  }

  async commit(files: ReadonlyMap<string, Content>, message: string): Promise<void> {
    const base = this.head ?? (await this.routes.defaultBranch());
    const start = 'branch' in base ? base : undefined;
    const change = async ([path, content]: [string, Content]) => {
      // A new branch inherits the default branch's files, which may include the feed.
      const absent = !start && this.#seen.has(path) && !this.#seen.get(path);
      const guard = absent ? undefined : await this.routes.guard(path, base.commit);
      return { path, content, guard };
    };
    const changes = await pMap(files, change, { concurrency: LOOKUPS_AT_ONCE });
    await this.routes.commit(changes, message, start);
  }

  async #compare(path: string, content: Content): Promise<boolean> {
    if (this.#seen.has(path)) return (await this.#seen.get(path)?.equals(content)) ?? false;
    const measured = await this.#fetch(path, (chunks) => measure(chunks, ['sha256']));
    if (!measured) this.#seen.set(path, undefined);
    return measured !== undefined && content.matches(measured);
  }

  async #fetch<T>(path: string, read: Reader<T>): Promise<T | undefined> {
    if (!this.head) return undefined;
    const url = this.api.url(this.routes.raw(path, this.head.commit));
    const { reply, value } = await this.api.client.download({ url }, read);
    if (!reply.ok && !this.api.isAbsent(reply)) throw this.api.refusal(reply);
    return value;
  }
}

/** A JSON request of `fields` and a list of files, each with its `content` streamed as base64. */
export function commitRequest(
  fields: object,
  listKey: string,
  files: readonly (readonly [fields: object, content: Bytes])[],
) {
  const opened = (object: object) => JSON.stringify(object).slice(0, -1);
  const items = files.flatMap(([about, content], index) => [
    `${index > 0 ? ',' : ''}${opened(about)},"content":"`,
    toBase64(content),
    '"}',
  ]);
  const body = joinBytes([`${opened(fields)},"${listKey}":[`, ...items, ']}']);
  return { body, headers: { 'content-type': 'application/json' } };
}
