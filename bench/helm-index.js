import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './inputs.js';
import { interleave, printResults, printTarget, ratioOf, timeProcess } from './measure.js';

const SIZES = [2000, 20_000];
const CONFIG = `name: foo
files: [dist/*]
formats: { helm: }
publish: { directory: { path: public, url: 'https://example.org/charts' } }
`;

const entry = (name, version) => `  - apiVersion: v2
    appVersion: ${version}
    created: "2026-01-02T03:04:05.123456789Z"
    description: Keeps a greeting in a ConfigMap, for as long as the cluster runs
    digest: sha256:${createHash('sha256')
      .update(name + version)
      .digest('hex')}
    home: https://example.org/${name}
    maintainers:
    - email: charts@example.org
      name: The chart's maintainers
    name: ${name}
    urls:
    - https://example.org/charts/${name}-${version}.tgz
    version: ${version}
`;

/**
 * Prints an index as `helm repo index` does. Half of the entries belong to the chart that is
 * released.
 */
function indexOf(entries) {
  const chart = (name, versions) =>
    `  ${name}:\n${Array.from({ length: versions }, (_, i) => entry(name, `1.${versions - i}.0`)).join('')}`;
  const others = Array.from({ length: entries / 20 }, (_, i) => chart(`chart-${i}`, 10));
  return `apiVersion: v1\nentries:\n${others.join('')}${chart('foo', entries / 2)}generated: "2026-01-02T03:04:05Z"\n`;
}

export async function benchHelmIndex({ node, dist, rounds, freshFolder }) {
  const parent = freshFolder();
  const contestants = SIZES.map((size) => {
    const folder = join(parent, String(size));
    writeFiles(folder, {
      'waybill.yml': CONFIG,
      'index.yaml': indexOf(size),
      'foo/Chart.yaml': 'apiVersion: v2\nname: foo\nversion: 9.0.0\n',
    });
    mkdirSync(join(folder, 'dist'));
    execFileSync('tar', ['-czf', 'dist/foo-9.0.0.tgz', 'foo'], { cwd: folder });
    const command = [node, join(dist, 'cli.js'), 'build', '--tag', 'v9.0.0', '--out', 'out'];
    const run = () => {
      rmSync(join(folder, 'out'), { recursive: true, force: true });
      return timeProcess({ command }, folder);
    };
    return [size, run];
  });
  const results = await interleave(Object.fromEntries(contestants), rounds);
  printResults(`build: a Helm index of ${SIZES.join(' and ')} entries`, results, SIZES[0]);
  printTarget('growth in time', ratioOf(results[SIZES[1]], results[SIZES[0]]), 10);
}
