import { once } from 'node:events';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { refusal, UsageError } from '../io/findings.js';
import { codeOf, ifAbsent, resolvePath } from '../io/paths.js';
import { quote } from '../io/wording.js';
import type { Command } from './contract.js';
import { answerFrom } from './steps/serve-folder.js';

const DEFAULT_PORT = '8080';
const HIGHEST_PORT = 65_535;
const LOOPBACK = '127.0.0.1';
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export const serve: Command = async (request, { cwd, log, fence }) => {
  const { targets = [], port = DEFAULT_PORT, host = LOOPBACK } = request;
  const [folder] = targets;
  if (folder === undefined || targets.length > 1) {
    throw new UsageError('serve takes one folder.', 'Name it, as in "waybill serve public".');
  }
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    const remedy = `Give a number up to ${HIGHEST_PORT}, or 0 for any free port.`;
    throw new UsageError(`${quote(port)} is not a port.`, remedy);
  }
  // To Node an empty host means every address.
  if (host.trim() === '') throw new UsageError('--host is empty.', `Leave it out for ${LOOPBACK}.`);
  if (fence) throw refusal('Nothing is served on a pull request.', 'Run serve locally.');
  const root = await realpath(resolvePath(cwd, folder)).catch(ifAbsent);
  if (root === undefined || !(await stat(root)).isDirectory()) {
    throw refusal(`${folder} is not a folder.`, 'Name the folder that was published to.');
  }

  const server = createServer(answerFrom(root, log));
  const url = await listen(server, Number(port), host);
  const stopped = untilSignal();
  log.line(`Serving ${folder} at ${url}`);
  await stopped;
  server.close().closeAllConnections();
  await once(server, 'close');
  return {};
};

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host.replace(/^\[(.*)\]$/, '$1')), 'listening');
  } catch (thrown) {
    const code = codeOf(thrown) ?? 'unknown cause';
    if (code === 'EADDRINUSE') {
      throw refusal(`Port ${port} is in use.`, 'Give another with --port; 0 takes any free one.');
    }
    const remedy =
      'Give an address of this machine with --host, and a port above 1023 with --port.';
    throw refusal(`Nothing can listen on port ${port} of ${quote(host)} (${code}).`, remedy);
  }
  const { address, family, port: bound } = server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}/`;
}

function untilSignal(): Promise<void> {
  return new Promise((done) => {
    const stop = () => {
      for (const signal of SIGNALS) process.off(signal, stop);
      done();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}
