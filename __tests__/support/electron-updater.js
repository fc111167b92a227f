import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen } from './folder-server.js';
import { ROOT } from './runner.js';

/** Lets the real electron-updater look for an update on each machine, and download it. */
export async function runClients(machines) {
  const program = join(ROOT, '__tests__/support/electron-client.js');
  const args = [program, JSON.stringify(machines)];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { env: {} })).stdout);
}

/**
 * The test server has no releases.atom, so this starts a server in front of it that has one. `tags`
 * are newest first.
 */
export async function githubProvider(server, tags) {
  const front = await listen((request, response) => {
    const entry = (tag) =>
      `<entry><title>${tag}</title><link href="/releases/tag/${tag}"/><content>-</content></entry>`;
    if (request.url.endsWith('.atom')) response.end(`<feed>${tags.map(entry).join('')}</feed>`);
    else response.writeHead(302, { location: server.url + request.url }).end();
  });
  const { host } = new URL(front.url);
  const provider = { provider: 'github', owner: 'acme', repo: 'foo', protocol: 'http', host };
  return { provider, close: front.close };
}
