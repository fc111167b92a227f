import { basename, posix } from 'node:path';
import { glob } from 'tinyglobby';
import { xmlRootName } from '../documents/xml/root-name.js';
import { INDEX } from '../formats/minecraft/layout.js';
import { kindOf } from '../formats/minecraft/lint/kinds.js';
import { type Finding, type Findings, findingsOf } from '../io/findings.js';
import { KIB } from '../io/limits.js';
import type { Workspace } from '../io/workspace.js';
import { compareVersions, versionOfTag } from '../release/version.js';
import { type Advice, type Build, type ProjectFolder } from './build.js';
import { cargoLibrary, cargoPrograms } from './cargo.js';
import { type Changelog, findChangelog } from './changelog.js';
import { electron } from './electron.js';
import { goLibrary, goPrograms } from './go.js';
import { gradle } from './gradle.js';
import { findCharts, helm } from './helm.js';
import { cargoDist } from './migrate/cargo-dist.js';
import { goreleaser } from './migrate/goreleaser/index.js';
import { rustWorkflow } from './migrate/rust-workflow.js';
import { findSparkle, type SparkleSetup, xcode } from './sparkle.js';
import { make } from './make.js';
import { maven } from './maven.js';
import { findNodeFile, npm } from './npm.js';
import { BUILD_FOLDERS, guessFiles } from './output.js';
import { python } from './python.js';
import { classifyTags, prefixOf, type Tags } from './tags.js';
import { tauri } from './tauri.js';

/** The search for feeds skips these folders, since a feed in them is a copy or a sample. */
const NO_SOURCES = [...BUILD_FOLDERS, 'waybill-out', 'test', 'tests', '__tests__', 'examples'];
/**
 * The search goes this many folders deep, which reaches src/main/resources/update/list.xml and
 * stays quick.
 */
const DEPTH = 5;
/**
 * This much of an XML file is read to find its root element, which may follow a licence and a DTD.
 */
const HEAD_BYTES = 32 * KIB;

/**
 * The first detector that matches wins. A project often has files of other languages' tools, so the
 * most specific come first.
 */
const DETECTORS = [
  tauri,
  electron,
  xcode,
  maven,
  gradle,
  cargoPrograms,
  goPrograms,
  python,
  npm,
  cargoLibrary,
  helm,
  goLibrary,
  make,
];
/** The first of these that matches replaces the guess with what the project releases today. */
const MIGRATORS = [goreleaser, cargoDist, rustWorkflow];

/** What `init` finds in a project. Paths start from its folder. */
export interface DetectedProject {
  readonly build: Build;
  readonly tags: Tags;
  readonly changelog: Changelog | undefined;
  /** The licence and README files, which are packed with a program. */
  readonly documentFiles: readonly string[];
  readonly jupidator: { feed: string | undefined; clients: string[] } | undefined;
  readonly sparkle: SparkleSetup | undefined;
  /** The folders of the project's Helm charts. */
  readonly charts: readonly string[];
  readonly minecraft: { feed: string; gameVersions: string[]; indexes: string[] } | undefined;
}

/** What git knows of a project. */
interface Repository {
  readonly exists: boolean;
  readonly name: string | undefined;
  readonly tags: readonly string[];
  /** Whether git tracks any file below a folder of the project. */
  tracks(folder: string): Promise<boolean>;
}

export async function detectProject(
  workspace: Workspace,
  repository: Repository,
  findings: Findings,
): Promise<DetectedProject> {
  const find = async (pattern: string, skipped: readonly string[] = [], deep = DEPTH) => {
    const found = await glob(pattern, {
      cwd: workspace.root,
      deep,
      ignore: ['node_modules', ...skipped].map((it) => `**/${it}/**`),
      caseSensitiveMatch: false,
      expandDirectories: false,
      followSymbolicLinks: false,
    });
    return found.sort().sort((a, b) => a.split('/').length - b.split('/').length);
  };
  const { newest } = classifyTags(repository.tags, [repository.name ?? basename(workspace.root)]);
  const tagPrefix = newest && prefixOf(newest);
  const project = {
    ...workspace.folder(workspace.root),
    find,
    repositoryName: repository.name,
    tagPrefix,
  };
  const feeds = async (pattern: string, isFeed: (head: string) => boolean) => {
    const paths = [];
    for (const path of await find(pattern, NO_SOURCES)) {
      const head = (await (await project.open(path))?.head(HEAD_BYTES)) ?? '';
      // Dropping every other byte leaves the markup readable in UTF-8 and UTF-16 alike.
      if (isFeed(head.replace(/[^\t-~]/g, ''))) paths.push(path);
    }
    return paths;
  };

  const build = await findBuild(project, repository, findings);
  const [feed] = await feeds('**/*.xml', (head) => xmlRootName(head) === 'updatelist');
  const appcasts = await feeds(
    '**/*.{xml,rss}',
    (head) => xmlRootName(head) === 'rss' && head.includes('xml-namespaces/sparkle'),
  );
  const jars = (await find('**/jupidator*.jar')).map((path) => posix.basename(path));
  const stated = [build.jupidator ?? [], jars].flat();
  const clients = [...new Set(stated.flatMap(clientOf))].sort();
  const names = [build.name ?? [], repository.name ?? [], basename(workspace.root)].flat();
  const tags = classifyTags(repository.tags, names);
  return {
    build: build.node === undefined ? build : { ...build, nodeFile: await findNodeFile(project) },
    tags,
    changelog: await findChangelog(project, tags.newest && versionOfTag(tags.newest)),
    documentFiles: await find('{licen[cs]e*,unlicense,copying*,notice,readme,readme.{md,txt,rst}}'),
    jupidator: feed !== undefined || stated.length > 0 ? { feed, clients } : undefined,
    sparkle: build.updater ? undefined : await findSparkle(project, appcasts),
    charts: await findCharts(project),
    minecraft: repositoryOf(await feeds(`**/${INDEX}`, (head) => kindOf(INDEX, head) === 'index')),
  };
}

async function findBuild(
  project: ProjectFolder,
  repository: Repository,
  findings: Findings,
): Promise<Build> {
  let found: Build | undefined;
  // Findings are keyed by file, since several detectors may read the same damaged file.
  const damaged = new Map<string | undefined, Finding>();
  const attempt = (step: Promise<Build | undefined>) =>
    step.catch((thrown: unknown) => {
      for (const it of findingsOf(thrown)) damaged.set(it.place?.file, it);
      return undefined;
    });
  for (const detect of DETECTORS) found ??= await attempt(detect(project));
  for (const migrate of MIGRATORS)
    if (!found?.migration) found = (await attempt(migrate(project, found))) ?? found;
  const remedy = 'init goes on without this file.';
  findings.add([...damaged.values()].map((it) => ({ ...it, severity: 'warning', remedy })));
  const build = found ?? { commands: [], files: [] };
  // A library whose release tool builds nothing has releases without files.
  if (build.files.length > 0 || build.migration?.isFileless) return build;
  const advice: Advice[] = [
    [
      'Nothing in the project says which files to release, so the path is a guess.',
      'Correct it under files.',
    ],
    ...(build.advice ?? []),
  ];
  return { ...build, advice, ...(await guessFiles(project, repository)) };
}

/**
 * Maps a Jupidator version to the client that Waybill knows. A version between two known clients
 * counts as the older, whose lists both can load.
 */
function clientOf(text: string): string[] {
  const version = /\d+(\.\d+)+/.exec(text)?.[0];
  if (version === undefined) return [];
  return [['0.9', '0.8.9'].find((it) => compareVersions(version, it) >= 0) ?? '0.8.0'];
}

/**
 * Derives the repository's folder from the paths of its indexes, each of which is
 * FEED/GAME-VERSION/packages.yml.
 */
function repositoryOf(indexes: string[]): DetectedProject['minecraft'] {
  const [first] = indexes;
  if (first === undefined) return undefined;
  const feedOf = (index: string) => posix.dirname(posix.dirname(index));
  const gameVersions = indexes
    .filter((it) => it.includes('/') && feedOf(it) === feedOf(first))
    .map((it) => posix.basename(posix.dirname(it)));
  return { feed: feedOf(first), gameVersions, indexes };
}
