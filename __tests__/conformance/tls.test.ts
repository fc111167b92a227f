import { createServer } from 'node:https';
import { connect } from 'node:net';
import { conformance, execute } from '../support/conformance.js';
import { listen } from '../support/folder-server.js';
import { makeProject } from '../support/project.js';
import { sha256 } from '../support/promises.js';
import { startCli } from '../support/runner.js';

conformance("https with the user's own authority", ['openssl'], () => {
  test('NODE_EXTRA_CA_CERTS is honoured, directly and through HTTPS_PROXY', async () => {
    const project = makeProject();
    const names = 'subjectAltName=IP:127.0.0.1,DNS:feed.localhost';
    execute(
      'openssl',
      `req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -days 1 -subj /CN=test -addext ${names}`.split(
        ' ',
      ),
      { cwd: project.root },
    );
    const keys = { key: project.bytes('key.pem'), cert: project.bytes('cert.pem') };
    const answer = (request, response) =>
      response.end(request.url === '/SUMS' ? `${sha256('a')}  a\n` : 'a');
    const web = await listen(answer, (handler) => createServer(keys, handler), 'https');
    const proxy = await listen(() => {});
    const tunnels = [];
    proxy.listener.on('connect', (request, socket) => {
      tunnels.push(request.url);
      socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(connect(new URL(web.url).port, '127.0.0.1').on('error', () => {})).pipe(socket);
    });

    const verify = (url, env) => startCli(project, `verify ${url}/SUMS`, { env }).ended;
    const trusting = { NODE_EXTRA_CA_CERTS: project.path('cert.pem') };
    expect(await verify(web.url, {})).toMatchObject({
      code: 1,
      output: expect.stringContaining('NODE_EXTRA_CA_CERTS'),
    });
    expect(await verify(web.url, trusting)).toMatchObject({ code: 0 });
    expect(
      await verify('https://feed.localhost', { ...trusting, HTTPS_PROXY: proxy.url }),
    ).toMatchObject({ code: 0 });
    expect(tunnels[0]).toBe('feed.localhost:443');
    await Promise.all([web.close(), proxy.close()]);
  });
});
