import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { asStored, collect } from './content.js';
import { json, ErrorReply, text } from './replies.js';
import { findRoute } from './router.js';
import { addTap } from './tap.js';
import { Cut, readBody, sendReply } from './wire.js';

/**
 * Starts what all the servers share: ports, the request log, hooks and faults.
 *
 * `freshState(options)` gives the empty state. `around(call, handle)` wraps every handler, for
 * sign-in and validation, and also sees requests that match no route. `isForge` adds `server.tap`.
 */
export async function startServer({
  ports = [],
  options,
  freshState,
  routes,
  around,
  pathOf,
  isForge,
}) {
  const listeners = [];
  const server = {
    url: '',
    urls: {},
    options,
    state: freshState(options),
    requests: [],
    errors: [],
    mostInFlight: 0,
    intercept: undefined,
    afterEach: undefined,
    /** Keeps options and errors: a reset between two runs must not hide a failure of the first. */
    reset() {
      Object.assign(server.state, freshState(server.options));
      Object.assign(server, { mostInFlight: 0, intercept: undefined, afterEach: undefined });
      server.requests.length = 0;
      server.tap?.reset();
    },
    async close() {
      const closed = listeners.map((listener) => new Promise((done) => listener.close(done)));
      for (const listener of listeners) listener.closeAllConnections();
      await Promise.all(closed);
    },
  };
  if (isForge) server.tap = addTap(server, freshState);
  let inFlight = 0;

  async function serve(port, incoming, outgoing) {
    // A request through a proxy has an absolute URL.
    const url = new URL(
      incoming.url.startsWith('/') ? server.urls[port] + incoming.url : incoming.url,
    );
    const { method, headers } = incoming;
    const path = pathOf?.(url) ?? url.pathname;
    const query = Object.fromEntries(url.searchParams);
    const scope = server.tap?.scope(path, headers) ?? { path, server };
    const { route, params } = findRoute(routes, port, method, scope.path);
    const index = server.requests.length;
    const write = route?.write ?? false;
    const request = {
      index,
      port,
      method,
      path,
      query,
      headers,
      write,
      bodyBytes: 0,
      status: undefined,
    };
    server.requests.push(request);
    server.mostInFlight = Math.max(server.mostInFlight, ++inFlight);
    try {
      if (server.options.latencyMs) await sleep(server.options.latencyMs);
      const fault = (await runHook(server, 'intercept', request)) ?? {};
      const call = { ...request, ...bodyReaders(server, incoming, request, fault) };
      Object.assign(call, {
        server: scope.server,
        state: scope.server.state,
        options: scope.server.options,
      });
      Object.assign(call, { origin: url.origin, target: incoming.url, route, params, fault });
      const reply = fault.stall || fault.reset ? undefined : await answer(call, around);
      request.status = reply?.status;
      // The hook runs before the reply is sent, so that a check sees the state that this request
      // left.
      await runHook(server, 'afterEach', request);
      if (reply) await sendReply(outgoing, reply, fault, server.options.bytesPerSecond);
      else if (!fault.stall) incoming.socket?.destroy();
    } finally {
      inFlight--;
    }
  }

  for (const port of ['main', ...ports]) {
    // Node's own time-outs would end a stall, and race with a client that reuses a connection.
    const listener = createServer(
      { requestTimeout: 0, keepAliveTimeout: 0 },
      (incoming, outgoing) =>
        serve(port, incoming, outgoing).catch((error) => {
          server.errors.push(error);
          outgoing.destroy();
        }),
    );
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    listeners.push(listener);
    server.urls[port] = `http://127.0.0.1:${listener.address().port}`;
  }
  server.url = server.urls.main;
  return server;
}

async function runHook(server, name, request) {
  try {
    return await server[name]?.(request);
  } catch (error) {
    server.errors.push(error);
  }
}

function bodyReaders(server, incoming, request, fault) {
  const chunks = readBody(incoming, request, fault, server.options.bytesPerSecond);
  let whole;
  const bytes = () => (whole ??= collect(chunks).then((content) => content.bytes));
  return {
    chunks,
    bytes,
    upload: () => collect(asStored(chunks, fault), server.options.keepBytes),
    async json() {
      const source = String(await bytes());
      try {
        return source ? JSON.parse(source) : {};
      } catch {
        throw new ErrorReply(json({ message: 'Problems parsing JSON' }, 400));
      }
    },
  };
}

/** Returns the reply, or undefined if the connection is to be dropped. */
async function answer(call, around) {
  const { fault } = call;
  const handle = () => call.route?.handle(call) ?? json({ message: 'Not Found' }, 404);
  try {
    const reply = fault.status
      ? injected(fault)
      : await orErrorReply(() => (around ? around(call, () => orErrorReply(handle)) : handle()));
    // An early answer would reach a client that is still sending as a broken pipe.
    while (!(await call.chunks.next()).done);
    if (!fault.after) return reply;
    return fault.after.reset ? undefined : injected(fault.after);
  } catch (error) {
    if (error instanceof Cut) return undefined;
    call.server.errors.push(error);
    return text(`The test server failed: ${error.stack}`, 500);
  }
}

async function orErrorReply(handle) {
  try {
    return await handle();
  } catch (error) {
    if (error instanceof ErrorReply) return error.reply;
    throw error;
  }
}

function injected({ status, headers = {}, body = { message: `Injected ${status}` } }) {
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  return isRaw ? { status, headers, body } : json(body, status, headers);
}
