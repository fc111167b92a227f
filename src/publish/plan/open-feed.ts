import { posix } from 'node:path';
import { readText, type TextFile } from '../../documents/text.js';
import type { CurrentFeed, FeedChange, Inventory } from '../../formats/contract.js';
import { singleVersionInventory } from '../../formats/shared/feed-entries.js';
import type { Content } from '../../io/content.js';
import { type Finding, type Findings, startOf, warning } from '../../io/findings.js';
import { type Folder, memoryFolder } from '../../io/folder.js';
import { innerPath } from '../../io/paths.js';
import { listOf } from '../../io/wording.js';
import type { Workspace } from '../../io/workspace.js';
import {
  checkoutPath,
  type Feed,
  type FeedUpdate,
  folderOfFeed,
  parkedPath,
  type ReadFeed,
} from '../../release/feed.js';

export interface FeedSource {
  /** The config key of the format that writes the feed. */
  readonly format: string;
  readonly label: string;
  readonly read: ReadFeed;
  readonly workspace: Workspace;
  readonly findings: Findings;
  /** Set if a version was withdrawn. `restored` is the version that this run puts back, if any. */
  readonly withdrawal: { readonly restored: string | undefined } | undefined;
  inventory(document: TextFile): Inventory;
}

export interface OpenFeed extends CurrentFeed {
  /**
   * Applies a format's change to the feed. Returns undefined if the result has no entries and is
   * not to be published.
   */
  apply(change: FeedChange | undefined): FeedUpdate | undefined;
}

/**
 * Opens the feed that a format builds on. That is the destination's copy if there is one. Next
 * comes a copy that a withdrawal has set aside. Otherwise it is the checkout's copy,
 * provided its URLs point to this destination, or else an empty feed.
 */
export async function openFeed(
  feed: Feed,
  location: Omit<CurrentFeed, 'feed' | 'document' | 'folder'>,
  source: FeedSource,
): Promise<OpenFeed> {
  const { workspace, findings } = source;
  const base = folderOfFeed(feed);
  const name = posix.relative(base, feed.path);
  const before = await source.read(feed.path);
  const mayBeParked =
    source.withdrawal && feed.oneVersion && !feed.describesRelease && !location.attached;
  const parked = mayBeParked && !before ? await source.read(parkedPath(feed.path)) : undefined;
  const local =
    feed.copiesAsset || feed.companionOf
      ? undefined
      : await workspace.file(workspace.resolve(checkoutPath(feed, feed.path)), feed.place);
  const readLocal = async () => local && readText(workspace.label(local.path), local.content);

  let document: TextFile | undefined;
  let folder: Folder;
  /**
   * Files from the checkout that must be published with the feed, even if the format does not
   * change them.
   */
  const carried = new Map<string, Content>();
  if (before) {
    folder = remoteFolder(base, source);
    document = feed.companionOf ? undefined : await readText(folder.label(name), before);
    if (document && local && !(await local.content.equals(before)))
      await compareCopies(feed, document, readLocal, source);
  } else if (parked) {
    folder = remoteFolder(base, source);
    document = await readText(folder.label(parkedPath(name)), parked);
    // If the copy that a withdrawal set aside already offers the restored version, the format
    // changes nothing, so that copy is published as it is.
    const [entry] = singleVersionInventory(source.withdrawal?.restored).entries;
    if (entry && source.inventory(document).entries.includes(entry)) carried.set(name, parked);
  } else {
    document = fitting(await readLocal(), source);
    const checkout = workspace.folder(workspace.resolve(checkoutPath(feed, base)));
    folder = document ? checkout : memoryFolder(new Map(), (path) => checkout.label(path));
    for (const path of feed.root === undefined ? [] : ((await folder.list()) ?? [])) {
      const content = await folder.open(path);
      if (content) carried.set(path, content);
    }
    if (document && local) carried.set(name, local.content);
  }
  findings.add(document?.warnings ?? []);

  function apply(change: FeedChange | undefined): FeedUpdate | undefined {
    const changed = change?.files ?? new Map<string, Content>();
    const after = changed.get(name) ?? carried.get(name) ?? before;
    if (!after || (feed.describesRelease && location.attached && !changed.has(name)))
      return undefined;
    if (!changed.has(name) && document && source.inventory(document).entries.length === 0)
      return undefined;
    // The paths to remove come from the published feed, so any path that leaves the feed's folder
    // is ignored.
    const gone = new Set(change?.removed?.filter((it) => innerPath(it) === it && !changed.has(it)));
    if (parked) gone.add(parkedPath(name));
    const kept = [...carried].filter(([path]) => !changed.has(path) && !gone.has(path));
    const ordered = [...kept, ...changed];
    const removed = [...gone].map((path) => posix.join(base, path));
    ordered.sort(([a], [b]) => Number(a === name) - Number(b === name));
    const files = new Map(ordered.map(([path, content]) => [posix.join(base, path), content]));
    const gainsEntry = async () => {
      const old = document ? source.inventory(document).entries : [];
      const now = source.inventory(await readText(folder.label(name), after)).entries;
      return feed.oneVersion ? now.some((it) => !old.includes(it)) : now.length > old.length;
    };
    return {
      feed,
      format: source.format,
      before,
      after,
      files,
      removed,
      isNew: !document && !feed.companionOf,
      gainsEntry,
    };
  }
  return { ...location, feed, document, folder, isPublished: before !== undefined, apply };
}

export function remoteFolder(
  base: string,
  { label, read }: Pick<FeedSource, 'label' | 'read'>,
): Folder {
  return {
    label: (path) => `${posix.join(base, path)} (${label})`,
    list: () => Promise.resolve(undefined),
    async open(path) {
      const inner = innerPath(path);
      return inner === undefined ? undefined : read(posix.join(base, inner));
    },
  };
}

function fitting(document: TextFile | undefined, source: FeedSource): TextFile | undefined {
  const wrongUrls = document && source.inventory(document).wrongUrls;
  if (!wrongUrls) return document;
  source.findings.add(
    warning(
      `The URLs in this feed do not lead to ${source.label}, so a new feed is started there.`,
      wrongUrls.remedy,
      wrongUrls.place,
    ),
  );
  return undefined;
}

/**
 * Warns if the checkout's copy of a feed has content that the published copy lacks. Users may edit
 * the checkout's copy and expect the edit to be published.
 */
async function compareCopies(
  feed: Feed,
  published: TextFile,
  readLocal: () => Promise<TextFile | undefined>,
  source: FeedSource,
): Promise<void> {
  const contents = (document: TextFile) => {
    const { entries, settings = [] } = source.inventory(document);
    // In a feed that lists one version, each release replaces the entry, so only the settings are
    // compared.
    return feed.oneVersion ? settings : [...entries, ...settings];
  };
  const there = new Set(contents(published));
  const faults = source.findings.fork();
  await faults.attempt(async () => {
    const local = await readLocal();
    const lacking = local ? contents(local).filter((it) => !there.has(it)) : [];
    if (!local || lacking.length === 0) return;
    const message = `This copy holds ${listOf(lacking)}, which the one at ${source.label} lacks. Waybill builds on that one.`;
    faults.add(
      warning(
        message,
        'Add it there if clients need it; this copy is never published.',
        startOf(local.file),
      ),
    );
  });
  source.findings.add(faults.all.map((finding) => ({ ...finding, severity: 'warning' as const })));
}

/**
 * Warns about each feed that starts empty although an earlier version exists, since the real feed
 * may have been lost.
 */
export function newFeedWarnings(
  feeds: readonly FeedUpdate[],
  earlier: string | undefined,
): Finding[] {
  return feeds
    .filter(({ isNew, feed }) => isNew && !feed.oneVersion && earlier !== undefined)
    .map(({ feed }) =>
      warning(
        `${feed.path} is started afresh, although version ${earlier ?? ''} exists.`,
        'To build on an earlier feed, keep it at that path in the repository, with URLs that fit.',
        feed.place,
      ),
    );
}
