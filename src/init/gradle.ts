import { posix } from 'node:path';
import { openText } from '../documents/text.js';
import type { Folder } from '../io/folder.js';
import { compareVersions } from '../release/version.js';
import { type Detector, globFor, jdkFor, type ProjectFolder } from './build.js';

/**
 * Each row has a Gradle version, and the newest JDK with long-term support that Gradle runs on
 * below that version.
 */
const NEWEST_JDK = [
  ['5.0', 8],
  ['7.3', 11],
  ['8.5', 17],
  ['9.1', 21],
] as const;
/** Gradle 9 starts on no older JDK. */
const OLDEST_JDK_OF_9 = 17;

/**
 * This pattern matches the dependency as `group:jupidator:1.0`, and the forms that give the version
 * a key of its own.
 */
const JUPIDATOR =
  /[:"']jupidator(?:-core)?(?::([^"'\s]+)|["'](?:\s*,\s*version(\.ref)?\s*[:=]\s*["']?([^"'\s,)]+))?)/i;

async function script(project: Folder, path: string): Promise<string | undefined> {
  const source = (await openText(project, path)) ?? (await openText(project, `${path}.kts`));
  return source?.plain.replace(/^\s*(\/\/|#).*|^\s*\/\*[^]*?\*\//gm, '');
}

function jupidatorOf(text: string): string | undefined {
  const found = JUPIDATOR.exec(text.replace(/^\s*(rootProject\.name|include)\b.*/gm, ''));
  if (!found) return undefined;
  const version = found[1] ?? found[3] ?? '';
  if (/^\d/.test(version)) return version;
  const variable = /([\w-]+)\W*$/.exec(version)?.[1];
  const assignment = new RegExp(String.raw`\b${variable ?? '$^'}\s*=\s*["']?(\d[\w.-]*)`);
  return assignment.exec(text)?.[1] ?? version;
}

/**
 * Lists the folders of the modules that settings.gradle includes. Folders that the script computes
 * or moves are looked up on disk.
 */
async function includedBy(settings: string, project: ProjectFolder): Promise<string[]> {
  const calls = [...settings.matchAll(/(?:^|[{;)])\s*include\b(\s*\([^)]*|(?:.*,\s*\n)*.*)/gm)];
  const names = calls.map(([, list = '']) =>
    [...list.matchAll(/["']:?([^"']*)["']/g)].map(([, name = '']) => name.replaceAll(':', '/')),
  );
  const isLiteral = (name: string) => name !== '' && !name.includes('$') && !name.endsWith('/');
  const isComputed =
    /\.projectDir\s*=/.test(settings) ||
    names.some((it) => it.length === 0 || !it.every(isLiteral));
  const skipped = ['buildSrc', 'build-logic', 'build', 'src', 'examples', 'samples'];
  const found = isComputed ? await project.find('*/**/build.gradle{,.kts}', skipped) : [];
  return [...new Set([...names.flat().filter(isLiteral), ...found.map((it) => posix.dirname(it))])];
}

/**
 * Returns the JDKs to install: a toolchain that the build asks for, then the one that runs Gradle.
 */
function jdksFor(gradle: string | undefined, scripts: string): number[] {
  const levelOf = (words: string) =>
    new RegExp(String.raw`(?:${words})[^\d\n]*([\d._]+)`).exec(scripts)?.[1];
  const toolchain = levelOf(String.raw`JavaLanguageVersion\.of|jvmToolchain`);
  const wanted = jdkFor(toolchain ?? levelOf('sourceCompatibility'));
  const isBelow = (version: string) => gradle !== undefined && compareVersions(gradle, version) < 0;
  const newest = NEWEST_JDK.find(([below]) => isBelow(below))?.[1] ?? Infinity;
  const runs = Math.min(isBelow('9.0') ? wanted : Math.max(wanted, OLDEST_JDK_OF_9), newest);
  return [...new Set([parseInt(toolchain ?? '') || runs, runs])];
}

interface Module {
  readonly folder: string;
  readonly text: string;
  readonly makesJar: boolean;
}

function actionOutputs({ folder, text, makesJar }: Module): string[] {
  if (makesJar && /android\W?application(?!.*apply.false)/i.test(text))
    return [`${folder}build/outputs/apk/**/*release*.apk`];
  if (makesJar && /android\W?library(?!.*apply.false)/i.test(text))
    return [`${folder}build/outputs/aar/*release.aar`];
  // The pattern matches the application plugin, but not a word such as the media type
  // application/json.
  const distributes =
    /(^|[{;]|plugin:|\bid\b\W)[ "'`(]*(application|distribution)\b(?![/.:-])/m.test(text);
  return [
    ...(makesJar ? [`${folder}build/libs/*`] : []),
    ...(distributes ? [`${folder}build/distributions/*.zip`] : []),
  ];
}

export const gradle: Detector = async (project) => {
  const settings = await script(project, 'settings.gradle');
  const top = await script(project, 'build.gradle');
  if ((settings ?? top) === undefined) return undefined;
  const included = await includedBy(settings ?? '', project);
  const modules: Module[] = [];
  for (const path of ['', ...included.map((it) => `${it}/`)]) {
    const folder = globFor(path);
    const text = (await script(project, `${path}build.gradle`)) ?? '';
    const sources = await project.find(`${folder}src/{main,*Main}/**`, [], Infinity);
    // A module with no sources, such as the root of many builds, may build no jar.
    const makesJar =
      included.length === 0 || sources.length > 0 || /^(jar|shadowJar)\s*\{/m.test(text);
    modules.push({ folder, text, makesJar });
  }
  const sides = ['gradle.properties', 'gradle/libs.versions.toml'].map((it) => script(project, it));
  const all = [...modules.map(({ text }) => text), ...(await Promise.all(sides))].join('\n');

  const wrapped = await project.open('gradlew');
  const wrapper = await script(project, 'gradle/wrapper/gradle-wrapper.properties');
  const version = /gradle-(\d[\d.]*)-/.exec(wrapper ?? '')?.[1];
  const jdks = jdksFor(version, all);
  const java = jdks.at(-1) ?? OLDEST_JDK_OF_9;
  const shadowed = /\.shadow\b/.test(all);
  return {
    name: /rootProject\.name\s*=\s*["']([^"'$]+)["']/.exec(settings ?? '')?.[1],
    // A wrapper that was committed on Windows is not executable.
    commands: [`${wrapped ? 'bash ./gradlew' : 'gradle'} assemble${shadowed ? ' shadowJar' : ''}`],
    files: modules.filter((it) => it.makesJar || it.folder === '').flatMap(actionOutputs),
    image: wrapped ? `eclipse-temurin:${java}` : `gradle:jdk${java}`,
    packages: wrapped ? [] : ['gradle'],
    java: jdks,
    jar: included.length > 0 ? undefined : `build/libs/*${shadowed ? '-all' : ''}.jar`,
    jupidator: jupidatorOf(all),
  };
};
