import { copyFileSync, linkSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './inputs.js';
import { interleave, printResults, printTarget, ratioOf, timeProcess } from './measure.js';

const ABOUT = 'name: foo\ndescription: A program\nmaintainer: Acme <dev@example.org>\n';
const CONTROL =
  'Package: foo\nVersion: 9.0.0\nArchitecture: all\nMaintainer: Acme <dev@example.org>\nDescription: A program\n';

/** The benchmark's program is Node itself, which is about 120 MB of real machine code. */
export async function benchDeb({ node, dist, rounds, freshFolder }) {
  const folder = freshFolder();
  writeFiles(folder, {
    'waybill.yml': `${ABOUT}files: [foo]\nformats: { deb: }\n`,
    'tree/DEBIAN/control': CONTROL,
    'tree/usr/bin/.keep': '',
  });
  copyFileSync(node, join(folder, 'foo'));
  linkSync(join(folder, 'foo'), join(folder, 'tree/usr/bin/foo'));
  const assets = join(folder, 'out', 'assets');
  const building = (command) => async () => {
    rmSync(join(folder, 'out'), { recursive: true, force: true });
    const result = await timeProcess({ command }, folder);
    const made = readdirSync(assets).find((name) => name.endsWith('.deb'));
    return { ...result, bytes: statSync(join(assets, made)).size };
  };
  const peer = 'mkdir -p out/assets && dpkg-deb -Zgzip -z6 --root-owner-group -b tree out/assets';
  const results = await interleave(
    {
      waybill: building([node, join(dist, 'cli.js'), 'build', '--tag', 'v9.0.0', '--out', 'out']),
      'dpkg-deb': building(['sh', '-c', peer]),
    },
    rounds,
  );
  const megabytes = Math.round(statSync(node).size / 1e6);
  printResults(`build: a .deb of a program of ${megabytes} MB`, results, 'dpkg-deb');
  printTarget("time over dpkg-deb's", ratioOf(results.waybill, results['dpkg-deb']), 0.7);
  printTarget('MiB', results.waybill.mib, 160);
}
