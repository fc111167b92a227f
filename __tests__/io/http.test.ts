import { request as forward } from 'node:http';
import { Client } from '../../src/io/http/client.js';
import { proxyFor } from '../../src/io/http/proxy.js';
import { Reply } from '../../src/io/http/reply.js';
import { Transport } from '../../src/io/http/transport.js';
import { builtFiles, projectFor, startDestination } from '../support/destinations.js';
import { listen } from '../support/folder-server.js';
import { fakeClock } from '../support/project.js';

const open = [];
const keep = (it) => (open.push(it), it);
afterEach(() => Promise.all(open.splice(0).map((it) => it.close())));

const network = (idleMs = 5000) => ({
  transport: keep(new Transport({}, idleMs)),
  clock: fakeClock(),
  longestWaitMs: 60_000,
  say() {},
});

test('credentials follow no redirect to another origin, not even back again, and a write does not go there', async () => {
  const seen = [];
  const record = (name, location) => (request, response) => {
    seen.push(`${name} ${request.method} ${request.url} ${request.headers.secret ?? '-'}`);
    const to = location(request.url);
    response.writeHead(to ? 307 : 200, to && { location: to }).end();
  };
  const own = keep(
    await listen(record('own', (url) => ({ '/a': '/b', '/b': `${other.url}/c` })[url])),
  );
  const other = keep(await listen(record('other', () => `${own.url}/d`)));
  const client = new Client(network(), 'Test', { url: own.url, headers: { secret: 's' } });
  await client.request({ url: `${own.url}/a` });
  expect((await client.request({ method: 'POST', url: `${own.url}/b`, json: {} })).status).toBe(
    307,
  );
  expect(seen).toEqual([
    'own GET /a s',
    'own GET /b s',
    'other GET /c -',
    'own GET /d -',
    'own POST /b s',
  ]);
});

test('credentials need https, loopback or an opt-in', () => {
  const account = { url: 'http://forge.invalid', headers: {} };
  expect(() => new Client(network(), 'Test', account)).toThrow('unencrypted');
  expect(new Client(network(), 'Test', { ...account, allowHttp: true }).label).toBe('Test');
});

test('a token with a line break is refused, and not shown', () => {
  const account = { url: 'https://forge.invalid', headers: { secret: 'first\nsecond' } };
  expect(() => new Client(network(), 'Test', account)).toThrow(
    /^The token for Test holds a line break[a-z .]+$/,
  );
});

test('a long reason is never cut inside a word, which may be a secret', () => {
  const reason = (text) => new Reply('GET /', 400, {}, Buffer.from(text)).reason;
  expect(reason(`${'x'.repeat(290)} ghs_secret0123456789`)).toBe('x'.repeat(290));
  expect(reason(`${'x'.repeat(290)}=ghs_secret0123456789`)).toBe('');
});

test('a proxy that wants a login, or is down, is named as the cause', async () => {
  const proxy = await listen((_request, response) => response.writeHead(407).end());
  const transport = keep(new Transport({ http: proxy.url }, 5000));
  const client = new Client({ ...network(), transport }, 'Test');
  const failure = () =>
    client.request({ url: 'http://forge.localhost/' }).catch(({ findings }) => findings[0]);
  expect((await failure()).remedy).toContain('The proxy wants a login');
  await proxy.close();
  expect((await failure()).message).toContain(`proxy ${new URL(proxy.url).host} failed`);
});

test('a download that stalls halfway starts afresh', async () => {
  let tries = 0;
  const web = keep(
    await listen((_, response) => {
      response.writeHead(200, { 'content-length': 4 });
      if (++tries === 1) response.write('ab');
      else response.end('abcd');
    }),
  );
  const read = async (chunks) => {
    let text = '';
    for await (const chunk of chunks) text += chunk;
    return text;
  };
  expect((await new Client(network(300), 'Test').download({ url: web.url }, read)).value).toBe(
    'abcd',
  );
});

test('a rate limit holds back the other workers too, and spaces their writes', async () => {
  const net = network();
  const times = [];
  const web = keep(
    await listen((_, response) =>
      response
        .writeHead(times.push(net.clock.now()) === 1 ? 429 : 200, { 'retry-after': 30 })
        .end(),
    ),
  );
  const client = new Client(net, 'Test');
  await client.request({ method: 'POST', url: web.url });
  await Promise.all([1, 2].map(() => client.request({ method: 'POST', url: web.url })));
  expect([times[1] - times[0] >= 30_000, times[3] - times[0] >= 31_600]).toEqual([true, true]);
});

test.each([
  ['https://a.example.org', undefined, 'http://secure:1/'],
  ['http://a.example.org', 'other.org', 'http://plain:1/'],
  ['https://a.example.org', 'x, .example.org', undefined],
  ['https://a.example.org', 'a.example.org:443', undefined],
  ['https://badexample.org', 'example.org', 'http://secure:1/'],
  ['https://a.example.org', '*', undefined],
  ['http://127.0.0.1:8', undefined, undefined],
])('%s with NO_PROXY=%s goes through %s', (url, except, proxy) => {
  expect(proxyFor(new URL(url), { http: 'plain:1', https: 'http://secure:1', except })?.href).toBe(
    proxy,
  );
});

test('a publish goes through the proxy that HTTP_PROXY names', async () => {
  const server = keep(await startDestination('github'));
  const hosts = new Set();
  const proxy = keep(
    await listen((request, response) => {
      const { host, pathname, search } = new URL(request.url);
      hosts.add(host);
      const relay = forward(server.url + pathname + search, {
        method: request.method,
        headers: request.headers,
      });
      request
        .pipe(relay)
        .on('response', (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        );
    }),
  );
  const env = { HTTP_PROXY: proxy.url, GITHUB_API_URL: 'http://forge.localhost/api/v3' };
  await projectFor(server).write(builtFiles('1.0.0')).succeed('publish --tag v1.0.0', { env });
  expect([[...hosts], server.publicFiles('v1.0.0').size]).toEqual([['forge.localhost'], 6]);
});
