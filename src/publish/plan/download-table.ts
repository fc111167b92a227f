import type { StoredAsset } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { escapeMarkdown, markdownLink, markdownTable } from '../../documents/markdown-text.js';
import { assetUrl } from '../../io/urls.js';
import { byCodeUnit, formatSize } from '../../io/wording.js';
import { platformOfName } from '../../release/platform-names.js';
import { describePlatform } from '../../release/platforms.js';
import type { Asset } from '../../release/release.js';

/**
 * The table stands between these HTML comments, so that a job that adds files can bring it up to
 * date.
 */
const [START, END] = ['<!-- waybill:downloads -->', '<!-- /waybill:downloads -->'];
/** Matches the files that programs fetch beside a download, and that people do not. */
const COMPANION = /\.(sig|asc|minisig|pem|blockmap|sha\d+|md5|(sigstore|intoto)(\.jsonl?)?)$/i;

/** The assets of a release at one destination. */
export interface ReleaseAssets {
  readonly planned: readonly Asset[];
  /** The assets that the release already has, some of which other jobs may have added. */
  readonly stored: readonly StoredAsset[];
}

/** Writes the table of the user's files and of the packages that formats have made. */
export function downloadTable(
  { planned, stored }: ReleaseAssets,
  { assetBase }: Destination,
  projectName: string,
): string {
  const own = new Set(planned.map(({ name }) => name));
  const files = [
    ...planned
      .filter(({ role, platform }) => role === 'file' || platform)
      .map(({ name, platform = {}, content }) => ({ name, platform, size: content.size })),
    ...stored
      .filter(({ name, unfinished, pending }) => !own.has(name) && !unfinished && !pending)
      .map(({ name, size }) => ({ name, platform: platformOfName(name, projectName), size })),
  ];
  const rows = files
    .filter(({ name }) => !COMPANION.test(name))
    .sort((a, b) => byCodeUnit(a.name, b.name))
    .map(({ name, platform, size }) => [
      assetBase === undefined
        ? escapeMarkdown(name)
        : markdownLink(escapeMarkdown(name), assetUrl(assetBase, name)),
      describePlatform(platform),
      size === undefined ? '' : formatSize(size),
    ]);
  const table =
    rows.length > 0 ? [markdownTable(['File', 'Platform', 'Size'], rows).join('\n')] : [];
  return [START, ...table, END].join('\n\n');
}

/** Puts `table` in the place of the table that a page has. A page without one is unchanged. */
export function replaceDownloadTable(page: string, table: string): string {
  const start = page.indexOf(START);
  const end = start < 0 ? -1 : page.indexOf(END, start);
  return end < 0 ? page : page.slice(0, start) + table + page.slice(end + END.length);
}
