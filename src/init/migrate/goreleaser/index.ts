import { isNode, parseDocument } from 'yaml';
import { openText, type TextFile } from '../../../documents/text.js';
import { userError } from '../../../io/findings.js';
import type { Advice, Build, Migrator } from '../../build.js';
import type { Data, DataMap } from '../../yaml-text.js';
import { type FileEntryData, KEEP_ANOTHER_STEP } from '../migration.js';
import { type Path, Settings } from '../settings.js';
import { type Archive, fileEntries, readArchives } from './archives.js';
import { buildScript, type GoBuild, hookCommands, readBuilds, readVariables } from './builds.js';
import { readLinuxPackages } from './linux-packages.js';
import { aboutOf, PACKAGE_MANAGER_KEYS, readPackageManagers } from './package-managers.js';
import { readChecksums, readRelease } from './release.js';
import type { Fields } from './template.js';
import { configValue, projectFields } from './values.js';

const REMEDIES: Record<string, string> = {
  signs:
    'For GPG or minisign, turn on the signatures format. Run any other signer between build and publish.',
  sboms: 'Run the SBOM tool between build and publish.',
  blobs: 'For an S3 bucket, add s3 under publish.',
  notarize: 'Sign and notarise the programs in the build job, before it uploads them.',
  universal_binaries:
    'Each Mac processor gets its own archive. To join them, run lipo in the build job.',
  changelog: 'commit-notes has no such key.',
  release: 'Waybill has no such key.',
  archives: 'An entry of files has no such key.',
  nfpms: 'deb and rpm have no such key.',
  builds: "Add it to the workflow's build step by hand.",
};

const remedyFor = ([section = '']: Path): string =>
  PACKAGE_MANAGER_KEYS.includes(String(section))
    ? 'The file in your repository keeps what this has written, and can be edited there.'
    : (Object.hasOwn(REMEDIES, section) && REMEDIES[section]) || KEEP_ANOTHER_STEP;

function readSettings(source: TextFile): Settings {
  // Every value is read as text, so that the mode 0644 and the level v8.0 keep their spelling.
  const document = parseDocument(source.text, {
    schema: 'failsafe',
    merge: true,
    logLevel: 'error',
  });
  const refuse = (offset: number) =>
    userError('This is not YAML.', 'Correct it.', source.place(offset));
  if (document.errors[0]) throw refuse(document.errors[0].pos[0]);
  const placeOf = (path: Path): ReturnType<TextFile['place']> => {
    const parent = document.getIn(path.slice(0, -1), true);
    const pairs = (parent as { items?: { key?: unknown }[] } | undefined)?.items;
    const node =
      pairs?.find((it) => String(it.key) === path.at(-1))?.key ?? document.getIn(path, true);
    if (isNode(node)) return source.place(node.range?.[0] ?? 0);
    return path.length > 0 ? placeOf(path.slice(0, -1)) : source.place(0);
  };
  try {
    // Through JSON, an alias becomes a copy, and one that contains itself is refused.
    return Settings.of(
      JSON.parse(JSON.stringify(document.toJS(), (_, it: unknown) => (it === '' ? null : it))),
      placeOf,
    );
  } catch {
    throw refuse(0);
  }
}

/** Moves the description, licence and the like to the top. A package keeps only what differs. */
function shareAboutKeys(entries: ReadonlyMap<string, readonly DataMap[]>, metadata: DataMap) {
  const all = [metadata, ...[...entries.values()].flat()];
  const shared = Object.fromEntries(
    ['description', 'homepage', 'license', 'maintainer'].map((key) => [
      key,
      all.map((it) => it[key]).find((it) => typeof it === 'string' && !it.includes('\n')),
    ]),
  );
  const own = (options: DataMap) =>
    Object.fromEntries(Object.entries(options).filter(([key, value]) => value !== shared[key]));
  const formats = Array.from(entries, ([format, list]): [string, Data] => [
    format,
    list.length > 1 ? list.map(own) : own(list[0] ?? {}),
  ]);
  return { shared, formats: Object.fromEntries(formats) };
}

function readMetadata(section: Settings, fields: Fields): DataMap {
  section.ignore('mod_timestamp');
  const [maintainer] = section.at('maintainers').items.map((it) => configValue(it, fields));
  return { ...aboutOf(section, fields), maintainer };
}

function adviceOn(commands: readonly string[]): Advice[] {
  const text = commands.join('\n');
  const variables = new Set(text.match(/(?<=\$\{)[A-Z_][A-Z\d_]*(?=\})/g));
  const advice: Advice[] = Array.from(variables, (it) => [
    `The build reads the variable ${it}.`,
    "Set it in the workflow's build step.",
  ]);
  if (text.includes('CGO_ENABLED=1'))
    advice.push([
      'The build uses cgo, which needs a C compiler for each target.',
      'Install those in the workflow, or build each system on a runner of its own.',
    ]);
  return advice;
}

export const goreleaser: Migrator = async (project, found) => {
  const [path] = await project.find('{.config/,.,}goreleaser.{yml,yaml}');
  const source = path === undefined ? undefined : await openText(project, path);
  if (path === undefined || !source) return undefined;
  const root = readSettings(source);
  root.ignore('version', 'pro', 'snapshot', 'nightly', 'dist', 'report_sizes', 'env_files');
  const name = root.at('project_name').text ?? project.repositoryName ?? found?.name ?? 'app';
  const env = root.at('env');
  const fieldsWith = (variables: Map<string, string>) =>
    projectFields(name, project.tagPrefix, variables);
  const fields = fieldsWith(readVariables(env.items, fieldsWith(new Map())));

  const builds = readBuilds(root, name, fields);
  const archives = readArchives(root, builds);
  for (const { settings } of builds.filter((it) => !archives.some((a) => a.builds.includes(it))))
    settings.omit('No archive holds this program, so it is not built.');
  const hooks = builds.length > 0 ? hookCommands(root.at('before').at('hooks'), fields) : [];
  const hasHooks = hooks.some((it) => !/^go (mod|test|vet)\b/.test(it));
  const checkout = { project, hasHooks, generated: new Set<string>() };
  const idsOf = (some: readonly Archive[]) =>
    some.length > 0 && some.length < archives.length ? some.map(({ id }) => id) : undefined;
  const files: FileEntryData[] = [];
  for (const archive of archives) {
    const id = archives.length > 1 ? archive.id : undefined;
    files.push(...(await fileEntries(archive, fields, checkout)).map((it) => ({ ...it, id })));
  }

  const managers = readPackageManagers(root, name, fields, (ids) =>
    idsOf(archives.filter(({ id }) => ids.includes(id))),
  );
  const onlyFor = (some: readonly GoBuild[]) =>
    idsOf(archives.filter((it) => it.builds.some((build) => some.includes(build))));
  const packages = await readLinuxPackages(
    root.at('nfpms'),
    { name, builds, onlyFor },
    fields,
    checkout,
  );
  const { shared, formats } = shareAboutKeys(
    new Map([...managers.entries, ...packages]),
    readMetadata(root.at('metadata'), fields),
  );
  const release = await readRelease(root, fields, checkout);
  const checksums = readChecksums(root.at('checksum'), fields);

  const scripts = archives.flatMap((it) =>
    it.builds.map((build) => buildScript(build, it.folder, env, fields)),
  );
  const commands = [...hooks, ...new Set(scripts.filter(Boolean))];
  const isFileless =
    builds.length === 0 && root.at('builds').items.every((it) => it.at('skip').isTrue);
  const built: Build =
    archives.length === 0
      ? ((isFileless ? undefined : found) ?? { commands: [], files: [] })
      : {
          commands,
          files: files.map((it) => it.path),
          uploads: ['dist/*', ...checkout.generated],
          image: 'golang:1',
          toolchain: 'go',
          programs: [...new Set(builds.map(({ binary }) => binary))],
          advice: adviceOn(commands),
        };
  return {
    ...built,
    name,
    migration: {
      ...release,
      source: path,
      isFileless,
      files: [...files, ...release.files],
      topLevel: { ...shared, ...release.topLevel },
      formats: { checksums, ...formats },
      feeds: managers.feeds,
      omissions: root.omissions(remedyFor),
    },
  };
};
