import { posix } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { openText } from '../documents/text.js';
import { readXml } from '../documents/xml/read.js';
import type { Folder } from '../io/folder.js';
import { forwardSlashes, innerPath } from '../io/paths.js';
import { type Detector, globFor, jdkFor } from './build.js';
import { childrenOf } from './manifests.js';

/**
 * Properties are substituted at most this many times, since they may refer to each other in a
 * circle.
 */
const MOST_SUBSTITUTIONS = 5;

interface Module {
  readonly folder: string;
  readonly text: string;
  /** The nodes at a path such as `build/plugins/plugin`. */
  nodes(path: string): unknown[];
  /** The text at a path below the project or a node, with its properties filled in. */
  value(path: string, below?: unknown): string | undefined;
}

const nodesAt = (root: unknown, path: string): unknown[] =>
  path
    .split('/')
    .reduce((nodes: unknown[], name) => nodes.flatMap((it) => childrenOf(it)[name] ?? []), [root]);

async function readModules(
  project: Folder,
  folder: string,
  inherited: object,
  seen: Set<string>,
): Promise<Module[]> {
  const source = seen.has(folder) ? undefined : await openText(project, `${folder}/pom.xml`);
  seen.add(folder);
  if (!source) return [];
  // The strict reader runs first, since the parser below would continue past a syntax error without
  // naming its place.
  readXml(source);
  const parser = new XMLParser({ parseTagValue: false, removeNSPrefix: true });
  const [root] = nodesAt(parser.parse(source.text), 'project');
  const { artifactId, properties: own } = childrenOf(root);
  const properties = childrenOf({
    ...inherited,
    ...childrenOf(own),
    'project.artifactId': artifactId,
  });
  const fill = (node: unknown, depth: number): string | undefined =>
    typeof node === 'string' && node !== '' && depth < MOST_SUBSTITUTIONS
      ? node.replace(
          /\$\{([^}]+)\}/g,
          (all, key: string) => fill(properties[key], depth + 1) ?? all,
        )
      : undefined;
  const modules: Module[] = [
    {
      folder,
      text: source.text.replace(/<!--[^]*?-->/g, ''),
      nodes: (path) => nodesAt(root, path),
      value: (path, below = { ...childrenOf(root), properties }) =>
        fill(nodesAt(below, path)[0], 0),
    },
  ];
  for (const name of nodesAt(root, 'modules/module')) {
    const inner = innerPath(posix.join(folder, forwardSlashes(fill(name, 0) ?? '.')));
    if (inner !== undefined) modules.push(...(await readModules(project, inner, properties, seen)));
  }
  return modules;
}

/**
 * Returns the glob of a module's output. The glob starts with the module's name, so it misses the
 * `original-` jar that shading keeps.
 */
function outputOf(module: Module, ending?: string): string {
  const name = module.value('build/finalName') ?? module.value('artifactId') ?? '';
  const start = /<finalName>/.test(module.text) && !module.value('build/finalName') ? '' : name;
  const extension = /^[wer]ar$/.exec(module.value('packaging') ?? '')?.[0] ?? 'jar';
  const prefix = globFor(posix.join(module.folder, 'target', '/') + start.replace(/\$\{.*/s, ''));
  return `${prefix}*${ending ?? `.${extension}`}`;
}

const jupidatorOf = (module: Module): string[] =>
  ['dependencies/dependency', 'dependencyManagement/dependencies/dependency']
    .flatMap((path) => module.nodes(path))
    .filter((it) => /^jupidator(-core)?$/i.test(module.value('artifactId', it) ?? ''))
    .map((it) => module.value('version', it) ?? '');

function javaLevelOf(module: Module): string | undefined {
  const compiler = module
    .nodes('build/plugins/plugin')
    .find((it) => module.value('artifactId', it) === 'maven-compiler-plugin');
  return [
    ...['release', 'source'].flatMap((key) => [
      module.value(`configuration/${key}`, compiler ?? {}),
      module.value(`properties/maven.compiler.${key}`),
    ]),
    module.value('properties/java.version'),
  ].find(Boolean);
}

export const maven: Detector = async (project) => {
  const modules = await readModules(project, '.', {}, new Set());
  const [top] = modules;
  if (!top) return undefined;
  const packaged = modules.filter((it) => it.value('packaging') !== 'pom');
  const [only, second] = packaged;
  const wrapped = await project.open('mvnw');
  const java = Math.max(...modules.map((it) => jdkFor(javaLevelOf(it))));
  const versions = modules.flatMap(jupidatorOf);
  const whole = only?.text.includes('jar-with-dependencies') && '-jar-with-dependencies.jar';
  return {
    name: top.value('artifactId'),
    // A wrapper that was committed on Windows is not executable.
    commands: [`${wrapped ? 'bash ./mvnw' : 'mvn'} --batch-mode package`],
    files: only ? packaged.map((it) => outputOf(it)) : ['target/*.jar'],
    image: `maven:3-eclipse-temurin-${java}`,
    packages: wrapped ? [] : ['maven'],
    java: [java],
    jar: only && !second ? outputOf(only, whole || '.jar') : undefined,
    jupidator: versions.find(Boolean) ?? versions[0],
  };
};
