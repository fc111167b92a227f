// npm run bench -- [--only PART,...] [--rounds N] [--dist DIR] [ACTION_ENTRY...]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { benchBucket } from './bucket.js';
import { benchDeb } from './deb.js';
import { benchHelmIndex } from './helm-index.js';
import { benchBuild, benchGrowth, benchLargeArchive, benchLint } from './local.js';
import { benchMinecraftTree } from './minecraft-tree.js';
import { benchLargePack, benchManyFiles, benchPack } from './pack.js';
import { benchRepositories } from './repositories.js';
import { benchUploads } from './uploads.js';
import { benchWholeRelease } from './whole-release.js';

const PARTS = {
  uploads: benchUploads,
  release: benchWholeRelease,
  bucket: benchBucket,
  build: benchBuild,
  pack: benchPack,
  deb: benchDeb,
  large: benchLargeArchive,
  'large-pack': benchLargePack,
  'many-files': benchManyFiles,
  lint: benchLint,
  tree: benchMinecraftTree,
  growth: benchGrowth,
  helm: benchHelmIndex,
  repositories: benchRepositories,
};
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: Object.keys(PARTS).join() },
    rounds: { type: 'string', default: '3' },
    dist: { type: 'string', default: inRepository('dist') },
    node: {
      type: 'string',
      default: inRepository('__tests__/runtimes/node_modules/node24/bin/node'),
    },
  },
});

const work = mkdtempSync(join(tmpdir(), 'waybill-bench-'));
const settings = {
  node: values.node,
  dist: resolve(values.dist),
  rounds: Number(values.rounds),
  actions: positionals,
  /** Only one job's files are on disk at a time. */
  freshFolder() {
    rmSync(join(work, 'job'), { recursive: true, force: true });
    mkdirSync(join(work, 'job'));
    return join(work, 'job');
  },
};

const version = execFileSync(settings.node, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `Node ${version}, ${cpus().length} × ${cpus()[0].model}, medians of ${settings.rounds}`,
);
try {
  for (const part of values.only.split(',')) await PARTS[part](settings);
} finally {
  rmSync(work, { recursive: true, force: true });
}
