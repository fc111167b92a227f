import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { GROWING, MIB, USUAL_CONFIG, writeFiles, writeNoise } from './inputs.js';
import { interleave, printResults, printTarget, ratioOf, timeProcess } from './measure.js';

const TULEAP = 'name: foo\nfiles: [dist/*]\nformats: { checksums: , tuleap: }\n';
const SCRIPT =
  'mkdir out && md5sum dist/* > out/MD5 && zip -q -0 out/foo.zip dist/* && sha256sum dist/* out/foo.zip > out/SHA256SUMS';

/** Deletes the output before each run. */
const fresh = (command, folder) => () => {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  return timeProcess({ command }, folder);
};

const build = ({ node, dist }, folder) =>
  fresh([node, join(dist, 'cli.js'), 'build', '--tag', 'v9.0.0', '--out', 'out'], folder);

function archiveProject(settings, count, size) {
  const folder = settings.freshFolder();
  writeNoise(join(folder, 'dist'), count, size);
  writeFiles(folder, { 'waybill.yml': TULEAP });
  return folder;
}

export async function benchBuild(settings) {
  const folder = archiveProject(settings, 8, 64 * MIB);
  const results = await interleave(
    { waybill: build(settings, folder), script: fresh(['sh', '-c', SCRIPT], folder) },
    settings.rounds,
  );
  printResults('build: checksums and a Tuleap archive over 8 × 64 MiB', results, 'script');
  printTarget("time over the script's", ratioOf(results.waybill, results.script), 0.6);
  printTarget('MiB', results.waybill.mib, 160);
}

export async function benchLargeArchive(settings) {
  const results = await interleave(
    { waybill: build(settings, archiveProject(settings, 1, 5120 * MIB)) },
    1,
  );
  printResults('build: the same over 1 × 5 GiB, one run', results);
  printTarget('MiB', results.waybill.failure ? NaN : results.waybill.mib, 160);
}

export async function benchLint({ node, dist, rounds, freshFolder }) {
  const folder = freshFolder();
  writeFiles(folder, { 'waybill.yml': USUAL_CONFIG, 'CHANGELOG.md': '## 1.0.0\n' });
  const run =
    (...args) =>
    () =>
      timeProcess({ command: [node, ...args] }, folder);
  // Such short runs need more rounds for a steady median.
  const results = await interleave(
    { waybill: run(join(dist, 'cli.js'), 'lint'), 'node -e 0': run('-e', '0') },
    rounds * 7,
  );
  printResults('lint of a usual config', results, 'node -e 0');
}

export async function benchGrowth(settings) {
  for (const [what, { sizes, files }] of Object.entries(GROWING)) {
    const parent = settings.freshFolder();
    const contestants = sizes.map((size) => {
      writeFiles(join(parent, String(size)), files(size));
      return [size, build(settings, join(parent, String(size)))];
    });
    const results = await interleave(Object.fromEntries(contestants), settings.rounds);
    printResults(`build: ${sizes.join(' and ')} ${what}`, results, sizes[0]);
    for (const key of ['seconds', 'mib']) {
      printTarget(
        `growth in ${key === 'mib' ? 'memory' : 'time'}`,
        ratioOf(results[sizes[1]], results[sizes[0]], key),
        10,
      );
    }
  }
}
