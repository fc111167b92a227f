import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs Helm with an empty home folder, so that it knows no repository and no cluster. */
export function helmIn(program, { root }) {
  const options = { cwd: root, env: { PATH: process.env.PATH, HOME: root } };
  return async (...args) => (await promisify(execFile)(program, args, options)).stdout;
}
