import { join, posix } from 'node:path';
import pMap from 'p-map';
import type { Context } from '../../ci/context.js';
import { type Config, impliedOptions } from '../../config/config.js';
import { findDestinations } from '../../config/destinations.js';
import { findFeedLocation } from '../../config/feed-locations.js';
import type { Project } from '../../config/project.js';
import type { Connection, StoredAsset, StoredRelease } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import type { Content } from '../../io/content.js';
import { userError, warning } from '../../io/findings.js';
import type { Network } from '../../io/http/client.js';
import { DOWNLOADS_AT_ONCE } from '../../io/limits.js';
import { forwardSlashes } from '../../io/paths.js';
import { RemoteContent } from '../../io/remote-content.js';
import type { Scratch } from '../../io/scratch.js';
import { byCodeUnit } from '../../io/wording.js';
import { signedName } from '../../release/checksum-lines.js';
import { detectPlatform } from '../../release/detect-platform.js';
import { type FileEntry, fileEntry } from '../../release/file-entry.js';
import {
  describeFile,
  detectFromPath,
  type ReleaseFile,
  selectFiles,
} from '../../release/files.js';
import { kindOfName } from '../../release/kinds.js';
import { PROGRAM_HEAD_BYTES, readProgram } from '../../release/programs.js';
import { connectToRead } from '../connect.js';
import { entriesByAsset } from '../gather/asset-entries.js';
import type { PublishedFiles } from '../gather/gather.js';
import { describeEntries, loadNameMatcher } from '../gather/published-names.js';
import { retry } from '../retry.js';
import { attachedName } from './attached-feeds.js';
import { isStaged } from './comparer.js';
import { withoutMark } from './restored.js';

/** The release at the first destination, whose assets `from-release` takes as the user's files. */
export interface SourceRelease extends PublishedFiles {
  readonly destination: Destination;
  readonly stored: StoredRelease;
  /** The id of the asset behind each file, which saves comparing that asset with itself. */
  readonly assetIds: ReadonlyMap<Content, string>;
}

export async function readSourceRelease(
  project: Project,
  network: Network,
  scratch: Scratch,
  context: Context,
): Promise<SourceRelease> {
  // The findings about destinations are reported when the command connects to them for writing.
  const quiet = { ...context, findings: context.findings.fork() };
  const [destination] = await findDestinations(project, quiet.findings);
  quiet.findings.stopOnErrors();
  if (!destination) throw new Error('No destination was located, and no error says why');
  const connection = await connectToRead(destination, network, quiet);
  return takeFilesOf({ ...connection, project, destination }, scratch, context);
}

/** Takes the assets of the project's release at a destination as the user's files. */
export async function takeFilesOf(
  from: Pick<Connection, 'releases' | 'withdrawal'> & {
    project: Project;
    destination: Destination;
  },
  scratch: Scratch,
  context: Context,
): Promise<SourceRelease> {
  const { project, destination, releases, withdrawal } = from;
  const { config, tag, workspace } = project;
  const { findings } = context;
  const where = `${tag} at ${destination.label}`;

  const described = describeEntries(config);
  const entries = selectFiles(described, destination.options.only);
  for (const { entry } of described.filter((it) => !entries.includes(it))) {
    const message = `${entry.path} does not go to ${destination.label}, so from-release cannot take it.`;
    const remedy = 'List a destination that has all files first under publish.';
    findings.add(warning(message, remedy, entry.at('path')));
  }
  const sought = entries.map(({ name }) => destination.storedName(name));
  const found = await retry(context, () => releases.find(sought));
  if (!found && config.release.undo) {
    const remedy =
      withdrawal.kind === 'hide' ? withdrawal.undoByHand : 'Check the tag and the token.';
    throw userError(`Waybill cannot put back ${where}, which shows no such release.`, remedy);
  }
  if (!found) {
    throw userError(
      `from-release needs the release ${where}, and there is none.`,
      'Check the tag and the token, or publish without from-release.',
    );
  }
  const stored = withoutMark(found);

  const assets = servedFiles(stored, config, destination);
  const matching = await loadNameMatcher(config, destination, [...assets.keys()]);
  const matched = entries.map((it) => ({ ...it, storedNames: matching(it.name) }));
  const byAsset = entriesByAsset(matched, where, findings);
  const anyFile = impliedOptions(fileEntry, { path: '*' }, project, '(from-release)');
  const assetIds = new Map<Content, string>();

  async function take(asset: StoredAsset): Promise<ReleaseFile> {
    const download = () =>
      scratch.once(['download', destination.label, asset.id], () =>
        retry(context, () => checkedDownload(asset, (chunks) => scratch.save(chunks))),
      );
    const content =
      asset.size === undefined
        ? await download()
        : new RemoteContent(asset.size, asset.digests, download);
    assetIds.set(content, asset.id);
    // Formats look for a file's signature or blockmap beside it, so the assets appear as one
    // folder.
    const path = join(workspace.cwd, tag, asset.name);
    workspace.mount(path, content);
    const fitting = byAsset.get(asset.name) ?? [];
    const file = await describeAsset(asset, content, fitting[0]?.entry ?? anyFile);
    return { ...file, ids: fitting.flatMap(({ ids }) => ids), path, content };
  }
  // The files keep the order of their entries, as files from the checkout do.
  const rank = ({ name }: StoredAsset) => {
    const entry = byAsset.get(name)?.[0]?.entry;
    return entry ? config.files.indexOf(entry) : config.files.length;
  };
  const ordered = [...assets.values()].sort(
    (a, b) => rank(a) - rank(b) || byCodeUnit(a.name, b.name),
  );
  const files = await pMap(ordered, take, { concurrency: DOWNLOADS_AT_ONCE });
  const history = await retry(context, () => releases.listPublished({ stopWhen: () => true }));
  const publishedAt = history.find((it) => it.tag === tag)?.since ?? context.clock.now();
  const hasOwnNotes =
    (config.notes ?? config.commitNotes ?? config.release.notesText) !== undefined;
  // Unless `existing-notes` is `keep`, each run would write the page's own notes back into the
  // page, so they are not taken.
  const notes = hasOwnNotes || config.release.existingNotes !== 'keep' ? undefined : stored.notes;
  return { destination, stored, publishedAt, notes, files, assetIds };
}

/** Returns the release's assets by name, without those that the config generates. */
function servedFiles(stored: StoredRelease, config: Config, destination: Destination) {
  const outputs = config.formats.map((it) => it.outputs);
  const attachedFeeds = config.formats.flatMap(({ format, feeds }) =>
    feeds.filter((feed) => findFeedLocation(destination, feed, format.key)?.attached),
  );
  const generated = new Set([
    ...outputs.flatMap((it) => it.assetNames ?? []).map((it) => destination.storedName(it)),
    ...attachedFeeds.map(({ path }) => attachedName(destination, path)),
  ]);
  const isGenerated = (name: string) =>
    generated.has(name) || outputs.some(({ assetPattern }) => assetPattern?.test(name));
  const isFile = ({ name, unfinished }: StoredAsset) =>
    !unfinished && !isStaged(name) && !isGenerated(name) && !isGenerated(signedName(name) ?? name);
  // If several assets have the same name, the server serves the first.
  const served = stored.assets.filter(isFile).toReversed();
  return new Map(served.map((it) => [it.name, it]));
}

/** Gives an asset the keys of its entry. The asset keeps its name, and is not packed again. */
async function describeAsset(
  { name, displayName }: StoredAsset,
  content: Content,
  given: FileEntry,
) {
  const entry = { ...given, name: undefined, pack: undefined };
  const named = detectFromPath(entry, posix.join(posix.dirname(forwardSlashes(entry.path)), name));
  let platform = detectPlatform(entry, named);
  // A file is downloaded to read its header only if it is a bare program whose name does not tell
  // its platform.
  const isProgram = (entry.kind ?? kindOfName(name) ?? 'executable') === 'executable';
  if (isProgram && !/\.(?!exe$)[a-z]+$/i.test(name) && !(platform.os && platform.arch)) {
    const head = Buffer.from(await content.head(PROGRAM_HEAD_BYTES), 'latin1');
    platform = detectPlatform(entry, named, readProgram(head, content.size));
  }
  const file = describeFile(entry, name, platform);
  const canFill = entry['display-name']?.words.includes('match') === false;
  return { ...file, displayName: canFill ? file.displayName : displayName };
}

/**
 * Lets a second destination have the title and the prerelease flag of the source release, unless
 * the user has set them.
 */
export function withDetailsOf({ stored, destination }: SourceRelease, project: Project): Project {
  const { config } = project;
  const { release } = config;
  const setsTitle = config.destinations.some(({ options }) => Reflect.get(options, 'title'));
  const title = release.title ?? (setsTitle || !stored.title?.trim() ? undefined : stored.title);
  const isFlagged = stored.prerelease && destination.details.prerelease === undefined;
  const prerelease = release.prerelease ?? (isFlagged ? true : undefined);
  // A draft that was withdrawn is put back as a draft.
  const draft = release.undo ? !stored.public : release.draft;
  return { ...project, config: { ...config, release: { ...release, title, prerelease, draft } } };
}
