import type { Path } from '../../documents/data/changes.js';
import { type DataDocument, nodeAt, textAt } from '../../documents/data/document.js';
import { DataEditor } from '../../documents/data/editor.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { listValue, quoted } from '../../documents/yaml/values.js';
import { type Finding, notice, UserError, userError } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { Feed } from '../../release/feed.js';
import type { Arch } from '../../release/platforms.js';
import { candidatesFor } from '../shared/package-manager/choice.js';
import {
  type Download,
  downloadsOf,
  type PackageInput,
} from '../shared/package-manager/downloads.js';
import {
  downloadNamed,
  warnOfLackingPlatforms,
  noSuccessor,
  notAnUpgrade,
  stillNamesOld,
  successorOf,
} from '../shared/package-manager/update.js';
import {
  namesVersion,
  outdatedVersionIn,
  type VersionChange,
  withoutV,
} from '../shared/package-manager/version-change.js';
import { decoded, fileNameOf, withoutFragment } from '../shared/urls.js';
import { LONGEST_VERSION } from '../shared/version-pattern.js';
import { autoupdated } from './autoupdate.js';
import { nextUrl } from './download-names.js';
import { followInnerPaths } from './inner-paths.js';
import { ARCHITECTURES, inherited, parseHash, SECTIONS, textsAt } from './manifest.js';
import { rules } from './rules.js';
import { isHigherToScoop } from './version-order.js';

/**
 * Maps each URL of the old version, by its offset in the manifest, to the new release's file that
 * replaces it.
 */
export type Successors = ReadonlyMap<number, Download>;

const EDITED_KEYS = ['architecture', ...ARCHITECTURES.keys(), 'url', 'hash', 'extract_dir', 'bin'];

/**
 * Updates the version, URLs, hashes and archive paths of a manifest, and leaves all other text
 * unchanged.
 */
export async function editManifest(
  old: DataDocument,
  feed: Feed,
  input: PackageInput,
): Promise<DataDocument> {
  const { source, root } = old;
  const stated = textAt(root, ['version']) ?? '';
  const from = withoutV(stated);
  if (!/\d/.test(from) || from.length > LONGEST_VERSION) {
    const place = source.place((nodeAt(root, ['version']) ?? root).start);
    const message = 'Waybill cannot tell which version this manifest is for.';
    throw new UserError(
      rules.finding('structure', place, message, 'Give it the version that its URLs lead to.'),
    );
  }
  checkKeyCase(old);
  const change = { from, to: input.release.version };
  const successors = findSuccessors(old, change, input);
  const prefix = stated.slice(0, -from.length);
  const editor = new DataEditor(old).set(['version'], quoted(prefix + change.to));
  for (const section of SECTIONS) await editSources(editor, section, successors);
  for (const [path, value] of await followInnerPaths(old, successors, change, input))
    editor.set(path, quoted(value));

  const isServed = (arch: Arch) => {
    const key = [...ARCHITECTURES].find(([, it]) => it === arch)?.[0];
    const urls = key === undefined ? [] : inherited(root, ['architecture', key], 'url');
    const fits = (download?: Download) =>
      download && [undefined, 'universal', arch].includes(download.file.platform.arch);
    return key === undefined || urls.some(({ start }) => fits(successors.get(start)));
  };
  const candidates = await candidatesFor('windows', input);
  const unserved = candidates.filter(({ arch }) => arch && !isServed(arch));
  await warnOfLackingPlatforms(feed, 'windows', unserved, change, input);
  const result = editor.result();
  if (change.from === change.to) return result;
  input.findings.add(leftoverVersions(result, result.root, change));
  if (!isHigherToScoop(stated, prefix + change.to))
    input.findings.add(notAnUpgrade('Scoop', change, feed));
  return result;
}

/**
 * Refuses keys such as `Hash`. PowerShell ignores the case of keys, so Scoop would go on using the
 * old value.
 */
function checkKeyCase({ source, root }: DataDocument): void {
  for (const node of [...SECTIONS, ['architecture']].map((it) => nodeAt(root, it))) {
    for (const [name, { key }] of node?.kind === 'map' ? node.entries : []) {
      const lower = name.toLowerCase();
      if (name === lower || !EDITED_KEYS.includes(lower)) continue;
      const message = `Scoop reads the key ${quote(name)}, and its schema knows only ${lower}.`;
      throw userError(message, 'Write it in lower case.', source.place(key.start));
    }
  }
}

function findSuccessors(
  { source, root }: DataDocument,
  change: VersionChange,
  input: PackageInput,
): Successors {
  const downloads = downloadsOf(input);
  const urls = SECTIONS.map((section) => textsAt(root, [...section, 'url']));
  const successors = new Map<number, Download>();
  const problems: Finding[] = [];
  for (const list of urls) {
    const isOfVersion = ({ value }: { value: string }) =>
      namesVersion(decoded(withoutFragment(value)), change.from);
    const found = list.map(({ value, path }) => {
      const name = fileNameOf(autoupdated(root, path, change.to) ?? '');
      return downloadNamed(name, downloads, input) ?? successorOf(value, change, downloads, input);
    });
    const [someOfVersion, someFound] = [list.some(isOfVersion), found.some(Boolean)];
    for (const [i, url] of list.entries()) {
      const [download, place] = [found[i], source.place(url.start)];
      // Besides the release's own file, a list of URLs may contain a script or a library from
      // elsewhere.
      const isForeign = !isOfVersion(url) && (someOfVersion || (!download && someFound));
      if (isForeign) {
        if (change.from !== change.to)
          input.findings.add(
            notice(`This URL does not name ${change.from}, so it is left as it is.`, '', place),
          );
      } else if (download) successors.set(url.start, download);
      else problems.push(noSuccessor(url.value, place, change, downloads, input));
    }
  }
  if (problems.length > 0) throw new UserError(problems);
  if (successors.size > 0) return successors;
  throw new UserError(rules.finding('structure', source.place(root.start), 'There is no url.'));
}

async function editSources(
  editor: DataEditor,
  section: Path,
  successors: Successors,
): Promise<void> {
  const { source, root } = editor.document;
  const urls = textsAt(root, [...section, 'url']);
  const hashes = textsAt(root, [...section, 'hash']);
  const [first] = [...urls, ...hashes];
  const isWhole = urls.every(({ start }) => successors.has(start));
  if (first && urls.length !== hashes.length && (hashes.length > 0 || !isWhole)) {
    const message =
      'The URLs and hashes here do not pair up, so Waybill cannot tell which to change.';
    throw userError(message, 'Put one hash beside each URL.', source.place(first.start));
  }
  const added = [];
  for (const [i, url] of urls.entries()) {
    const [download, hash] = [successors.get(url.start), hashes[i]];
    if (!download) continue;
    const next = nextUrl(url.value, download);
    if (next !== url.value) editor.set(url.path, quoted(next));
    const { algorithm = 'sha256', prefix = '', hex } = parseHash(hash?.value ?? '') ?? {};
    const digest = await download.file.content.digest(algorithm);
    if (!hash) added.push(digest);
    else if (digest !== hex) editor.set(hash.path, quoted(prefix + digest));
  }
  const [one, more] = added;
  if (one !== undefined) editor.set([...section, 'hash'], more ? listValue(added) : quoted(one));
}

/**
 * Reports scripts and notes that contain the old version. Only a person can tell whether they must
 * change.
 */
function* leftoverVersions(
  document: DataDocument,
  node: YamlNode,
  change: VersionChange,
): Iterable<Finding> {
  if (node.kind === 'text') {
    const outdated = outdatedVersionIn(node.value, change);
    if (outdated) yield stillNamesOld(outdated, document.source.place(node.start));
    return;
  }
  const inner =
    node.kind === 'list'
      ? node.items
      : [...node.entries].flatMap(([key, { value }]) =>
          /^(version|url|hash|description|license|##)$/.test(key) ? [] : value,
        );
  for (const it of inner) yield* leftoverVersions(document, it, change);
}
