import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { userError } from '../io/findings.js';
import type { Log } from '../io/log.js';
import { codeOf } from '../io/paths.js';
import { quote } from '../io/wording.js';
import { answerFrom } from './folder.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Serves a folder until the process gets SIGINT or SIGTERM. `label` is the folder's name as the
 * user wrote it.
 */
export async function serveUntilStopped(
  { root, label, port, host }: { root: string; label: string; port: number; host: string },
  log: Log,
): Promise<void> {
  const server = createServer(answerFrom(root, log));
  const url = await listen(server, port, host);
  const stopped = untilSignal();
  log.line(`Serving ${label} at ${url}`);
  await stopped;
  server.close().closeAllConnections();
  await once(server, 'close');
}

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host.replace(/^\[(.*)\]$/, '$1')), 'listening');
  } catch (thrown) {
    const code = codeOf(thrown) ?? 'unknown cause';
    if (code === 'EADDRINUSE') {
      throw userError(`Port ${port} is in use.`, 'Give another with --port; 0 takes any free one.');
    }
    const remedy =
      'Give an address of this machine with --host, and a port above 1023 with --port.';
    throw userError(`Nothing can listen on port ${port} of ${quote(host)} (${code}).`, remedy);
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
