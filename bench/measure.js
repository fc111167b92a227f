import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const GNU_TIME = '/usr/bin/time';

const NO_TELEMETRY = { PATH: process.env.PATH, DO_NOT_TRACK: '1' };

export const installed = (program) =>
  !spawnSync(program, ['--version'], { env: NO_TELEMETRY }).error;

/** Runs a whole process. Peak memory comes from GNU time, where that is installed. */
export async function timeProcess({ command, env = {} }, cwd) {
  const memoryFile = join(cwd, '..', 'peak');
  const timed = process.platform === 'linux' && existsSync(GNU_TIME);
  const [program, ...args] = timed ? [GNU_TIME, '-f', '%M', '-o', memoryFile, ...command] : command;
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    env: { ...NO_TELEMETRY, HOME: join(cwd, '..'), ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  const mib = timed
    ? Number(readFileSync(memoryFile, 'utf8').trim().split('\n').at(-1)) / 1024
    : NaN;
  return { seconds, mib, ok: code === 0, output };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs the contestants in turn, `rounds` times, so that a slow moment of the machine hits them all.
 */
export async function interleave(contestants, rounds) {
  const runs = new Map(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) runs.get(name).push(await run());
  }
  const summary = (results) => {
    const numbers = Object.keys(results[0]).filter((key) => typeof results[0][key] === 'number');
    const medians = numbers.map((key) => [key, median(results.map((it) => it[key]))]);
    return { ...Object.fromEntries(medians), failure: results.find((it) => !it.ok)?.output };
  };
  return Object.fromEntries([...runs].map(([name, results]) => [name, summary(results)]));
}

export function printResults(title, results, base) {
  console.log(`\n${title}`);
  for (const [name, it] of Object.entries(results)) {
    const ratio =
      results[base] && !results[base].failure
        ? `${(it.seconds / results[base].seconds).toFixed(2)} × ${base}`
        : '';
    const traffic =
      it.requests === undefined
        ? ''
        : `${it.requests} requests, ${it.inFlight} at once, ${it.uploaded} bytes sent`;
    const cells = [
      `${it.seconds.toFixed(3)} s`.padStart(9),
      `${it.mib.toFixed(0)} MiB`.padStart(9),
      ratio.padEnd(18),
      traffic,
    ];
    const failure = `fails: ${it.failure?.trim().split('\n').at(-1)}`;
    console.log(
      `  ${name.padEnd(32)}${it.failure === undefined ? cells.join('  ') : failure}`.trimEnd(),
    );
  }
}

/** Prints whether a figure is within its target. One that was not measured is no success. */
export function printTarget(name, value, most) {
  const verdict = Number.isNaN(value) ? 'not measured' : value <= most ? 'met' : 'MISSED';
  console.log(`  target ${verdict}: ${name} is ${Number(value.toFixed(2))}, at most ${most}`);
}

/** Returns one figure divided by another, unless either run failed. */
export const ratioOf = (a, b, key = 'seconds') =>
  a && b && !a.failure && !b.failure ? a[key] / b[key] : NaN;
