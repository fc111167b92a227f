import { dirname, join } from 'node:path';
import type { Manifest, Reader } from '../formats/contract.js';
import { saveFile } from '../io/disk.js';
import type { Finding, Findings } from '../io/findings.js';
import { byCodeUnit } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import { checkoutPath, type Feed } from '../release/feed.js';
import { type OpenConfig, settingsFor } from './config.js';
import { configuredFeeds, feedNamedBy, listedFeedNamedBy } from './configured-feeds.js';
import { findReaders, unrecognised, withManifest } from './manifests.js';
import type { ManifestPath } from './targets.js';

type Use = (manifest: Manifest, reader: Reader, feed: Feed | undefined) => Promise<void>;

async function visit(
  { path, place, format: knownFormat, feed, holdsDocuments }: ManifestPath,
  workspace: Workspace,
  config: OpenConfig | undefined,
  use: Use,
): Promise<void> {
  await withManifest(workspace, path, place, async (manifest) => {
    if (knownFormat) return use(manifest, (await knownFormat.load()).reader, feed);
    const readers = await findReaders(manifest);
    const named = manifest.kind === 'text' ? feedNamedBy(config, path) : undefined;
    // A file that only shares a configured feed's name, and is recognised as another format, is not
    // treated as that feed.
    if (
      named &&
      (readers.length === 0 ||
        config?.workspace.resolve(checkoutPath(named.feed, named.feed.path)) === path)
    ) {
      const own = (await named.format.load()).reader;
      for (const it of readers.filter((other) => other !== own)) await use(manifest, it, undefined);
      return use(manifest, own, named.feed);
    }
    for (const it of readers) await use(manifest, it, undefined);

    const found: Feed[] = [];
    for (const { format, feed } of manifest.kind === 'folder' ? configuredFeeds(config) : []) {
      const inner = join(path, feed.path);
      if (!(await workspace.file(inner))) continue;
      await withManifest(workspace, inner, undefined, async (document) => {
        // Skip feeds that a reader recognises by content, since the search of the folder already
        // finds those.
        if ((await findReaders(document)).length > 0) return;
        found.push(feed);
        await use(document, (await format.load()).reader, feed);
      });
    }
    if (readers.length + found.length === 0 && !holdsDocuments) throw unrecognised(manifest);
  });
}

function inOrder({ place: a }: Finding, { place: b }: Finding) {
  if (!a || !b) return 0;
  const apart = (key: 'line' | 'column') => (a[key] ?? 0) - (b[key] ?? 0);
  return byCodeUnit(a.file, b.file) || apart('line') || apart('column');
}

export function lintManifest(
  target: ManifestPath,
  workspace: Workspace,
  config: OpenConfig | undefined,
  findings: Findings,
): Promise<void> {
  return visit(target, workspace, config, async (manifest, reader, feed) => {
    if (manifest.kind === 'text') findings.add(manifest.source.warnings);
    const settings = settingsFor(reader, config, feed ?? listedFeedNamedBy(config, target.path));
    findings.add([...(await reader.lint(manifest, ...settings))].sort(inOrder));
  });
}

export function fixManifest(
  target: ManifestPath,
  workspace: Workspace,
  written: string[],
): Promise<void> {
  // Ignore unrecognised files here. The lint run after the fix reports them, and that run knows the
  // config's feeds.
  const lenient = { ...target, holdsDocuments: true };
  return visit(lenient, workspace, undefined, async (manifest, reader) => {
    if (manifest.kind === 'zip') return;
    const folder = manifest.kind === 'folder' ? target.path : dirname(target.path);
    for (const [name, content] of (await reader.fix?.(manifest)) ?? []) {
      await saveFile(join(folder, name), content);
      written.push(workspace.label(join(folder, name)));
    }
  });
}
