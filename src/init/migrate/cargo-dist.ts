import { posix } from 'node:path';
import { openText } from '../../documents/text.js';
import { startOf } from '../../io/findings.js';
import {
  globFor,
  inQuotes,
  type Migrator,
  type ProjectFolder,
  shellWord,
  TARGET,
} from '../build.js';
import { aboutOf, type Crate, findCrates, lockedFlag } from '../cargo.js';
import { childrenOf, openToml, valueAt } from '../manifests.js';
import { type Data, type DataMap, withoutPlaceholders } from '../yaml-text.js';
import { type FileEntryData, KEEP_ANOTHER_STEP } from './migration.js';
import { programGlob, rustBuild, systemsOf, TRIPLE } from './rust-builds.js';
import { type Path, Settings } from './settings.js';

/** The files and tables in which versions of cargo-dist keep their settings. */
const HOMES = [
  ['dist-workspace.toml', 'dist'],
  ['dist.toml', 'dist'],
  ['Cargo.toml', 'workspace.metadata.dist'],
  ['Cargo.toml', 'package.metadata.dist'],
] as const;

/** These keys configure cargo-dist's own workflow, which the new workflow replaces. */
const OWN_KEYS = [
  'cargo-dist-version',
  'ci',
  'pr-run-mode',
  'allow-dirty',
  'hosting',
  'dist',
  'precise-builds',
  'merge-tasks',
  'fail-fast',
  'cache-builds',
];
const PACKS = ['tar.xz', 'tar.gz', 'zip'];

async function findSettings(project: ProjectFolder) {
  for (const [path, table] of HOMES) {
    const value = valueAt(await openToml(project, path), table);
    const source = value === undefined ? undefined : await openText(project, path);
    if (!source) continue;
    // The TOML parser gives no positions, so a key's line is found by its text.
    const placeOf = ([key = '']: Path) => {
      const lines = source.plain.split('\n');
      const start = Math.max(
        0,
        lines.findIndex((it) => it.startsWith(`[${table}`)),
      );
      const index = lines.findIndex(
        (it, i) =>
          i >= start && (it.split('=')[0]?.trim() === key || it.includes(`${table}.${key}`)),
      );
      return { ...startOf(source.file), line: Math.max(start, index) + 1 };
    };
    return { path, table, settings: Settings.of(value, placeOf) };
  }
  return undefined;
}

/** Lists what cargo-dist puts at the top of a crate's archives, besides its programs. */
async function includesOf(project: ProjectFolder, { folder }: Crate, settings: Settings) {
  const paths = settings.at('include').texts.map((it) => posix.join(it, '.'));
  const kinds =
    settings.at('auto-includes').text === 'false'
      ? []
      : ['readme', '{un,}license', '{changelog,releases}'];
  for (const kind of kinds) {
    const own = await project.find(posix.join(globFor(folder), `${kind}*`));
    paths.push(...(own.length > 0 ? own : await project.find(`${kind}*`)));
  }
  return paths.map((it): Data => {
    const from = globFor(it.replace(/\/$/, ''));
    return from.includes('/') ? { from, to: '.' } : from;
  });
}

async function filesOf(
  project: ProjectFolder,
  crate: Crate,
  targets: readonly string[],
  settings: Settings,
) {
  const include = await includesOf(project, crate, settings);
  const [program = crate.name, second] = crate.programs;
  return systemsOf(targets).map((isWindows): FileEntryData => {
    const format = settings.at(isWindows ? 'windows-archive' : 'unix-archive');
    const usual = isWindows ? 'zip' : 'tar.xz';
    const pack = PACKS.find((it) => `.${it}` === (format.text ?? `.${usual}`));
    if (pack === undefined) format.omit(`Those archives end in .${usual} now.`);
    const name = `${crate.name}-{match}`;
    const path =
      second === undefined
        ? programGlob('dist', program, isWindows)
        : `target/*/${isWindows ? 'zip' : 'tar'}/${globFor(crate.name)}/`;
    // cargo-dist gives a tar archive a top folder, and a ZIP none.
    return {
      path,
      pack: pack ?? usual,
      name,
      folder: (pack ?? usual) === 'zip' ? undefined : name,
      include,
    };
  });
}

/** Writes the script that puts a crate's programs into one folder, which is then packed whole. */
function gatherScript({ name, programs }: Crate): string {
  const folder = `"target/$target/$kind/${inQuotes(name)}"`;
  const paths = programs.map((it) => `"target/$target/dist/${inQuotes(it)}$extension"`);
  return [
    `target=${TARGET}`,
    "case $target in *-windows-*) kind='zip' extension='.exe' ;; *) kind='tar' extension='' ;; esac",
    `mkdir -p ${folder}`,
    `cp ${paths.join(' ')} ${folder}`,
  ].join('\n');
}

function checksumsOf(setting: Settings): Data {
  const { text = 'sha256' } = setting;
  if (text === 'false') return undefined;
  const algorithm = text === 'sha512' ? text : 'sha256';
  if (algorithm !== text) setting.omit('The checksums use sha256 now.');
  return {
    name: `${algorithm}.sum`,
    algorithm: algorithm === 'sha256' ? undefined : algorithm,
    each: true,
  };
}

function installersOf(settings: Settings, crates: readonly Crate[]) {
  const tap = settings.at('tap').text;
  const formula = settings.at('formula').text;
  const [first, ...others] = crates;
  const formats: Record<string, Data> = {};
  for (const item of settings.at('installers').items) {
    const { text = '' } = item;
    if (text === 'homebrew' && tap) {
      const entries = crates.map(({ name }): DataMap => ({
        feed: `Formula/${crates.length > 1 ? name : (formula ?? name)}.rb`,
        only: crates.length > 1 ? [name] : undefined,
      }));
      formats.homebrew = entries.length > 1 ? entries : entries[0];
    } else if ((text === 'shell' || text === 'powershell') && first) {
      const only = others.length > 0 ? [first.name] : undefined;
      formats['install-script'] = { name: `${first.name}-installer`, only };
      for (const { name } of others)
        item.omit(
          'A config makes one pair of scripts. Use a second config.',
          `The install scripts of ${name}`,
        );
    } else item.omit(KEEP_ANOTHER_STEP, `The installer ${text}`);
  }
  for (const job of settings.at('publish-jobs').items)
    if (job.text !== 'homebrew') job.omit(KEEP_ANOTHER_STEP, `The job ${job.text ?? ''}`);
  const feed = { formats: ['homebrew'], repository: tap, 'token-env': 'HOMEBREW_TAP_TOKEN' };
  return { formats, feeds: formats.homebrew ? [feed] : [] };
}

function flagsOf(settings: Settings, targets: readonly string[]): string[] {
  // Without a static C runtime, a Windows program needs Microsoft's redistributable package.
  const isStatic = settings.at('msvc-crt-static').text !== 'false';
  const linked = targets.filter((it) => isStatic && it.endsWith('-msvc'));
  const features = settings.at('features').texts;
  return [
    ...(settings.at('default-features').text === 'false' ? ['--no-default-features'] : []),
    ...(settings.at('all-features').isTrue ? ['--all-features'] : []),
    ...(features.length > 0 ? ['--features', shellWord(features.join())] : []),
    ...linked.map((it) => `--config 'target.${it}.rustflags=["-Ctarget-feature=+crt-static"]'`),
  ];
}

const remedyFor = ([key]: Path) =>
  key === 'install-path'
    ? 'The install script uses ~/.local/bin, or the folder that a variable names.'
    : KEEP_ANOTHER_STEP;

export const cargoDist: Migrator = async (project, found) => {
  const home = await findSettings(project);
  const manifest = await openToml(project, 'Cargo.toml');
  if (!home || !manifest) return undefined;
  const { settings } = home;
  const crates = (await findCrates(project, manifest, true)).filter((it) => {
    const isChosen = valueAt(it.manifest, 'package.metadata.dist.dist');
    return isChosen === undefined
      ? valueAt(it.manifest, 'package.publish') !== false
      : isChosen === true;
  });
  const targets = settings.at('targets').texts.filter((it) => TRIPLE.test(it));
  const [first] = crates;
  if (!first || targets.length === 0) return undefined;

  settings.ignore(...OWN_KEYS);
  if (settings.at('install-updater').value === false) settings.ignore('install-updater');
  const files: FileEntryData[] = [];
  for (const crate of crates) {
    const own = valueAt(crate.manifest, 'package.metadata.dist');
    for (const key of home.table.startsWith('package') ? [] : Object.keys(childrenOf(own)))
      if (key !== 'dist')
        settings.omit("Only the workspace's settings are read.", `${crate.name}'s own ${key}`);
    const id = crates.length > 1 ? crate.name : undefined;
    files.push(...(await filesOf(project, crate, targets, settings)).map((it) => ({ ...it, id })));
  }
  const { formats, feeds } = installersOf(settings, crates);
  const checksums = checksumsOf(settings.at('checksum'));
  if (settings.at('source-tarball').text !== 'false')
    settings.omit(
      'The forge offers a source archive. To keep this one, run git archive and add it to files.',
      'source.tar.gz',
    );
  settings.omit("Only cargo-dist's own tools read it.", 'dist-manifest.json');
  const packages = crates.some(({ folder }) => folder !== '.') ? crates : [];
  const flags = [
    (await lockedFlag(project)).trim(),
    ...packages.map(({ name }) => `--package ${shellWord(name)}`),
    ...flagsOf(settings, targets),
  ].filter(Boolean);
  const libraries = settings.at('dependencies').at('apt');
  libraries.ignore(...libraries.keys);
  const about = Object.entries(aboutOf(first.manifest, manifest));
  const build = rustBuild(targets, flags, 'dist');
  const paths = files.map(({ path }) => path);
  return {
    ...build,
    commands: [
      ...build.commands,
      ...crates.filter((it) => it.programs.length > 1).map(gatherScript),
    ],
    name: crates.length === 1 ? first.name : found?.name,
    files: paths,
    uploads: paths.map((it) => it.replace(/\/$/, '/*')),
    otherSystems: paths.filter((it) => /\.exe$|^target\/\*\/zip\//.test(it)),
    programs: crates.flatMap(({ programs }) => programs),
    ...(libraries.keys.length > 0 && { libraries: libraries.keys.map(shellWord) }),
    migration: {
      source: home.path,
      files,
      topLevel: Object.fromEntries(about.map(([key, it]) => [key, it && withoutPlaceholders(it)])),
      formats: { checksums, ...formats },
      forge: {},
      feeds,
      repository: settings.at('github-releases-repo').text,
      omissions: settings.omissions(remedyFor),
    },
  };
};
