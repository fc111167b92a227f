import { openText, TextFile } from '../../../documents/text.js';
import { isoTime } from '../../../documents/time.js';
import { printDocument } from '../../../documents/yaml/print.js';
import { readYaml } from '../../../documents/yaml/read.js';
import {
  type MapValue,
  mapValue,
  pairsOf,
  sameValue,
  type Value,
} from '../../../documents/yaml/values.js';
import { writeGzip } from '../../../io/archive/format-archives.js';
import { Content } from '../../../io/content.js';
import { type Finding, isError, UserError, warning } from '../../../io/findings.js';
import type { Folder } from '../../../io/folder.js';
import { MANIFEST_BYTES } from '../../../io/limits.js';
import { tooLarge } from '../../../io/rules.js';
import { listOf, quote } from '../../../io/wording.js';
import type { BuildInput, Built, CurrentFeed, FeedChange, Inventory } from '../../contract.js';
import { conflictFinding } from '../../shared/conflicts.js';
import { withoutOldWarnings } from '../../shared/old-warnings.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import {
  INDEX,
  METADATA,
  nameFault,
  onPlatform,
  PACKED_INDEX,
  versionFiles,
  versionFolder,
} from '../layout.js';
import { parseDate } from '../repository/dates.js';
import { FIELDS, type Metadata } from '../repository/metadata.js';
import { type Package, type PackageIndex, readIndex } from '../repository/package-index.js';
import { isGzipCurrent, sameText } from '../repository/packed-index.js';
import { leadingVersion, lintRelations } from '../repository/relations.js';
import { rules } from '../rules.js';
import type { MinecraftOptions } from '../schema.js';
import { editIndex, listedEntry } from './edit-index.js';
import { checkEntry, entryOf, type MeasuredSource } from './entry.js';
import { folderUninstall, openOwnScripts, scriptsFor } from './scripts.js';
import { sourcesOf } from './sources.js';

type Input = BuildInput<MinecraftOptions>;

/**
 * The release as a Minecraft package, which is the same for every game version. Its paths are
 * relative to the repository's root.
 */
interface BuiltVersion {
  readonly id: string;
  readonly version: string;
  readonly folder: string;
  readonly archives: ReadonlyMap<string, Content>;
  readonly scripts: ReadonlyMap<string, string>;
  readonly sources: readonly MeasuredSource[];
  readonly scriptFindings: readonly Finding[];
}

export function inventory(document: TextFile): Inventory {
  const entries = [...readIndex(document).packages].flatMap(([id, { versions }]) =>
    Array.from(versions.keys(), (version) => `${id} ${version}`),
  );
  return { entries };
}

export async function build(input: Input): Promise<Built> {
  if (input.feeds.length === 0) return {};
  const built = await buildVersion(input);
  const feeds = [];
  for (const feed of input.feeds) {
    feeds.push(await input.findings.attempt(() => changeFeed(feed, built, input)));
  }
  // If the scripts are already published, their errors become warnings, so that a rerun can still
  // finish the release.
  const isPublished = feeds.every(
    (change) => change && ![...built.scripts.keys()].some((path) => change.files.has(path)),
  );
  input.findings.add(
    built.scriptFindings.map((it) =>
      isPublished && isError(it) ? { ...it, severity: 'warning' } : it,
    ),
  );
  return { feeds: feeds.filter((change) => change !== undefined) };
}

async function buildVersion(input: Input) {
  const { options, release, workspace } = input;
  const { version } = release;
  const id = options.id ?? release.name;
  for (const [name, remedy] of [
    [id, 'Set id.'],
    [version, 'Use another tag.'],
  ] as const) {
    const fault = nameFault(name);
    if (fault === undefined) continue;
    const message = `${quote(name)} cannot name a folder of the repository: it ${fault}.`;
    throw new UserError(rules.finding('name', options.at(), message, remedy));
  }
  const folder = versionFolder(id, version);
  const own = await openOwnScripts(options, workspace);
  const archives = new Map<string, Content>();
  const scripts = new Map<string, string>();
  const sources: MeasuredSource[] = [];
  const scriptFindings: Finding[][] = [];
  for (const { platform, content, members } of await sourcesOf(input)) {
    const pathOf = (name: string) => `${folder}/${onPlatform(platform, name)}`;
    const made = scriptsFor(options, id, own, members);
    scriptFindings.push(made.findings);
    archives.set(pathOf('source'), content);
    for (const [name, text] of made.scripts) scripts.set(pathOf(name), text);
    sources.push({ platform, size: content.size, sha256: await content.digest('sha256') });
  }
  return { id, version, folder, archives, scripts, sources, scriptFindings: scriptFindings.flat() };
}

async function changeFeed(
  currentFeed: CurrentFeed,
  built: BuiltVersion,
  input: Input,
): Promise<FeedChange> {
  const { options, packing, findings } = input;
  const { id, version } = built;
  const source = currentFeed.document ?? new TextFile(currentFeed.folder.label(INDEX), '');
  const index = readIndex(source);
  const listed = listedEntry(index, id, version);
  const { entry, files, removed } = await compareWithPublished(currentFeed, listed, built, input);

  const own = checkEntry(options, id, entry);
  const old = withoutOldWarnings(
    [...index.findings, ...relationsWith(index, built, own.metadata)],
    () => [...index.findings, ...lintRelations(index.packages)],
    currentFeed,
  );
  // If no file is written, the entry is the published one and stays unchanged, so the new entry's
  // findings do not apply.
  findings.add(
    downgradeExistingErrors([...(files.size > 0 ? own.findings : []), ...old], [source.file]),
  );

  const text = await editIndex(index, [id], () => new Map([[version, entry]]));
  const content = Content.of(text);
  if (content.size > MANIFEST_BYTES) throw tooLarge(source.file, MANIFEST_BYTES);
  const changed = text !== source.text;
  if (changed || !(await isGzipCurrent(currentFeed.folder, source))) {
    files.set(PACKED_INDEX, await writeGzip(content, packing));
  }
  if (changed) files.set(INDEX, content);
  return { feed: currentFeed.feed, files, removed };
}

/**
 * Compares the built package with what is already published under this version, and applies
 * `on-conflict`.
 */
async function compareWithPublished(
  { feed, folder }: CurrentFeed,
  listed: Value | undefined,
  built: BuiltVersion,
  { options, release, target, findings }: Input,
): Promise<{ entry: MapValue; files: Map<string, Content>; removed: string[] }> {
  const metadataPath = `${built.folder}/${METADATA}`;
  const inTree = readIfValid(await openText(folder, metadataPath));
  const published = listed ?? inTree;
  const first = new Map(pairsOf(listed)).get('Date');
  const dated = first?.kind === 'text' && parseDate(first.value) !== undefined;
  const date = dated ? first.value : isoTime(release.now);
  const entry = mapValue([
    ...pairsOf(entryOf(options, built.id, date, built.sources)),
    ...pairsOf(published).filter(([name]) => !FIELDS.includes(name)),
  ]);

  // Source archives are compared by the digests in the entry, so that no archive has to be
  // downloaded.
  const files = new Map(built.archives);
  const differing = published ? differingFields(published, entry) : [];
  for (const [path, text] of built.scripts) {
    const there = published && (await openText(folder, path));
    if (there && sameText(there, new TextFile(path, text))) continue;
    const deletesFolder = path.endsWith('/uninstall') && there?.plain === folderUninstall(options);
    if (there && deletesFolder && target.onConflict !== 'replace') {
      const message = `The published script deletes all of ${quote(options['install-to'] ?? '')}, the player's files included.`;
      const remedy =
        'Run with --on-conflict replace to have it delete only the files of the package.';
      findings.add(warning(message, remedy, there.place(0)));
      continue;
    }
    if (there) differing.push(path.slice(built.folder.length + 1));
    files.set(path, Content.of(text));
  }
  if (!sameValue(inTree, entry)) files.set(metadataPath, Content.of(printDocument(entry)));
  const message = `${feed.path} already has ${built.id} ${built.version}, with other bytes in ${listOf(differing)}.`;
  const conflict = conflictFinding(target.onConflict, { message, place: feed.place });
  if (published && !conflict) return { entry, files, removed: await leftovers(folder, built) };
  if (differing.length === 0 || !conflict) return { entry, files, removed: [] };
  if (isError(conflict)) throw new UserError(conflict);
  findings.add(conflict);
  return { entry: mapValue(pairsOf(inTree ?? published)), files: new Map(), removed: [] };
}

/**
 * Finds the published files that a replaced version no longer has. Each possible name is tried,
 * because a destination's tree cannot be listed.
 */
async function leftovers(
  tree: Folder,
  { folder, archives, scripts }: BuiltVersion,
): Promise<string[]> {
  const others = versionFiles(folder).filter((path) => !archives.has(path) && !scripts.has(path));
  const found = await Promise.all(others.map((path) => tree.open(path)));
  return others.filter((_, i) => found[i]);
}

/** Parses a metadata.yml. A damaged file is treated as missing, so that it is written again. */
function readIfValid(source: TextFile | undefined): Value | undefined {
  try {
    const root = source && readYaml(source);
    return root?.kind === 'map' ? root : undefined;
  } catch (thrown) {
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

function differingFields(published: Value, entry: MapValue): string[] {
  const [theirs, ours] = [new Map(pairsOf(published)), new Map(pairsOf(entry))];
  return FIELDS.filter((name) => name !== 'Date' && !sameValue(theirs.get(name), ours.get(name)));
}

function relationsWith(
  index: PackageIndex,
  built: BuiltVersion,
  metadata: Metadata,
): Iterable<Finding> {
  const old = index.packages.get(built.id);
  const versions = new Map(old?.versions).set(built.version, metadata);
  const listed = old?.versions.get(built.version);
  // A rerun adds no entry, so problems that other packages have caused since the release must not
  // stop it.
  if (listed?.fingerprint === metadata.fingerprint) return lintRelations(index.packages);
  const current = (listed && old?.current) ?? leadingVersion([...versions.keys()]);
  const own = { place: old?.place ?? metadata.place, current, versions };
  return lintRelations(new Map<string, Package>(index.packages).set(built.id, own), built.id);
}
