import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Returns the reference material beside the checkout: outside specs, schemas and samples. */
export const shared = (path = '') =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

const runs = (program, ...args) => spawnSync(program, args).status === 0;

/** Returns a Python that has PyYAML. Debian's may not be the first on the path. */
export const python = () =>
  ['python3', '/usr/bin/python3'].find((it) => runs(it, '-c', 'import yaml'));

const NEEDS = {
  shared: () => existsSync(shared('specs')),
  python: () => python() !== undefined,
};

const QUIET = { input: '', env: { ...process.env, DO_NOT_TRACK: '1' } };
const has = (need) => NEEDS[need]?.() ?? !spawnSync(need, ['--version'], QUIET).error;

/**
 * Declares a suite that needs `shared`, `python` or other programs by name. Where one is missing it
 * skips and says why, unless WAYBILL_CONFORMANCE=required makes that a failure.
 */
export function conformance(title, needs, body) {
  const missing = needs.filter((need) => !has(need));
  if (missing.length === 0) return describe(title, body);
  const reason = `${title}: needs ${missing.map((it) => (it === 'shared' ? '../shared' : it)).join(', ')}`;
  if (process.env.WAYBILL_CONFORMANCE === 'required') throw new Error(reason);
  process.stderr.write(`Skipped: ${reason}\n`);
  return test.skip(reason, () => {});
}

/**
 * Runs a program and returns its output. It throws, with that output, unless the exit code is 0.
 */
export function execute(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    ...options,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')}: ${error ?? status}\n${stdout}${stderr}`);
  return stdout;
}
