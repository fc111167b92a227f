import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** Serves a request handler on a loopback port. */
export async function listen(handler, create = createServer, protocol = 'http') {
  const server = create(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    listener: server,
    url: `${protocol}://127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** Starts a plain web server for a folder. */
export const startFolderServer = (root) =>
  listen(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://host').pathname);
    const bytes = await readFile(join(root, path)).catch(() => undefined);
    response.writeHead(bytes ? 200 : 404).end(bytes);
  });
