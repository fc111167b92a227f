import { posix } from 'node:path';
import { glob } from 'tinyglobby';
import { xmlRootName } from '../documents/xml/root-name.js';
import { INDEX } from '../formats/minecraft/layout.js';
import { kindOf } from '../formats/minecraft/lint/kinds.js';
import { type Findings, findingsOf } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import { CONFIG_BYTES, KIB } from '../io/limits.js';
import type { Workspace } from '../io/workspace.js';
import { compareVersions } from '../release/version.js';
import { type Build, globFor, NODE_IMAGE } from './build.js';
import { gradle } from './gradle.js';
import { maven } from './maven.js';
import { npm } from './npm.js';

/** The likeliest first. */
const BUILD_FOLDERS = ['dist', 'release', 'out', 'build', 'target'];
const CHANGELOGS = ['changelog', 'changes', 'release[-_]?notes', 'news', 'history'];
/** A feed in one of these is a copy or a sample. */
const NO_SOURCES = [...BUILD_FOLDERS, 'waybill-out', 'test', 'tests', '__tests__', 'examples'];
/** Deep enough for src/main/resources/update/list.xml, and quick in a large repository. */
const DEPTH = 5;
/** Room for a licence and a DTD before the root element. */
const HEAD_BYTES = 32 * KIB;

/** What `init` finds in a project. Paths start from its folder. */
export interface DetectedProject {
  readonly build: Build;
  /** All its files are there, which proves their globs right. */
  readonly built: boolean;
  readonly notes: string | undefined;
  readonly jupidator: { feed: string | undefined; clients: string[] } | undefined;
  readonly minecraft: { feed: string; gameVersions: string[]; indexes: string[] } | undefined;
}

export async function detectProject(
  workspace: Workspace,
  findings: Findings,
): Promise<DetectedProject> {
  const project = workspace.folder(workspace.root);
  const find = async (pattern: string, skipped: readonly string[] = []) => {
    const found = await glob(pattern, {
      cwd: workspace.root,
      deep: DEPTH,
      ignore: ['node_modules', ...skipped].map((it) => `**/${it}/**`),
      caseSensitiveMatch: false,
      expandDirectories: false,
      followSymbolicLinks: false,
    });
    return found.sort().sort((a, b) => a.split('/').length - b.split('/').length);
  };
  const feeds = async (pattern: string, isFeed: (head: string) => boolean) => {
    const paths = [];
    for (const path of await find(pattern, NO_SOURCES)) {
      const head = (await (await project.open(path))?.head(HEAD_BYTES)) ?? '';
      // This makes ASCII of any encoding's markup.
      if (isFeed(head.replace(/[^\t-~]/g, ''))) paths.push(path);
    }
    return paths;
  };

  const build = await findBuild(project, find, findings);
  const [feed] = await feeds('**/*.xml', (head) => xmlRootName(head) === 'updatelist');
  const jars = (await find('**/jupidator*.jar')).map((path) => posix.basename(path));
  const stated = [build.jupidator ?? [], jars].flat();
  const clients = [...new Set(stated.flatMap(clientOf))].sort();
  const texts = await find('{*,doc/*,docs/*}');
  const matches = await Promise.all(build.files.map((it) => workspace.match(it)));
  return {
    build,
    built: matches.every((it) => it.length > 0),
    notes: CHANGELOGS.flatMap((name) =>
      texts.filter((it) => new RegExp(`(^|/)${name}(\\.(md|markdown|txt|rst))?$`, 'i').test(it)),
    )[0],
    jupidator: feed !== undefined || stated.length > 0 ? { feed, clients } : undefined,
    minecraft: repositoryOf(await feeds(`**/${INDEX}`, (head) => kindOf(INDEX, head) === 'index')),
  };
}

async function findBuild(
  project: Folder,
  find: (pattern: string) => Promise<string[]>,
  findings: Findings,
): Promise<Build> {
  let build: Build | undefined;
  for (const detect of [maven, gradle, npm]) {
    try {
      build ??= await detect(project);
    } catch (thrown) {
      const remedy = 'init goes on without this file.';
      findings.add(findingsOf(thrown).map((it) => ({ ...it, severity: 'warning', remedy })));
    }
  }
  const [makefile] = await find('makefile');
  const rules = makefile && (await (await project.open(makefile))?.head(CONFIG_BYTES));
  const make = /^dist\s*:(?!=)/m.test(rules ?? '') ? 'make dist' : 'make';
  build ??= { commands: makefile ? [make] : [], files: [], image: NODE_IMAGE };
  if (build.files.length > 0) return build;
  for (const folder of BUILD_FOLDERS) {
    const [file] = await find(`${folder}/*`);
    if (file) return { ...build, files: [`${globFor(posix.dirname(file))}/*`] };
  }
  return { ...build, files: ['dist/*'] };
}

/** An unknown build between two clients counts as the older, whose lists both can load. */
function clientOf(text: string): string[] {
  const version = /\d+(\.\d+)+/.exec(text)?.[0];
  if (version === undefined) return [];
  return [['0.9', '0.8.9'].find((it) => compareVersions(version, it) >= 0) ?? '0.8.0'];
}

/** An index lies at FEED/GAME-VERSION/packages.yml. */
function repositoryOf(indexes: string[]): DetectedProject['minecraft'] {
  const [first] = indexes;
  if (first === undefined) return undefined;
  const feedOf = (index: string) => posix.dirname(posix.dirname(index));
  const gameVersions = indexes
    .filter((it) => it.includes('/') && feedOf(it) === feedOf(first))
    .map((it) => posix.basename(posix.dirname(it)));
  return { feed: feedOf(first), gameVersions, indexes };
}
