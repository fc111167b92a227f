import { textAt } from '../../../documents/data/document.js';
import type { TextFile } from '../../../documents/text.js';
import { readYaml } from '../../../documents/yaml/read.js';
import { notice, UserError, warning } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { parseSemVer, type SemVer } from '../../../release/semver.js';
import type { BuildInput, Built, FeedChange, Inventory } from '../../contract.js';
import {
  companionsOfKept,
  lostPlatforms,
  ownCopy,
} from '../../shared/desktop-updater/update-files.js';
import { singleVersionInventory, staysAtHigher } from '../../shared/feed-entries.js';
import { isUpdateFile, type UpdateFile } from '../arrange/arrange.js';
import { BLOCKMAP } from '../blockmaps.js';
import { type BuilderFile, readBuilderFiles } from '../builder-files.js';
import {
  DEFAULT_CHANNEL,
  feedPath,
  followingChannels,
  isUpdateFileName,
  LATEST,
  namedChannel,
  type Suffix,
  SUFFIXES,
} from '../channels.js';
import {
  describeUpdate,
  inListedOrder,
  processorInName,
  suffixOfUpdate,
  type Update,
} from '../client.js';
import { rules } from '../rules.js';
import type { ElectronOptions } from '../schema.js';
import { fieldsOf } from './fields.js';
import { changeOf, type Copy, readCopy } from './update-file.js';

type Input = BuildInput<ElectronOptions>;

export function inventory(document: TextFile): Inventory {
  const version = textAt(readYaml(document), ['version']);
  return singleVersionInventory(version);
}

export async function build(input: Input): Promise<Built> {
  const { options, release, target, workspace, findings } = input;
  const version = parseSemVer(release.version);
  if (!version) {
    const message = `electron-updater takes only strict SemVer, which ${quote(release.version)} is not.`;
    throw new UserError(rules.finding('version', options.at(), message));
  }
  const inputs = release.inputs.filter(({ name }) => isUpdateFileName(name, options, release));
  // Findings are dropped here, because `arrange` has already reported the problems in these files.
  const builders = await readBuilderFiles(inputs, workspace, findings.fork());
  const files = release.files
    .filter(isUpdateFile)
    .toSorted((a, b) => inListedOrder(a.electron, b.electron));

  const attached = input.feeds.some((it) => it.attached);
  const channels = channelsToWrite(input, attached);
  const feeds = [];
  for (const suffix of SUFFIXES) {
    const own = withoutHarmfulImages(
      files.filter((it) => suffixOfUpdate(it.electron) === suffix),
      input,
    );
    const theirs = builders.filter((it) => it.suffix === suffix);
    feeds.push(...(await changesFor(suffix, channels, own, theirs, version, input)));
  }

  const leftOut = companionsOfKept(files, BLOCKMAP, target);
  return { feeds, leftOut };
}

/**
 * Returns the channels to update, starting with the release's own channel. The value says whether a
 * channel's missing files are created.
 */
function channelsToWrite(input: Input, attached: boolean): Map<string, boolean> {
  const { options, release, findings } = input;
  const following = followingChannels(options);
  if (!release.prerelease) return new Map([[LATEST, true], ...(attached ? [] : following)]);

  // The GitHub provider looks for the channel that a release's tag names, and falls back to
  // `latest`.
  const own = namedChannel(options, release.version) ?? (attached ? LATEST : DEFAULT_CHANNEL);
  const word = parseSemVer(release.tag.replace(/^v/, ''))?.prerelease;
  const warn = (message: string, remedy: string) =>
    findings.add(warning(message, remedy, options.at()));
  if (attached && !word) {
    const message = `The GitHub provider offers no prerelease tagged ${release.tag}, as that is not SemVer.`;
    warn(message, `Tag it v${release.version}.`);
  } else if (attached && word?.[0] !== undefined && !['alpha', 'beta'].includes(word[0])) {
    const message = `With the GitHub provider, whoever installs ${release.version} is offered only ${word[0]} versions, and never a stable one.`;
    warn(message, 'Name prereleases like 2.0.0-beta.1, or set autoUpdater.channel to beta.');
  } else if (!attached && input.feeds.length > 0 && own !== LATEST && !following.has(own)) {
    warn(`Stable versions will not update the channel ${own}.`, `Add ${own} to channels.`);
  }
  const alpha = !attached && own === 'beta' && following.has('alpha');
  return new Map([[own, true], ...(alpha ? [['alpha', true] as const] : [])]);
}

/**
 * Leaves out disk images that would break updates. On Apple silicon, the client considers only
 * entries with `arm64` in their names, even if none of them is a ZIP.
 */
function withoutHarmfulImages(files: readonly UpdateFile[], { findings }: Input): UpdateFile[] {
  const usable = files.filter(({ electron }) => electron.kind !== 'dmg');
  const isArm = ({ name }: UpdateFile) => name.includes('arm64');
  if (usable.length === 0) return [];
  const harmful = usable.some(isArm) ? [] : files.filter(isArm);
  for (const { name, entry } of harmful) {
    const message = `${name} is published, but not listed: Apple silicon would then find no ZIP.`;
    findings.add(notice(message, '', entry.at('path')));
  }
  return files.filter((it) => !harmful.includes(it));
}

async function changesFor(
  suffix: Suffix,
  channels: ReadonlyMap<string, boolean>,
  files: readonly UpdateFile[],
  builders: readonly BuilderFile[],
  version: SemVer,
  input: Input,
): Promise<FeedChange[]> {
  const { options, release, target, findings } = input;
  const feedOf = (channel: string) => {
    const path = feedPath(options, channel, suffix).toLowerCase();
    return input.feeds.find(({ feed }) => feed.path.toLowerCase() === path);
  };
  const read = (source: TextFile | undefined) => source && readCopy(source, version, input);
  const updates = files.map(({ name, electron }) => ({
    kind: electron.kind,
    processor: processorInName(target.storedName(name), release.name),
  }));
  const stable = read(feedOf(LATEST)?.document);

  const changes: FeedChange[] = [];
  for (const [index, [channel, starts]] of [...channels].entries()) {
    const currentFeed = feedOf(channel);
    if (!currentFeed) continue;
    const { feed, attached } = currentFeed;
    const copy = attached ? await ownCopy(feed, target, read) : read(currentFeed.document);
    const before = copy ?? (attached ? read(currentFeed.document) : undefined);
    const higher = attached ? undefined : [copy ?? stable].find((it) => it && it.order > 0);
    if (higher) {
      const told = index === 0 && files.length > 0;
      if (told && copy) findings.add(staysAtHigher(feed, higher.version, release.version));
      continue;
    }
    // If this run has no file for the system, another job may have written this update file, and it
    // stays unchanged.
    const isOthers = files.length === 0 && before?.order === 0;
    if (before && before.order <= 0 && !isOthers && (index === 0 || before.order === 0)) {
      const isDropped = copy?.order === 0;
      findings.add(lostPlatforms(feed, lost(before, updates), before.version, isDropped));
    }
    if (files.length === 0 || (!copy && !starts)) continue;
    const fields = await fieldsOf(files, builders, attached, input);
    changes.push(changeOf(currentFeed, copy, fields, files, input));
  }
  return changes;
}

/**
 * Lists the platforms that the old update file serves and the new one does not. Both are judged by
 * file names, since the old file shows nothing else.
 */
function lost(before: Copy, now: readonly Update[]): string[] {
  const machines = ({ kind, processor = 'x64' }: Update) =>
    (processor === 'universal' ? ['x64', 'arm64'] : [processor]).map((it) =>
      kind === 'exe' || kind === 'zip' ? `${kind} ${it}` : kind,
    );
  const served = new Set(now.flatMap(machines));
  return before.updates
    .filter((it) => it.kind !== 'dmg' && !machines(it).every((machine) => served.has(machine)))
    .map(describeUpdate);
}
