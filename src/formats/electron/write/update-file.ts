import { posix } from 'node:path';
import { equalValues } from '../../../documents/data/changes.js';
import { nodeAt, textAt } from '../../../documents/data/document.js';
import { DataEditor } from '../../../documents/data/editor.js';
import { TextFile } from '../../../documents/text.js';
import { yamlDocument } from '../../../documents/yaml/document.js';
import { printYaml } from '../../../documents/yaml/print.js';
import { mapValue, pairsOf } from '../../../documents/yaml/values.js';
import { Content } from '../../../io/content.js';
import { notice } from '../../../io/findings.js';
import { compareSemVer, type SemVer } from '../../../release/semver.js';
import type { BuildInput, CurrentFeed, FeedChange } from '../../contract.js';
import { isWithdrawn } from '../../shared/withdrawal.js';
import type { UpdateFile } from '../arrange/arrange.js';
import { kindOfUpdate, processorInName, type Update } from '../client.js';
import { entriesOf, parseClientVersion } from '../document.js';
import { lintUpdateFile } from '../lint.js';
import type { ElectronOptions } from '../schema.js';
import type { Fields } from './fields.js';

/**
 * These fields describe a single version. Every other field is carried over to the next version.
 */
const OF_ONE_VERSION = ['sha2', 'packages', 'releaseName', 'releaseNotes', 'stagingPercentage'];

/** Reads an existing update file, and compares its version with the release's version. */
export function readCopy(
  source: TextFile,
  version: SemVer,
  { release, target }: BuildInput<ElectronOptions>,
) {
  const document = yamlDocument(source);
  const text = textAt(document.root, ['version']);
  const own = parseClientVersion(text);
  const updates = entriesOf(document.root).flatMap(({ name }): Update[] => {
    const kind = kindOfUpdate(name);
    return kind ? [{ kind, processor: processorInName(name, release.name) }] : [];
  });
  // Any release may replace a withdrawn version, or an invalid one that no client can use.
  const order = own && !isWithdrawn(target, text) ? compareSemVer(own, version) : -1;
  return { document, version: text ?? '', order, updates };
}

export type Copy = ReturnType<typeof readCopy>;

export function changeOf(
  { feed, attached }: CurrentFeed,
  copy: Copy | undefined,
  fields: Fields,
  files: readonly UpdateFile[],
  { target, findings }: BuildInput<ElectronOptions>,
): FeedChange {
  const name = posix.basename(feed.path);
  const staging = textAt(copy?.document.root, ['stagingPercentage']);
  if (copy && copy.order < 0 && staging !== undefined && !fields.has('stagingPercentage')) {
    const message = `${feed.path} offered ${copy.version} to ${staging}% of users, and offers this version to all.`;
    const remedy = "For a staged rollout, put stagingPercentage in electron-builder's file.";
    findings.add(notice(message, remedy, feed.place));
  }
  const text = copy
    ? edited(copy, fields, target.onConflict === 'replace')
    : printYaml(mapValue(fields));

  const processors = files.map(({ electron }) => electron.processor);
  const known = { base: `${target.assetBase}/`, processors };
  for (const finding of lintUpdateFile(new TextFile(name, text), name, known)) {
    // The prerelease rule does not apply to an attached file, because the GitHub provider goes by
    // the release's prerelease flag.
    if (attached && finding.rule === 'electron/prerelease') continue;
    findings.add({ ...finding, message: `${name}: ${finding.message}`, place: feed.place });
  }
  return { feed, files: new Map([[name, Content.of(text)]]) };
}

function edited({ document, order }: Copy, fields: Fields, replaces: boolean): string {
  const { source, root } = document;
  // A rerun keeps any edits that a person has made since the release, such as the percentage of a
  // staged rollout.
  const isRerun = order === 0 && equalValues(nodeAt(root, ['files']), fields.get('files'));
  if (isRerun && !replaces) return source.text;
  if (root.kind !== 'map') return printYaml(mapValue(fields));
  const stays = (key: string) => order === 0 || fields.has(key) || !OF_ONE_VERSION.includes(key);
  const wanted = mapValue([...pairsOf(root).filter(([key]) => stays(key)), ...fields]);
  return new DataEditor(document).set([], wanted).toString();
}
