import { realpath, stat } from 'node:fs/promises';
import { UsageError, userError } from '../io/findings.js';
import { ifAbsent, resolvePath } from '../io/paths.js';
import { quote } from '../io/wording.js';
import { serveUntilStopped } from '../serve/server.js';
import type { Command } from './contract.js';

const DEFAULT_PORT = '8080';
const HIGHEST_PORT = 65_535;
const LOOPBACK = '127.0.0.1';

export const serve: Command = async (request, { cwd, log, allowedRoot }) => {
  const { targets = [], port = DEFAULT_PORT, host = LOOPBACK } = request;
  const [folder] = targets;
  if (folder === undefined || targets.length > 1) {
    throw new UsageError('serve takes one folder.', 'Name it, as in "waybill serve public".');
  }
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    const remedy = `Give a number up to ${HIGHEST_PORT}, or 0 for any free port.`;
    throw new UsageError(`${quote(port)} is not a port.`, remedy);
  }
  // Node would treat an empty host as "listen on every address".
  if (host.trim() === '') throw new UsageError('--host is empty.', `Leave it out for ${LOOPBACK}.`);
  if (allowedRoot) throw userError('Nothing is served on a pull request.', 'Run serve locally.');
  const root = await realpath(resolvePath(cwd, folder)).catch(ifAbsent);
  if (root === undefined || !(await stat(root)).isDirectory()) {
    throw userError(`${folder} is not a folder.`, 'Name the folder that was published to.');
  }

  await serveUntilStopped({ root, label: folder, port: Number(port), host }, log);
  return {};
};
