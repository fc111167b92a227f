import { dirname, join } from 'node:path';
import type { Manifest, Reader } from '../formats/contract.js';
import type { Finding, Findings } from '../io/findings.js';
import { byCodeUnit } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import { type OpenConfig, settingsFor } from './config.js';
import type { ManifestPath } from './targets.js';

async function visit(
  { path, place, reader, holdsDocuments }: ManifestPath,
  workspace: Workspace,
  use: (manifest: Manifest, reader: Reader) => Promise<void>,
): Promise<void> {
  const { readersOf, unrecognised, withManifest } = await import('./manifests.js');
  await withManifest(workspace, path, place, async (manifest) => {
    const readers = reader ? [await reader()] : await readersOf(manifest);
    if (readers.length === 0 && !holdsDocuments) throw unrecognised(manifest);
    for (const it of readers) await use(manifest, it);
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
  return visit(target, workspace, async (manifest, reader) => {
    if (manifest.kind === 'text') findings.add(manifest.source.warnings);
    const settings = settingsFor(reader, config, target.feed);
    findings.add([...(await reader.lint(manifest, ...settings))].sort(inOrder));
  });
}

export function fixManifest(
  target: ManifestPath,
  workspace: Workspace,
  written: string[],
): Promise<void> {
  return visit(target, workspace, async (manifest, reader) => {
    if (manifest.kind === 'zip') return;
    const folder = manifest.kind === 'folder' ? target.path : dirname(target.path);
    for (const [name, content] of (await reader.fix?.(manifest)) ?? []) {
      await (await import('../io/disk.js')).saveFile(join(folder, name), content);
      written.push(workspace.label(join(folder, name)));
    }
  });
}
