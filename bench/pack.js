import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { MIB, writeFiles } from './inputs.js';
import { interleave, printResults, printTarget, ratioOf, timeProcess } from './measure.js';

const SUMS = 'sha256sum out/assets/foo.* > out/SHA256SUMS';
/** pigz also writes a ZIP of one file, and is several times as fast at it as `zip`. */
const PEERS = {
  'tar.gz': `tar -cf - foo | pigz > out/assets/foo.tar.gz && ${SUMS}`,
  zip: `pigz --zip -c foo > out/assets/foo.zip && ${SUMS}`,
};

/** Deletes the output before each run, and adds the size of the archive to the result. */
const packing = (command, folder) => async () => {
  const assets = join(folder, 'out', 'assets');
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  mkdirSync(assets, { recursive: true });
  const result = await timeProcess({ command }, folder);
  const archive = readdirSync(assets).find((name) => name.startsWith('foo'));
  return { ...result, bytes: archive ? statSync(join(assets, archive)).size : NaN };
};

function waybill({ node, dist }, folder, format) {
  const config = `name: foo\nfiles: [{ path: foo, pack: ${format} }]\nformats: { checksums: }\n`;
  writeFiles(folder, { 'waybill.yml': config });
  return packing([node, join(dist, 'cli.js'), 'build', '--tag', 'v9.0.0', '--out', 'out'], folder);
}

/** The benchmark's program is Node itself, which is about 120 MB of real machine code. */
export async function benchPack(settings) {
  const folder = settings.freshFolder();
  copyFileSync(settings.node, join(folder, 'foo'));
  const megabytes = Math.round(statSync(settings.node).size / 1e6);
  for (const [format, script] of Object.entries(PEERS)) {
    const results = await interleave(
      { waybill: waybill(settings, folder, format), pigz: packing(['sh', '-c', script], folder) },
      settings.rounds,
    );
    printResults(
      `build: a program of ${megabytes} MB as ${format}, with checksums`,
      results,
      'pigz',
    );
    printTarget("time over pigz's", ratioOf(results.waybill, results.pigz), 0.9);
    printTarget("size over pigz's", ratioOf(results.waybill, results.pigz, 'bytes'), 1.03);
    printTarget('MiB', results.waybill.mib, 160);
  }
}

/** The list of members is held in memory, so memory grows with their number. */
export async function benchManyFiles(settings) {
  const folder = settings.freshFolder();
  const file = (_, n) => [`foo/${Math.floor(n / 100)}/file-${n}.txt`, `line ${n}\n`.repeat(200)];
  writeFiles(folder, Object.fromEntries(Array.from({ length: 50_000 }, file)));
  for (const format of Object.keys(PEERS)) {
    const results = await interleave({ waybill: waybill(settings, folder, format) }, 1);
    printResults(`build: 50,000 small files as ${format}, one run`, results);
  }
}

/**
 * Packs a sparse file of more than 8 GiB, for which both tar and ZIP need their wide size fields.
 */
export async function benchLargePack(settings) {
  const size = 8200 * MIB;
  const readers = {
    'tar.gz': `[ $(tar -xzOf out/assets/foo-9.0.0.tar.gz foo | wc -c) = ${size} ]`,
    zip: `[ $(unzip -p out/assets/foo-9.0.0.zip foo | wc -c) = ${size} ] && python3 -m zipfile -t out/assets/foo-9.0.0.zip`,
  };
  const folder = settings.freshFolder();
  writeFiles(folder, { foo: '' });
  truncateSync(join(folder, 'foo'), size);
  for (const [format, script] of Object.entries(readers)) {
    const read = () => timeProcess({ command: ['sh', '-c', script] }, folder);
    const results = await interleave(
      { waybill: waybill(settings, folder, format), 'reading it back': read },
      1,
    );
    printResults(`build: 8,200 MiB of zeros as ${format}, one run`, results);
    printTarget('MiB', results.waybill.failure ? NaN : results.waybill.mib, 160);
  }
}
