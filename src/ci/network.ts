import type { Network } from '../io/http/client.js';
import { Transport } from '../io/http/transport.js';
import type { Context } from './context.js';

export function openNetwork(context: Context): Network {
  const { proxies, idleMs, longestWaitMs } = context.environment.network();
  const transport = new Transport(proxies, idleMs);
  context.defer(() => {
    transport.close();
    return Promise.resolve();
  });
  return { transport, clock: context.clock, longestWaitMs, say: (text) => context.log.line(text) };
}
