import { openText } from '../documents/text.js';
import type { Folder } from '../io/folder.js';
import { compareVersions } from '../release/version.js';
import { type Detector, globFor, JDK_PACKAGE, jdkFor } from './build.js';

/** The newest JDK with long-term support that a Gradle below each version runs on. */
const NEWEST_JDK = [
  ['5.0', 8],
  ['7.3', 11],
] as const;

/** `group:jupidator:1.0`, and the forms that give the version a key of its own. */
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

export const gradle: Detector = async (project) => {
  const settings = await script(project, 'settings.gradle');
  const top = await script(project, 'build.gradle');
  if ((settings ?? top) === undefined) return undefined;
  const included = [...(settings ?? '').matchAll(/^\s*include\b(\s*\([^)]*|(?:.*,\s*\n)*.*)/gm)]
    .flatMap(([, names = '']) => [...names.matchAll(/["']:?([^"']+)["']/g)])
    .map(([, name = '']) => name.replaceAll(':', '/'));
  const modules = [{ folder: '', text: top ?? '' }];
  for (const name of included) {
    const text = (await script(project, `${name}/build.gradle`)) ?? '';
    modules.push({ folder: `${globFor(name)}/`, text });
  }
  const sides = ['gradle.properties', 'gradle/libs.versions.toml'].map((it) => script(project, it));
  const all = [...modules.map(({ text }) => text), ...(await Promise.all(sides))].join('\n');

  const wrapped = await project.open('gradlew');
  const wrapper = await script(project, 'gradle/wrapper/gradle-wrapper.properties');
  const version = /gradle-(\d[\d.]*)-/.exec(wrapper ?? '')?.[1];
  const level = /(?:JavaLanguageVersion\.of|jvmToolchain|sourceCompatibility)[^\d\n]*([\d._]+)/;
  const java =
    NEWEST_JDK.find(([below]) => version && compareVersions(version, below) < 0)?.[1] ??
    jdkFor(level.exec(all)?.[1]);
  const shadowed = /\.shadow\b/.test(all);
  return {
    name: /rootProject\.name\s*=\s*["']([^"'$]+)["']/.exec(settings ?? '')?.[1],
    // A wrapper that was committed on Windows is not executable.
    commands: [`${wrapped ? 'bash ./gradlew' : 'gradle'} assemble${shadowed ? ' shadowJar' : ''}`],
    files: modules.flatMap(({ folder, text }) => [
      `${folder}build/libs/*`,
      ...(/\b(application|distribution)\b/.test(text)
        ? [`${folder}build/distributions/*.zip`]
        : []),
    ]),
    image: wrapped ? `eclipse-temurin:${java}` : `gradle:jdk${java}`,
    packages: [JDK_PACKAGE, ...(wrapped ? [] : ['gradle'])],
    java,
    jar: included.length > 0 ? undefined : `build/libs/*${shadowed ? '-all' : ''}.jar`,
    jupidator: jupidatorOf(all),
  };
};
