import { applyEdits, TextFile } from '../../../documents/text.js';
import { readXml } from '../../../documents/xml/read.js';
import { userError } from '../../../io/findings.js';
import { encodePath, withoutFinalSlash } from '../../../io/paths.js';
import type { BuildInput, Target } from '../../contract.js';
import type { JupidatorOptions } from '../schema.js';
import type { Updatelist } from '../updatelist/document.js';

/**
 * Returns the relative path from a list's `baseurl` to this release's assets, or undefined if the
 * assets are not below `baseurl`.
 */
export function folderBelow(
  baseurl: string,
  target: Target,
  encodedTag: string,
): string | undefined {
  const base = withoutFinalSlash(baseurl);
  if (`${target.assetBase}/`.toLowerCase().startsWith(`${base}/`.toLowerCase())) {
    return target.assetBase.slice(base.length + 1);
  }
  if (!target.provisional) return undefined;
  // If no destination is known, the path is guessed from the list's own `baseurl`.
  const releases = /^https:\/\/github\.com\/[^/]+\/[^/]+(\/releases)?$/.exec(base);
  return releases ? `${releases[1] ? '' : 'releases/'}download/${encodedTag}` : encodedTag;
}

/**
 * Returns advice on how to change a list with another `baseurl` so that its entries keep working.
 */
export function rebasing(baseurl: string, { assetBase }: Target): string {
  const [own, wanted] = [withoutFinalSlash(baseurl).split('/'), assetBase.split('/')];
  const parting = own.findIndex((part, i) => part.toLowerCase() !== wanted[i]?.toLowerCase());
  // After splitting at slashes, the first three parts of a URL are its scheme, an empty string and
  // its host.
  return parting >= 3
    ? `To keep its entries, set baseurl to ${own.slice(0, parting).join('/')}, and put ${own.slice(parting).join('/')}/ before each sourcedir.`
    : `To keep its entries, copy their files to the destination, and give the list a baseurl that ${assetBase} starts with.`;
}

const comparable = (url: string) => withoutFinalSlash(url).toLowerCase();

/** Determines the list's `baseurl`, and the relative path from there to this release's assets. */
export function locateAssets(
  { options, release, target }: BuildInput<JupidatorOptions>,
  list: Updatelist | undefined,
) {
  const { assetBase } = target;
  const tag = encodePath(release.tag);
  // The tag is searched for, because it need not be the URL's last segment and some forges escape
  // its slashes.
  const tagAt = Math.max(
    ...[tag, encodeURIComponent(release.tag)].map((it) => `${assetBase}/`.lastIndexOf(`/${it}/`)),
  );
  const nearest = assetBase.slice(0, tagAt < 0 ? assetBase.lastIndexOf('/') : tagAt);
  const previous = options['previous-baseurl'];
  const kept =
    list && previous !== undefined && comparable(previous) === comparable(list.baseurl)
      ? undefined
      : list;
  const baseurl = kept?.baseurl ?? options.baseurl ?? nearest;
  const folder = folderBelow(baseurl, target, tag);
  if (folder !== undefined) return { baseurl, folder };

  const message = `This release's assets will be under ${assetBase}, which is not below the baseurl ${baseurl}. One baseurl serves all versions.`;
  if (!kept) throw userError(message, `Make it ${nearest}.`, options.at('baseurl'));
  // Renaming a repository or changing its host does not change the number of segments in the URL.
  const renamed = nearest.split('/', withoutFinalSlash(baseurl).split('/').length).join('/');
  throw userError(
    message,
    `If the repository was renamed or the server has moved, add "previous-baseurl: ${baseurl}" and "baseurl: ${renamed}" under jupidator in the config. Otherwise edit the list. ${rebasing(baseurl, target)}`,
    kept.document.root.at('baseurl'),
  );
}

/** Replaces the `baseurl` in a list's text, and changes nothing else. */
export function withBaseurl(text: string, baseurl: string): string {
  const { root } = readXml(new TextFile('', text));
  const attributes = /([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
  attributes.lastIndex = root.start;
  for (const { 0: whole, 1: name, 2: value = '', index } of text.matchAll(attributes)) {
    if (name !== 'baseurl') continue;
    const end = index + whole.length - 1;
    const escaped = baseurl.replace(/[&<"']/g, (it) => `&#${it.charCodeAt(0)};`);
    return applyEdits(text, [{ start: end - value.length + 2, end, text: escaped }]);
  }
  return text;
}
