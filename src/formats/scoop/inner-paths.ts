import { posix } from 'node:path';
import type { Path } from '../../documents/data/changes.js';
import { type DataDocument, nodeAt, textAt } from '../../documents/data/document.js';
import { notice, warning } from '../../io/findings.js';
import { forwardSlashes } from '../../io/paths.js';
import { listOf, quote } from '../../io/wording.js';
import {
  below,
  compressedProgram,
  type Member,
  membersOf,
  topFolder,
} from '../shared/package-manager/contents.js';
import type { Download, PackageInput } from '../shared/package-manager/downloads.js';
import { followPath, pathsOf } from '../shared/package-manager/update.js';
import {
  type VersionChange,
  withNewVersion,
  withNewVersionPart,
} from '../shared/package-manager/version-change.js';
import { decoded, fileNameOf } from '../shared/urls.js';
import { autoupdated } from './autoupdate.js';
import { nextUrl, savedName, UNPACKED } from './download-names.js';
import { inherited, SECTIONS, type Text } from './manifest.js';
import { rules } from './rules.js';

/** These scripts run before Scoop links the commands, and may create or move files. */
const SCRIPTS = ['pre_install', 'installer'];

const plain = (path: string) => posix.normalize(forwardSlashes(path)).replace(/\/$/, '');

interface Tree {
  /** The paths in the application's folder, or undefined if Waybill cannot know them. */
  readonly paths: ReadonlySet<string> | undefined;
  /** Names the downloads in messages. */
  readonly origin: string;
}

/**
 * Finds the paths in a manifest that must change for the new downloads, and returns each with its
 * new value.
 */
export async function followInnerPaths(
  { source, root }: DataDocument,
  successors: ReadonlyMap<number, Download>,
  change: VersionChange,
  { findings }: PackageInput,
): Promise<[Path, string][]> {
  const wanted = new Map<number, [Path, string]>();

  /**
   * Finds a path in the new download, records the new value, and returns it. `otherwise` is used if
   * the path cannot be found.
   */
  function follow(
    text: Text,
    { paths, origin }: Tree,
    mustExist: boolean,
    otherwise?: string,
  ): string {
    const place = source.place(text.start);
    // A template in `autoupdate` counts only if it gives the path that the manifest has now.
    const isTemplated = autoupdated(root, text.path, change.from) === text.value;
    const templated = isTemplated ? autoupdated(root, text.path, change.to) : undefined;
    const renamed = templated ?? withNewVersion(text.value, change);
    const exists = (path: string) =>
      plain(path) === '.' ||
      [...(paths ?? [])].some((it) => it.toLowerCase() === plain(path).toLowerCase());
    const inPart = templated ?? withNewVersionPart(renamed, change);
    const known = [renamed, text.value, inPart].find(exists);
    let value = known ?? inPart;
    if (known === undefined && inPart !== renamed && !(paths && mustExist)) {
      const message = `${quote(text.value)} is changed to ${quote(value)}, which Waybill cannot check against ${origin}.`;
      const remedy = 'To confirm or correct this, give the path under autoupdate.';
      findings.add(warning(message, remedy, place));
    }
    if (paths && mustExist && !exists(value)) {
      const moved = followPath(plain(text.value), change, paths) ?? otherwise;
      if (moved === undefined) {
        findings.add(
          rules.finding(
            'inner-path',
            place,
            `${origin} has no ${quote(renamed)}. It holds ${listOf([...paths])}.`,
          ),
        );
      } else {
        value = text.value.includes('\\') ? moved.replaceAll('/', '\\') : moved;
        findings.add(
          notice(`${quote(text.value)} is now ${quote(value)} in ${origin}.`, '', place),
        );
      }
    }
    const other = wanted.get(text.start)?.[1] ?? value;
    if (other !== value) {
      const message = `This is ${quote(other)} for one architecture and ${quote(value)} for another.`;
      findings.add(rules.finding('inner-path', place, message, 'Give each architecture its own.'));
    }
    wanted.set(text.start, [text.path, value]);
    return value;
  }

  /**
   * Lists the contents of the application's folder after Scoop has unpacked one architecture's
   * downloads.
   */
  async function treeOf(section: Path): Promise<Tree> {
    const [folders, targets] = [
      inherited(root, section, 'extract_dir'),
      inherited(root, section, 'extract_to'),
    ];
    const isInstaller = textAt(root, ['innosetup']) === 'true';
    const files: Pick<Member, 'path'>[][] = [];
    const names = [];
    let isKnown = true;
    for (const url of inherited(root, section, 'url')) {
      const download = successors.get(url.start);
      const origin = download?.name ?? fileNameOf(url.value);
      const next = download ? nextUrl(url.value, download) : url.value;
      // A rerun does not change a URL, so it must not fail because of the escapes in an existing
      // one.
      const name = next === url.value ? decoded(savedName(next)) : savedName(next);
      names.push(origin);
      if (!UNPACKED.test(name) && !(isInstaller && /\.exe$/i.test(name))) {
        files.push([{ path: name }]);
        continue;
      }
      // Scoop pairs the items of `extract_dir` and `extract_to` only with the downloads that it
      // unpacks.
      const [folder, target] = [folders.shift(), targets.shift()];
      const program = download && (await compressedProgram(download));
      const members = program ? [program] : download && (await membersOf(download));
      const tree = { paths: members && pathsOf(members), origin };
      const kept =
        folder &&
        (download ? plain(follow(folder, tree, true, members && topFolder(members))) : '.');
      const spelled = [...(tree.paths ?? [])].find(
        (it) => it.toLowerCase() === kept?.toLowerCase(),
      );
      isKnown &&= members !== undefined && (spelled !== undefined || (kept ?? '.') === '.');
      files.push(
        below(members ?? [], spelled).map(({ path }) => ({
          path: posix.join(plain(target?.value ?? '.'), path),
        })),
      );
    }
    return { paths: isKnown ? pathsOf(files.flat()) : undefined, origin: listOf(names) };
  }

  const hasUrl = (section: Path) =>
    nodeAt(root, section) && inherited(root, section, 'url').length > 0;
  const [top = [], ...architectures] = SECTIONS;
  const blocks = architectures.filter(hasUrl);
  // An architecture without its own URL adds to the manifest's top level, so the top level alone
  // may be incomplete.
  const isTopWhole = hasUrl(top) && blocks.every((it) => nodeAt(root, [...it, 'url']));
  for (const section of isTopWhole ? [top, ...blocks] : blocks) {
    const tree = await treeOf(section);
    const isAsUnpacked = !SCRIPTS.some(
      (key) => nodeAt(root, [...section, key]) ?? nodeAt(root, [key]),
    );
    for (const key of ['bin', 'shortcuts']) {
      for (const text of inherited(root, section, key))
        follow(text, tree, isAsUnpacked && !/[$%:]/.test(text.value));
    }
    const others = [
      inherited(root, section, 'env_add_path'),
      inherited(root, section, 'installer', 'file'),
    ];
    for (const text of others.flat()) follow(text, tree, false);
  }
  return [...wanted.values()];
}
