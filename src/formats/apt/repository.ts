import { posix } from 'node:path';
import { readText } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import { userError } from '../../io/findings.js';
import type { CurrentFeed, FeedChange } from '../contract.js';
import { changeOf, publishedCopy } from '../shared/linux-packages/repository/companions.js';
import {
  expiredIndexes,
  packIndex,
  withState,
} from '../shared/linux-packages/repository/indexes.js';
import {
  type Keyrings,
  signRepository,
  type SigningInput,
  stillHolds,
} from '../shared/linux-packages/repository/signer.js';
import { layoutOf } from './layout.js';
import { byHashPath, type ListedIndex, printReleaseFile, readReleaseFile } from './release-file.js';
import { printSources, readSources } from './sources.js';

const SECOND = 1000;

/**
 * Reads what is published of a repository. Returns undefined if the destination cannot hold one.
 */
export async function openRepository(feeds: readonly CurrentFeed[], assetBase: string) {
  const [index, gzipped, sources, inRelease] = feeds;
  if (!index || !gzipped || !sources || !inRelease) return undefined;
  const textOf = async (it: CurrentFeed) => {
    const content = await publishedCopy(it);
    return content && readText(it.folder.label(posix.basename(it.feed.path)), content);
  };
  const [sourcesText, releaseText] = [await textOf(sources), await textOf(inRelease)];
  // An offline build may not know the feed's URL. It then uses a made-up one, as it does for the
  // assets.
  const indexUrl = index.url || `${assetBase.replace(/[^/]*$/, '')}${index.feed.path}`;
  return {
    feeds: { index, gzipped, sources, inRelease },
    layout: layoutOf(indexUrl, assetBase, index.feed.place),
    sources: sourcesText && readSources(sourcesText),
    releaseFile: releaseText && readReleaseFile(releaseText),
  };
}

export type Repository = NonNullable<Awaited<ReturnType<typeof openRepository>>>;

/**
 * Throws if the new entries' file names would be relative to another folder than those of the
 * existing entries.
 */
export function assertSameFolder({ sources, layout, feeds }: Repository): void {
  if (sources?.suite === undefined || sources.suite === layout.suite) return;
  const { path, place } = feeds.sources.feed;
  throw userError(
    `The published ${path} has Suites: ${sources.suite}, and this release needs ${layout.suite} below ${layout.uris}, from where apt would not find the earlier packages.`,
    `Go back to the earlier URLs. Or correct each Filename in ${feeds.index.feed.path}, and delete ${path}.`,
    place,
  );
}

/** Whether the published InRelease lists this text and the published Packages.gz. */
export async function listsIndexes(
  { releaseFile, feeds }: Repository,
  text: string,
): Promise<boolean> {
  const lists = async (path: string, content: Content | undefined) => {
    const listed = releaseFile?.indexes.find((it) => it.path === path);
    return listed && content?.matches({ size: listed.size, digests: { sha256: listed.sha256 } });
  };
  const gzipped = await publishedCopy(feeds.gzipped);
  return Boolean(
    (await lists('Packages', Content.of(text))) && (await lists('Packages.gz', gzipped)),
  );
}

export async function isSigned(
  repository: Repository,
  text: string,
  keyrings: Keyrings,
  input: SigningInput,
): Promise<boolean> {
  const { releaseFile, sources } = repository;
  return (
    (await listsIndexes(repository, text)) &&
    stillHolds(keyrings, releaseFile?.signed, sources?.key, input)
  );
}

/**
 * Returns the Date of another release's copy of InRelease if it is later than this repository's.
 * apt ignores an InRelease that is older than the one it has, so this one then needs a new Date.
 */
export async function laterDate(
  { feeds: { inRelease }, releaseFile }: Repository,
  readCopy: (path: string) => Promise<Content | undefined>,
): Promise<number | undefined> {
  const { path } = inRelease.feed;
  const copy = inRelease.attached ? await readCopy(path) : undefined;
  const date = copy && readReleaseFile(await readText(path, copy)).date;
  return date !== undefined && date > (releaseFile?.date ?? 0) ? date : undefined;
}

export const expiredFiles = ({ releaseFile }: Repository): string[] =>
  expiredIndexes(releaseFile?.states ?? []).map(byHashPath);

/**
 * Returns the change that points NAME.sources at this layout and key, unless the file is already
 * right.
 */
export async function sourcesChange(
  { feeds, sources, layout }: Repository,
  key: Content | undefined,
): Promise<FeedChange[]> {
  const isRight = sources?.uris === layout.uris && key && (await sources.key?.equals(key));
  return isRight || !key ? [] : [changeOf(feeds.sources, await printSources(layout, key))];
}

export interface NewState {
  /** The text of Packages. */
  readonly text: string;
  readonly time: Date;
  /** A `Date` that clients may have seen in a copy of InRelease other than the published one. */
  readonly after: number | undefined;
}

/**
 * Writes the indexes and a signed InRelease. Without the private key, only the indexes are written.
 */
export async function writeRepository(
  repository: Repository,
  { text, time, after }: NewState,
  keyrings: Keyrings,
  input: SigningInput,
): Promise<FeedChange[]> {
  const { feeds, layout, releaseFile, sources } = repository;
  const { plain, gzipped } = await packIndex(feeds.index.folder.label('Packages'), text);
  const files = new Map<string, Content>();
  const indexes: ListedIndex[] = [];
  for (const [path, content] of [
    ['Packages', plain],
    ['Packages.gz', gzipped],
  ] as const) {
    const sha256 = await content.digest('sha256');
    indexes.push({ path, size: content.size, sha256 });
    if (!feeds.index.attached) files.set(byHashPath(sha256), content);
  }
  const states = feeds.index.attached
    ? undefined
    : withState(
        indexes.map((it) => it.sha256),
        releaseFile?.states ?? [],
      );
  const date = new Date(Math.max(time.getTime(), (after ?? releaseFile?.date ?? 0) + SECOND));
  const name = posix.basename(feeds.sources.feed.path, '.sources');
  const content = Content.of(
    printReleaseFile({ name, suite: layout.suite, date, indexes, states }, releaseFile),
  );
  const unsigned = {
    name: feeds.inRelease.feed.path,
    content,
    form: 'clearsigned',
    time: date,
  } as const;
  const signed = await signRepository(keyrings, unsigned, sources?.key, input);
  const removed = expiredIndexes(states ?? []).map(byHashPath);
  return [
    { feed: feeds.index.feed, files: files.set('Packages', plain), removed },
    changeOf(feeds.gzipped, gzipped),
    ...(await sourcesChange(repository, signed?.key)),
    ...(signed ? [changeOf(feeds.inRelease, signed.signature)] : []),
  ];
}
