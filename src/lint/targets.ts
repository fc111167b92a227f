import type { Context } from '../ci/context.js';
import type { Config } from '../config/config.js';
import type { Format } from '../formats/contract.js';
import { type Findings, type Place, startOf } from '../io/findings.js';
import { fileRules } from '../io/rules.js';
import { isGlob, Workspace } from '../io/workspace.js';
import { checkoutPath, type Feed } from '../release/feed.js';
import { documentsIn } from './manifests.js';

/** A file or folder for `lint` to check. */
export interface ManifestPath {
  readonly path: string;
  readonly place?: Place;
  /**
   * Set for a feed that the config names. For any other path, the format is recognised from the
   * content.
   */
  readonly format?: Format;
  readonly feed?: Feed;
  /**
   * True for a folder whose documents are checked one by one. The folder itself then need not be in
   * any format's layout.
   */
  readonly holdsDocuments?: boolean;
}

export async function presentFeeds(config: Config, workspace: Workspace, findings: Findings) {
  const manifests: ManifestPath[] = [];
  for (const { format, feeds } of config.formats) {
    for (const feed of feeds.filter((it) => !it.copiesAsset && !it.companionOf)) {
      const { path: document, root, place } = feed;
      const path = workspace.resolve(checkoutPath(feed, root ?? document));
      const present = await findings.attempt(() => workspace.stat(path, place));
      if (present) manifests.push({ path, place, feed, format });
    }
  }
  return manifests;
}

export async function findManifests(
  targets: readonly string[],
  { cwd, allowedRoot, findings }: Context,
) {
  const workspace = new Workspace(cwd, cwd, allowedRoot);
  const manifests = new Map<string, ManifestPath>();
  for (const target of targets) {
    await findings.attempt(async () => {
      const matches = isGlob(target)
        ? await workspace.match(target)
        : [{ path: workspace.resolve(target) }];
      for (const { path } of matches) {
        const inner = (await workspace.stat(path))?.isDirectory()
          ? await documentsIn(new Workspace(path, cwd, allowedRoot))
          : [];
        manifests.set(path, { path, holdsDocuments: inner.length > 0 });
        for (const it of inner) manifests.set(it, { path: it });
      }
      if (matches.length > 0) return;
      const message = `This matches no file. ${await workspace.describeNeighbours(target)}`;
      findings.add(fileRules.finding('unreadable', startOf(target), message, 'Fix the pattern.'));
    });
  }
  return [...manifests.values()];
}
