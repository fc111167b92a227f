import { openText, type TextFile } from '../documents/text.js';
import { refusal, startOf } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import { type Detector, NODE, NODE_IMAGE } from './build.js';

/** By the lock file that calls for them. */
const INSTALLS = {
  'package-lock.json': ['npm ci'],
  'npm-shrinkwrap.json': ['npm ci'],
  'pnpm-lock.yaml': ['corepack enable', 'pnpm install --frozen-lockfile'],
  'yarn.lock': ['corepack enable', 'yarn install'],
};

function readManifest({ file, text }: TextFile): { name?: unknown; version?: unknown } {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    throw refusal('This is not JSON.', 'Correct it.', startOf(file));
  }
}

async function installCommands(project: Folder): Promise<string[]> {
  for (const [lock, commands] of Object.entries(INSTALLS)) {
    if (await project.open(lock)) return commands;
  }
  return ['npm install'];
}

export const npm: Detector = async (project) => {
  const source = await openText(project, 'package.json');
  if (!source) return undefined;
  const { name, version } = readManifest(source);
  const packs = typeof name === 'string' && typeof version === 'string';
  return {
    name: typeof name === 'string' ? name.replace(/^@.*\//, '') : undefined,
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
