import { posix } from 'node:path';
import { equalValues } from '../../documents/data/changes.js';
import { nodeAt, textAt } from '../../documents/data/document.js';
import { DataEditor } from '../../documents/data/editor.js';
import { jsonDocument } from '../../documents/json/document.js';
import { printJson } from '../../documents/json/print.js';
import { TextFile } from '../../documents/text.js';
import { isoTime } from '../../documents/time.js';
import { mapValue, pairsOf, quoted, toValue } from '../../documents/yaml/values.js';
import { Content } from '../../io/content.js';
import { type Finding, notice, UserError, warning } from '../../io/findings.js';
import { assetUrl } from '../../io/urls.js';
import { quote } from '../../io/wording.js';
import { compareSemVer, compareWithBuild, parseSemVer, type SemVer } from '../../release/semver.js';
import type { BuildInput, Built, CurrentFeed, Inventory, Target } from '../contract.js';
import {
  companionsOfKept,
  lostPlatforms,
  ownCopy,
} from '../shared/desktop-updater/update-files.js';
import {
  leftOutAsPrerelease,
  singleVersionInventory,
  staysAtHigher,
} from '../shared/feed-entries.js';
import { isWithdrawn } from '../shared/withdrawal.js';
import { type ApplicationOn, readApplication } from './application.js';
import { isUpdateFile, type UpdateFile } from './arrange.js';
import { SIGNATURE, SYSTEM_OF } from './bundles.js';
import { entriesOf, versionKey } from './document.js';
import { lintFeed } from './lint.js';
import { filesByKey } from './platforms.js';
import { rules } from './rules.js';
import type { TauriOptions } from './schema.js';
import { signaturesOf } from './sign.js';
import { parseSignature, parseUpdaterVersion } from './signature.js';

type Input = BuildInput<TauriOptions>;
type Platforms = Map<string, { signature: string; url: string }>;

const VERSION_RULES = ['tauri/app-version', 'tauri/signed-version'];

export function inventory(source: TextFile): Inventory {
  const { root } = jsonDocument(source);
  return singleVersionInventory(textAt(root, [versionKey(root)]));
}

function readCopy(source: TextFile, version: SemVer, target: Target) {
  const document = jsonDocument(source);
  const { root } = document;
  const text = textAt(root, [versionKey(root)]);
  const own = parseUpdaterVersion(text);
  // Any release may replace a withdrawn version, or an invalid one that no updater can use.
  const order = own && !isWithdrawn(target, text) ? compareWithBuild(own, version) : -1;
  return { document, version: text ?? '', order, entries: entriesOf(root) };
}

type Copy = ReturnType<typeof readCopy>;

export async function build(input: Input): Promise<Built> {
  const { release, target } = input;
  const files = release.files.filter(isUpdateFile);
  const leftOut = companionsOfKept(files, SIGNATURE, target);
  const [currentFeed] = input.feeds;
  const text = currentFeed && (await textOfFeed(currentFeed, files, input));
  if (!currentFeed || text === undefined) return { leftOut };
  const changed = new Map([[posix.basename(currentFeed.feed.path), Content.of(text)]]);
  return { leftOut, feeds: [{ feed: currentFeed.feed, files: changed }] };
}

/** Builds the new text of latest.json. Returns undefined if the feed stays unchanged. */
async function textOfFeed(currentFeed: CurrentFeed, all: readonly UpdateFile[], input: Input) {
  const { options, release, target, workspace, findings } = input;
  const { feed } = currentFeed;
  if (release.prerelease) {
    findings.add(leftOutAsPrerelease(feed, release.version));
    return undefined;
  }
  const version = parseSemVer(release.version);
  if (!version) {
    const message = `Tauri's updater takes only strict SemVer, which ${quote(release.version)} is not.`;
    throw new UserError(rules.finding('version', options.at(), message));
  }
  const served = currentFeed.document && readCopy(currentFeed.document, version, target);
  if (served && served.order > 0) {
    findings.add(staysAtHigher(feed, served.version, release.version));
    return undefined;
  }
  const before =
    served?.order === 0 ? served : ((await draftCopy(currentFeed, version, input)) ?? served);

  const application = await readApplication(options, workspace);
  const files = installable(all, application, input);
  if (files.length === 0) return undefined;
  // A version that the feed already offers must still be able to finish its release.
  const report = (finding: Finding) =>
    findings.add(
      served?.order === 0 && VERSION_RULES.includes(finding.rule ?? '')
        ? { ...finding, severity: 'warning' }
        : finding,
    );
  for (const { tauri } of target.restores ? [] : files) {
    const built = application(SYSTEM_OF[tauri.installer]).version;
    if (!built || isBuiltAs(built.text, version)) continue;
    const message = `The application has version ${quote(built.text)}, and the release is ${release.version}.`;
    report(rules.finding('app-version', built.place, message));
  }

  const platforms = await platformsOf(files, before, application, input);
  if (before) compareWith(before, platforms, currentFeed, input);
  const text = printed(before, platforms, input);
  const name = posix.basename(feed.path);
  for (const finding of lintFeed(new TextFile(name, text), application)) {
    // Two rules are skipped: missing signatures are already reported, and Waybill knows each file's
    // processor better than its name shows.
    if (finding.rule === 'tauri/signature' || finding.rule === 'tauri/processor') continue;
    if (finding.rule === 'tauri/url' && target.provisional) continue;
    report({ ...finding, message: `${name}: ${finding.message}`, place: feed.place });
  }
  return text;
}

/**
 * Whether an application of the version `built` is the release. The updater compares build metadata
 * too, so it would offer 1.0.0+5 for ever to an application at 1.0.0.
 */
function isBuiltAs(built: string, released: SemVer): boolean {
  const own = parseUpdaterVersion(built);
  return !!own && compareSemVer(own, released) === 0 && compareWithBuild(own, released) >= 0;
}

/**
 * Reads the copy of the feed that another job has attached to this release while it is still a
 * draft.
 */
async function draftCopy({ feed, attached }: CurrentFeed, version: SemVer, { target }: Input) {
  const copy = attached
    ? await ownCopy(feed, target, (it) => readCopy(it, version, target))
    : undefined;
  return copy?.order === 0 ? copy : undefined;
}

function installable(
  files: readonly UpdateFile[],
  applicationOn: ApplicationOn,
  { findings }: Input,
) {
  const { isTauri1 } = applicationOn(undefined);
  const unusable = files.filter(({ tauri }) => isTauri1 && !tauri.isArchive);
  for (const { name, entry, tauri } of unusable) {
    const say = tauri.installer === 'deb' || tauri.installer === 'rpm' ? notice : warning;
    const message = `${name} is not offered as an update, since Tauri 1 installs only archives.`;
    const remedy = 'Its updates are the .nsis.zip, .msi.zip and .AppImage.tar.gz files.';
    findings.add(say(message, remedy, entry.at('path')));
  }
  return files.filter((it) => !unusable.includes(it));
}

async function platformsOf(
  files: readonly UpdateFile[],
  before: Copy | undefined,
  application: ApplicationOn,
  input: Input,
): Promise<Platforms> {
  const { target } = input;
  const byKey = filesByKey(files, before?.entries ?? [], input);
  const urlOf = ({ name }: UpdateFile) => assetUrl(target.assetBase, target.storedName(name));
  const own = before?.order === 0 ? before.entries : [];
  const inFeed = (file: UpdateFile) =>
    own.find(({ path }) => posix.basename(path) === target.storedName(file.name))?.signature;
  const signatures = await signaturesOf([...new Set(byKey.values())], inFeed, application, input);
  return new Map(
    Array.from(byKey, ([key, it]) => [
      key,
      { signature: signatures.get(it) ?? '', url: urlOf(it) },
    ]),
  );
}

function compareWith(
  before: Copy,
  platforms: Platforms,
  { feed }: CurrentFeed,
  { findings }: Input,
) {
  const gone = before.entries.flatMap(({ key }) => key ?? []).filter((it) => !platforms.has(it));
  findings.add(lostPlatforms(feed, gone, before.version, before.order === 0));

  const keysOf = (entries: Iterable<{ signature: string }>) =>
    [...entries].flatMap(({ signature }) => parseSignature(signature)?.keyId ?? []);
  const [had, [now]] = [keysOf(before.entries), keysOf(platforms.values())];
  if (now === undefined || had[0] === undefined || had.includes(now)) return;
  const message = `This release is signed with the key ${now}, and ${before.version} was with ${had[0]}. An installed application takes only the key that it was built with.`;
  const remedy =
    'To change keys, first release a version that has the new one and is signed with the old.';
  findings.add(warning(message, remedy, feed.place));
}

function printed(
  before: Copy | undefined,
  platforms: Platforms,
  { release, target }: Input,
): string {
  const head = {
    version: release.version,
    notes: release.notes,
    pub_date: isoTime(release.time),
  };
  const document = before?.document;
  if (document?.root.kind !== 'map') return printJson(toValue({ ...head, platforms }));

  const { root } = document;
  const editor = new DataEditor(document);
  const entries = Array.from(platforms, ([key, entry]) => {
    const old = pairsOf(nodeAt(root, ['platforms', key]));
    return [key, mapValue([...old, ...pairsOf(toValue(entry))])] as const;
  });
  // A rerun keeps any edits that a person has made since the release, such as changed notes.
  const isRerun =
    before?.order === 0 && equalValues(nodeAt(root, ['platforms']), mapValue(entries));
  if (isRerun && target.onConflict !== 'replace') return document.source.text;
  for (const [key, value] of Object.entries(head)) editor.set([key], quoted(value));
  for (const key of ['name', 'url', 'signature']) editor.remove([key]);
  return editor.set(['platforms'], mapValue(entries)).toString();
}
