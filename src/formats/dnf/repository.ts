import { readText } from '../../documents/text.js';
import type { XmlElement } from '../../documents/xml/element.js';
import { readXml } from '../../documents/xml/read.js';
import { Content } from '../../io/content.js';
import { warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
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
  unsignedEntries,
} from '../shared/linux-packages/repository/signer.js';
import { editList, type ListedPackage, readPrimary } from './lists.js';
import { readRepoFile } from './repo-file.js';
import { type NewList, printRepomd, readList, readRepomd } from './repomd.js';

/**
 * Reads what is published of a repository. Returns undefined if the destination cannot hold one.
 */
export async function openRepository(feeds: readonly CurrentFeed[], assetBase: string) {
  const [index, signature, key, repoFile] = feeds;
  if (!index || !signature || !key || !repoFile) return undefined;
  // An offline build may not know the feed's URL. It then uses a made-up one, as it does for the
  // assets.
  const indexUrl = index.url || `${assetBase.replace(/[^/]*$/, '')}${index.feed.path}`;
  const baseUrl = indexUrl.split('/').slice(0, -2).join('/');
  const repomd = index.document && readRepomd(index.document);
  const repoText = await publishedCopy(repoFile);
  return {
    feeds: { index, signature, key, repoFile },
    baseUrl,
    repomd,
    primary: repomd && readPrimary(await readList(index.folder, repomd.primary), baseUrl),
    key: await publishedCopy(key),
    settings: repoText && readRepoFile(await readText(repoFile.feed.path, repoText))[0]?.keys,
  };
}

export type Repository = NonNullable<Awaited<ReturnType<typeof openRepository>>>;

export interface ListChange {
  readonly removed: ReadonlySet<ListedPackage>;
  readonly added: readonly { readonly primary: XmlElement; readonly files: XmlElement }[];
  readonly time: Date;
}

async function writeLists(
  { feeds, repomd, primary }: Repository,
  { removed, added }: ListChange,
): Promise<NewList[]> {
  const {
    folder,
    feed: { place },
  } = feeds.index;
  const fileLists = repomd?.lists.find(({ type }) => type === 'filelists');
  const nodes = new Set(Array.from(removed, ({ node }) => node));
  const ids = new Set(Array.from(removed, ({ id }) => id));
  const texts = {
    primary: editList('primary', primary?.document, {
      isRemoved: (node) => nodes.has(node),
      added: added.map((it) => it.primary),
      place,
    }),
    filelists: editList('filelists', fileLists && readXml(await readList(folder, fileLists)), {
      isRemoved: ({ attributes }) => ids.has(attributes.pkgid ?? ''),
      added: added.map((it) => it.files),
      place,
    }),
  };
  const lists = [];
  for (const [type, text] of Object.entries(texts)) {
    const packed = await packIndex(folder.label(`${type}.xml`), text);
    lists.push({
      ...packed,
      type,
      name: `${await packed.gzipped.digest('sha256')}-${type}.xml.gz`,
    });
  }
  return lists;
}

/** Writes the lists and repomd.xml. Returns their change, with the bytes and time to sign. */
async function writeIndex(repository: Repository, change: ListChange, { findings }: SigningInput) {
  const {
    repomd,
    feeds: {
      index: { feed },
    },
  } = repository;
  const lists = await writeLists(repository, change);
  const lost = repomd?.lists.filter(({ type }) => !lists.some((it) => it.type === type)) ?? [];
  if (lost.length > 0) {
    const message = `${feed.path} loses ${listOf(lost.map(({ type }) => type))}, since Waybill keeps only primary and filelists up to date.`;
    findings.add(warning(message, 'Clients need no others to install a package.', feed.place));
  }
  const states = withState(
    lists.map(({ name }) => name),
    repomd?.states ?? [],
  );
  const revision = Math.max(Math.floor(change.time.getTime() / 1000), (repomd?.revision ?? 0) + 1);
  const content = Content.of(await printRepomd(feed.place, revision, lists, states));
  const files = new Map(lists.map(({ name, gzipped }) => [name, gzipped])).set(
    'repomd.xml',
    content,
  );
  return { content, files, removed: expiredIndexes(states) };
}

/**
 * Applies a change, and signs repomd.xml unless its published signature still holds. `key` is the
 * public key that the repository then has. It is undefined if the private key was needed and
 * missing.
 */
export async function writeRepository(
  repository: Repository,
  change: ListChange,
  keyrings: Keyrings,
  input: SigningInput,
): Promise<{ changes: FeedChange[]; key: Content | undefined }> {
  const { feeds, repomd, key } = repository;
  const { feed, isPublished, folder } = feeds.index;
  const published = isPublished ? await publishedCopy(feeds.index) : undefined;
  const signature = await (await publishedCopy(feeds.signature))?.bytes();
  const before =
    published && signature && ({ content: published, signature, form: 'detached' } as const);
  const wasSigned = await stillHolds(keyrings, before, key, input);
  const isChanged = change.added.length + change.removed.size > 0;
  if (published && isChanged && !wasSigned)
    input.findings.add(unsignedEntries(folder.label('repomd.xml'), feed.place));
  const { content, ...index } =
    published && !isChanged
      ? {
          content: published,
          files: new Map<string, Content>(),
          removed: expiredIndexes(repomd?.states ?? []),
        }
      : await writeIndex(repository, change, input);
  const changes: FeedChange[] = [{ feed, ...index }];
  if (wasSigned && !isChanged) return { changes, key };
  const unsigned = { name: feed.path, content, form: 'detached', time: change.time } as const;
  const signed = await signRepository(keyrings, unsigned, key, input);
  if (signed)
    changes.push(changeOf(feeds.signature, signed.signature), changeOf(feeds.key, signed.key));
  return { changes, key: signed?.key };
}
