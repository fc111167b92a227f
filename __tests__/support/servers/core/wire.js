import { setTimeout as sleep } from 'node:timers/promises';

/** The connection ended before the request did, by a fault or by the client's doing. */
export class Cut extends Error {}

// Shorter sleeps cost more CPU than they gain in accuracy.
const SHORTEST_SLEEP_MS = 8;
// A link that stood idle cannot make up for it, but a late timer must not slow the transfer.
const LONGEST_CATCH_UP_MS = 50;
const SLICE = 256 * 1024;

export function pacer(bytesPerSecond) {
  let due = performance.now();
  return async (count, shortest = SHORTEST_SLEEP_MS) => {
    const now = performance.now();
    due = Math.max(due, now - LONGEST_CATCH_UP_MS) + (count * 1000) / bytesPerSecond;
    if (due - now >= shortest) await sleep(due - now);
  };
}

/**
 * Streams the request's body. It counts the bytes, and throttles or cuts them as the fault says.
 */
export async function* readBody(incoming, request, { cutAfter = Infinity }, bytesPerSecond) {
  const { headers } = incoming;
  if (!Number(headers['content-length']) && !headers['transfer-encoding']) return;
  const pace = bytesPerSecond && pacer(bytesPerSecond);
  try {
    for await (const whole of incoming.iterator({ destroyOnReturn: false })) {
      const chunk = whole.subarray(0, Math.min(whole.length, cutAfter - request.bodyBytes));
      request.bodyBytes += chunk.length;
      if (pace) await pace(chunk.length);
      yield chunk;
      if (request.bodyBytes >= cutAfter) break;
    }
  } catch (cause) {
    throw new Cut('the client went away', { cause });
  }
  if (cutAfter !== Infinity) throw new Cut('cut by a fault');
  if (pace) await pace(0, 1);
}

export async function sendReply(outgoing, reply, { cutAfter }, bytesPerSecond) {
  const isJson = reply.json !== undefined;
  const given = isJson ? JSON.stringify(reply.json) : (reply.body ?? '');
  const body = Buffer.isBuffer(given) ? given : Buffer.from(given);
  outgoing.writeHead(reply.status, {
    ...(isJson && { 'content-type': 'application/json; charset=utf-8' }),
    ...(reply.status !== 204 && { 'content-length': body.length }),
    ...reply.headers,
  });
  if (cutAfter !== undefined) {
    if (body.length === 0 || outgoing.req.method === 'HEAD') return outgoing.destroy();
    const part = body.subarray(0, Math.min(cutAfter, body.length - 1));
    return outgoing.write(part, () => outgoing.destroy());
  }
  if (!bytesPerSecond) return outgoing.end(body);
  const pace = pacer(bytesPerSecond);
  for (let at = 0; at < body.length && !outgoing.destroyed; at += SLICE) {
    const slice = body.subarray(at, at + SLICE);
    await pace(slice.length, 1);
    outgoing.write(slice);
  }
  outgoing.end();
}
