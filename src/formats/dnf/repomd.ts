// This file reads and writes `repomd.xml`, which names the repository's lists and their checksums.
import { readText, type TextFile } from '../../documents/text.js';
import { childNamed, childrenNamed, COMMENT, element } from '../../documents/xml/element.js';
import { type ParsedElement, readXml } from '../../documents/xml/read.js';
import { printXml } from '../../documents/xml/write.js';
import { compressionOfName, decompress } from '../../io/archive/decompress/index.js';
import { damagedArchive } from '../../io/archive/read.js';
import { collectManifest } from '../../io/bytes.js';
import type { Content } from '../../io/content.js';
import type { Digests } from '../../io/digests.js';
import { type Place, UserError } from '../../io/findings.js';
import type { Folder } from '../../io/folder.js';
import type { Inventory } from '../contract.js';
import type { States } from '../shared/linux-packages/repository/indexes.js';
import { rules } from './rules.js';

const FOLDER = 'repodata/';
/**
 * An XML comment that starts with this text names the lists of an earlier release, so that a later
 * run can delete them.
 */
const EARLIER = 'Earlier lists:';
const OWN_LIST = /^[\da-f]{64}-[a-z]+\.xml\.gz$/;

/** Reads a `checksum` element. The result is empty if Waybill does not know its algorithm. */
export function digestsOf(checksum: ParsedElement | undefined): Digests {
  const type = checksum?.attributes.type === 'sha' ? 'sha1' : checksum?.attributes.type;
  return checksum && /^(md5|sha1|sha256|sha512)$/.test(type ?? '')
    ? { [type ?? '']: checksum.text.trim() }
    : {};
}

export interface ListedData {
  readonly type: string;
  /** The file's path in `repodata/`. */
  readonly name: string;
  readonly digests: Digests;
  readonly place: Place;
}

export function readRepomd(source: TextFile) {
  const { root } = readXml(source);
  const lists = childrenNamed(root, 'data').map((data): ListedData => {
    const href = childNamed(data, 'location')?.attributes.href;
    const checksum = childNamed(data, 'checksum');
    if (!href?.startsWith(FOLDER) || !checksum) {
      const message = `This item has no checksum, or no location in ${FOLDER}.`;
      throw new UserError(rules.finding('structure', data.at(), message));
    }
    return {
      type: data.attributes.type ?? '',
      name: href.slice(FOLDER.length),
      digests: digestsOf(checksum),
      place: data.at(),
    };
  });
  const primary = lists.find(({ type }) => type === 'primary');
  if (root.name !== 'repomd' || !primary)
    throw new UserError(
      rules.finding('structure', root.at(), 'This is no <repomd> with a primary list.'),
    );
  const earlier = Array.from(
    source.text.matchAll(new RegExp(`<!-- ${EARLIER} ([^<>]*) -->`, 'g')),
    ([, names = '']) => names.split(' '),
  );
  const states: States = [lists.map(({ name }) => name), ...earlier].map((names) =>
    names.filter((it) => OWN_LIST.test(it)),
  );
  return { lists, primary, states, revision: Number(childNamed(root, 'revision')?.text) || 0 };
}

export type Repomd = ReturnType<typeof readRepomd>;

export const inventory = (document: TextFile): Inventory => ({
  entries: [`the list ${readRepomd(document).primary.name}`],
});

/** Opens a list's file, and throws unless it has the checksum that repomd.xml states. */
export async function openList(
  folder: Folder,
  { name, digests, place }: ListedData,
): Promise<Content> {
  const content = await folder.open(name);
  if (content && (Object.keys(digests).length === 0 || (await content.matches({ digests }))))
    return content;
  const message = `${FOLDER}${name} ${content ? 'has other bytes than this states' : 'is missing'}.`;
  throw new UserError(rules.finding('index', place, message));
}

export async function readList(folder: Folder, list: ListedData): Promise<TextFile> {
  const label = folder.label(list.name);
  const chunks = decompress((await openList(folder, list)).chunks(), compressionOfName(list.name));
  const plain = await collectManifest(label, chunks).catch((thrown: unknown) => {
    throw damagedArchive(label, thrown);
  });
  return readText(label, plain);
}

export interface NewList {
  readonly type: string;
  readonly name: string;
  readonly plain: Content;
  readonly gzipped: Content;
}

/**
 * Prints repomd.xml. `revision` is a Unix time, and must rise, since zypper ignores a revision that
 * is older than its cached one.
 */
export async function printRepomd(
  place: Place,
  revision: number,
  lists: readonly NewList[],
  states: States,
): Promise<string> {
  const value = (name: string, text: number) => element(place, name, {}, String(text));
  const checksum = async (name: string, content: Content) =>
    element(place, name, { type: 'sha256' }, await content.digest('sha256'));
  const items = lists.map(async ({ type, name, plain, gzipped }) =>
    element(place, 'data', { type }, [
      await checksum('checksum', gzipped),
      await checksum('open-checksum', plain),
      element(place, 'location', { href: FOLDER + name }),
      value('timestamp', revision),
      value('size', gzipped.size),
      value('open-size', plain.size),
    ]),
  );
  return printXml(
    element(place, 'repomd', { xmlns: 'http://linux.duke.edu/metadata/repo' }, [
      value('revision', revision),
      ...(await Promise.all(items)),
      ...states
        .slice(1)
        .map((names) => element(place, COMMENT, {}, `${EARLIER} ${names.join(' ')}`)),
    ]),
  );
}
