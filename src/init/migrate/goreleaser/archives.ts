import { posix } from 'node:path';
import { groupBy } from '../../../formats/shared/choose.js';
import { isGlob } from '../../../io/globs.js';
import { globFor, type ProjectFolder } from '../../build.js';
import type { Data } from '../../yaml-text.js';
import type { FileEntryData } from '../migration.js';
import type { Settings } from '../settings.js';
import type { GoBuild } from './builds.js';
import { nameFor, sharedName } from './names.js';
import { folderOf, type Target } from './targets.js';
import type { Fields } from './template.js';
import { asConfigText, configValue, ifReadable, withFields } from './values.js';

/** GoReleaser ends its default names with the platform, spelled like this. */
export const PLATFORM_TEMPLATE =
  '{{.Os}}_{{.Arch}}{{with .Arm}}v{{.}}{{end}}{{with .Mips}}_{{.}}{{end}}{{if ne .Amd64 "v1"}}{{.Amd64}}{{end}}';

const PACKS: Record<string, string> = {
  'tar.gz': 'tar.gz',
  tgz: 'tar.gz',
  'tar.xz': 'tar.xz',
  txz: 'tar.xz',
  zip: 'zip',
  binary: 'binary',
};

export interface Archive {
  readonly settings: Settings;
  readonly id: string;
  readonly builds: readonly GoBuild[];
  /** The folder below which its programs are built, in one subfolder for each target. */
  readonly folder: string;
}

export const targetsOfBuilds = (builds: readonly GoBuild[]): Target[] =>
  groupBy(
    builds.flatMap(({ targets }) => targets),
    folderOf,
  ).flatMap((same) => same.slice(0, 1));

/** Returns the builds that a section's `ids` select. */
export function selectedBuilds(section: Settings, builds: readonly GoBuild[]): GoBuild[] {
  const ids = section.at('ids', 'builds').texts;
  return builds.filter(({ id }) => ids.length === 0 || ids.includes(id));
}

export function readArchives(root: Settings, all: readonly GoBuild[]): Archive[] {
  const section = root.at('archives', 'archive');
  const archives = (section.items.length > 0 ? section.items : [section]).flatMap((settings) => {
    if (settings.at('meta').isTrue) {
      settings.omit('It holds no program. Add it to files by hand.');
      return [];
    }
    settings.ignore('allow_different_binary_count', 'rlcp');
    const builds = selectedBuilds(settings, all);
    return builds.length > 0 ? { settings, builds, id: settings.at('id').text ?? 'default' } : [];
  });
  // Archives of the same programs share one build.
  const sets = groupBy(archives, ({ builds }) => builds.map((it) => all.indexOf(it)).join());
  return sets.flatMap((set, i) => {
    const name = set[0]?.id.replace(/[^\w-]/g, '-') ?? '';
    const isUnique = archives.filter(({ id }) => id === set[0]?.id).length === 1;
    const folder = sets.length > 1 ? `dist/${isUnique ? name : `${name}-${i + 1}`}` : 'dist';
    return set.map((archive) => ({ ...archive, folder }));
  });
}

function packsFor({ settings }: Archive, goos: string): string[] {
  const override = settings.at('format_overrides').items.find((it) => it.at('goos').text === goos);
  const formats = (override ?? settings).at('formats', 'format');
  return (formats.exists ? formats.texts : ['tar.gz']).flatMap((format) => {
    if (format === 'none') return [];
    const pack = Object.hasOwn(PACKS, format) ? PACKS[format] : undefined;
    if (pack !== format)
      formats.omit(`Those archives end in .${pack ?? 'tar.gz'} now.`, `The format ${format}`);
    return pack ?? 'tar.gz';
  });
}

/** The checkout of a project, and whether its build may add files to that. */
export interface Checkout {
  readonly project: ProjectFolder;
  readonly hasHooks: boolean;
  /** Collects the globs of files that a hook must make, since the checkout lacks them. */
  readonly generated: Set<string>;
}

/** Whether a glob will match files at the time of a release. */
export async function willExist(glob: string, { project, hasHooks, generated }: Checkout) {
  if (/^\/|(^|\/)\.\.\//.test(glob)) return false;
  if ((await project.find(`{${glob},${glob}/**}`, [], Infinity)).length > 0) return true;
  if (hasHooks) generated.add(glob.replace(/\{(version|tag)\}/g, '*'));
  return hasHooks;
}

async function includesOf({ settings }: Archive, fields: Fields, checkout: Checkout) {
  const files = settings.at('files');
  if (files.items.length === 0)
    return (await checkout.project.find('{license,readme,changelog}*')).map(globFor);
  const includes: Data[] = [];
  for (const item of files.items) {
    const source = typeof item.value === 'object' ? item.at('src') : item;
    const written = configValue(source, fields);
    // GoReleaser's users write a glob such as `none*` to pack the program without other files.
    if (written === undefined || /^(none|nothing|non-?exist|only-the-binary)/i.test(written))
      continue;
    const from = posix.normalize(written);
    if (!(await willExist(from, checkout))) {
      item.omit('It matches no file here. If the build makes it, add it to include.');
      continue;
    }
    const folder = item === source ? undefined : configValue(item.at('dst'), fields);
    const isFlat = item !== source && item.at('strip_parent').isTrue;
    const isFile = !isFlat && !isGlob(from) && (await checkout.project.open(from)) !== undefined;
    const to =
      folder === undefined
        ? isFlat
          ? '.'
          : undefined
        : posix.join(folder, isFile || (!isGlob(from) && !isFlat) ? '' : '/');
    includes.push(to === undefined ? from : { from, to });
  }
  return includes;
}

/** Targets that are packed in the same way, and that one glob can match. */
interface Group {
  readonly glob: string;
  readonly pack: string;
  readonly targets: readonly Target[];
}

function groupsOf(archive: Archive): Group[] {
  const targets = targetsOfBuilds(archive.builds);
  const systems = [...new Set(targets.map(({ goos }) => goos))];
  const packs = systems.flatMap((goos) => packsFor(archive, goos).map((pack) => ({ goos, pack })));
  const isAuto = packs.every(({ goos, pack }) => pack === (goos === 'windows' ? 'zip' : 'tar.gz'));
  if (isAuto && packs.length === systems.length) return [{ glob: '*', pack: 'auto', targets }];
  // A bare program's name ends in .exe on Windows alone.
  const sets = groupBy(packs, (it) =>
    it.pack === 'binary' && it.goos === 'windows' ? 'exe' : it.pack,
  );
  return sets.map((set) => {
    const own = set.map(({ goos }) => goos);
    const glob =
      own.length === systems.length
        ? '*'
        : own.length > 1
          ? `{${own.join()}}_*`
          : `${own.join()}_*`;
    return {
      glob,
      pack: set[0]?.pack ?? '',
      targets: targets.filter((it) => own.includes(it.goos)),
    };
  });
}

/**
 * Writes the entries for one group. `binary` is undefined if the group's folders are packed whole.
 */
function entriesOf(
  { settings, folder }: Archive,
  { glob, pack, targets }: Group,
  binary: string | undefined,
  fields: Fields,
): FileEntryData[] {
  const isBare = pack === 'binary';
  const usual = `{{.${isBare ? 'Binary' : 'ProjectName'}}}_{{.Version}}_${PLATFORM_TEMPLATE}`;
  const pathOf = (folders: string, among: readonly Target[]) => {
    const windows = among.filter(({ goos }) => goos === 'windows').length;
    const extension = windows === 0 ? '' : windows === among.length ? '.exe' : '{,.exe}';
    return `${folder}/${folders}/${binary === undefined ? '' : globFor(binary) + extension}`;
  };
  const wrap = settings.at('wrap_in_directory');

  const withTemplate = (template: string): FileEntryData[] => {
    const extension = isBare && targets[0]?.goos === 'windows' ? '.exe' : '';
    const top = isBare || wrap.text === 'false' ? undefined : wrap.isTrue ? template : wrap.text;
    const shared = sharedName(template, targets, fields);
    const sharedTop = top === undefined ? undefined : sharedName(top, targets, fields);
    const topsFit =
      !sharedTop ||
      !/\{(os|arch)\}/.test(sharedTop.name) ||
      JSON.stringify({ ...sharedTop, name: '' }) === JSON.stringify({ ...shared, name: '' });
    const exceptions = topsFit ? shared.exceptions : targets;
    const rest = targets.filter((it) => !exceptions.includes(it));
    const keys = { pack: isBare ? undefined : pack };
    const own = exceptions.map((target) => ({
      path: pathOf(folderOf(target), [target]),
      ...keys,
      name: asConfigText(nameFor(template, target, fields)) + extension,
      folder: top && asConfigText(nameFor(top, target, fields)),
    }));
    if (rest.length === 0) return own;
    const main = {
      path: pathOf(glob, rest),
      exclude: exceptions.map((it) => `${folder}/${folderOf(it)}{,/**}`),
      ...keys,
      name: shared.name + extension,
      'platform-names': shared.spelling,
      folder: sharedTop?.name,
    };
    return [main, ...own];
  };
  const setting = settings.at('name_template');
  return (
    ifReadable(setting, () => withTemplate(setting.text ?? usual)) ??
    ifReadable(wrap, () => withTemplate(usual)) ?? [
      { path: pathOf(glob, targets), pack: isBare ? 'auto' : pack },
    ]
  );
}

/** Writes the entries of `files` that give an archive's assets their present names and contents. */
export async function fileEntries(archive: Archive, project: Fields, checkout: Checkout) {
  const binaries = [...new Set(archive.builds.map(({ binary }) => binary))];
  const [first = ''] = binaries;
  const fieldsFor = (binary: string) => withFields(project, { Binary: posix.basename(binary) });
  const groups = groupsOf(archive);
  const packs = groups.some(({ pack }) => pack !== 'binary');
  if (!packs) archive.settings.ignore('files');
  const include = packs ? await includesOf(archive, fieldsFor(first), checkout) : [];
  return groups.flatMap((group) => {
    if (group.pack !== 'binary') {
      const binary = binaries.length === 1 && !first.includes('/') ? first : undefined;
      return entriesOf(archive, group, binary, fieldsFor(first)).map((it) => ({ ...it, include }));
    }
    return binaries.flatMap((binary) => {
      const built = targetsOfBuilds(archive.builds.filter((it) => it.binary === binary)).map(
        folderOf,
      );
      const targets = group.targets.filter((it) => built.includes(folderOf(it)));
      return entriesOf(archive, { ...group, targets }, binary, fieldsFor(binary));
    });
  });
}
