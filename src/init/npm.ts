import type { Folder } from '../io/folder.js';
import { type Build, type Detector, NODE, NODE_IMAGE } from './build.js';
import { openIfReadable, openJson, textAt, valueAt } from './manifests.js';

/** The install commands are chosen by the lock file that the project has. */
const INSTALLS = {
  'package-lock.json': ['npm ci'],
  'npm-shrinkwrap.json': ['npm ci'],
  'pnpm-lock.yaml': ['corepack enable', 'pnpm install --frozen-lockfile'],
  'yarn.lock': ['corepack enable', 'yarn install'],
};

export async function installCommands(project: Folder): Promise<string[]> {
  for (const [lock, commands] of Object.entries(INSTALLS)) {
    if (await project.open(lock)) return commands;
  }
  return ['npm install'];
}

/**
 * Returns the command that runs a dependency's program. Yarn may keep no node_modules for npx to
 * look in.
 */
export const packageRunnerOf = async (project: Folder): Promise<string> =>
  (await installCommands(project)).includes('yarn install') ? 'yarn' : 'npx';

export async function findNodeFile(project: Folder): Promise<Build['nodeFile']> {
  for (const path of ['.nvmrc', '.node-version']) {
    const version = (await openIfReadable(project, path))?.plain.replace(/#.*/g, '').trim();
    if (!version) continue;
    const [, number, codename] =
      /^(?:v?(\d+(?:\.\d+){0,2})|lts\/([a-z]+|\*))$/i.exec(version) ?? [];
    return { path, imageTag: number ?? codename?.toLowerCase().replace('*', 'lts') };
  }
  return undefined;
}

export const packageName = (manifest: unknown): string | undefined =>
  textAt(manifest, 'name')?.replace(/^@.*\//, '');

export const npm: Detector = async (project) => {
  const manifest = await openJson(project, 'package.json');
  if (!manifest) return undefined;
  const name = packageName(manifest);
  const packs = name && textAt(manifest, 'version') && !valueAt(manifest, 'private');
  // A package.json with nothing to pack or build only lists the tools of a project in another
  // language.
  if (!packs && !textAt(manifest, 'scripts.build')) return undefined;
  return {
    name,
    commands: [
      ...(await installCommands(project)),
      'npm run build --if-present',
      ...(packs ? ['npm pack'] : []),
    ],
    files: packs ? ['*.tgz'] : [],
    image: NODE_IMAGE,
    node: NODE,
  };
};
