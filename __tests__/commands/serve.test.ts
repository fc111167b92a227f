import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { runCli } from '../../src/cli.js';
import {
  configOf,
  INDEX,
  modProject,
  packageText,
  publish,
} from '../formats/minecraft/fixtures.js';
import { fakeClock } from '../support/project.js';

const PATH = '/repo/1.10/packages.yml';
const project = modProject({}, { 'secret.txt': 'secret', 'public/.git/config': 'secret' });

/** `stop` calls the command's own handler, since a real signal would also reach the test runner. */
async function start() {
  const before = { SIGINT: process.listeners('SIGINT'), SIGTERM: process.listeners('SIGTERM') };
  let announce;
  const announced = new Promise<string>((resolve) => (announce = resolve));
  const output = { write: announce };
  const host = { cwd: project.root, env: {}, stdout: output, stderr: output, clock: fakeClock() };
  const exit = runCli(['serve', 'public', '--port', '0'], host);
  const url = new URL(/http:\S+/.exec(await announced)[0]);
  const own = (signal) => process.listeners(signal).find((it) => !before[signal].includes(it));
  const handlers = { SIGINT: own('SIGINT'), SIGTERM: own('SIGTERM') };
  return { url, stop: (signal) => (handlers[signal](signal), exit) };
}

let server;

/** Sends the path as it is written, which `fetch` does not. */
function get(path, method = 'GET') {
  return new Promise((resolve, reject) => {
    const { hostname, port } = server.url;
    request({ hostname, port, path, method }, async (reply) =>
      resolve({ status: reply.statusCode, headers: reply.headers, body: await buffer(reply) }),
    )
      .on('error', reject)
      .end();
  });
}

beforeAll(async () => {
  await publish(project, '1.0.0', Date.parse('2020-01-01T12:00:00Z') / 1000);
  project.write({ 'waybill.yml': configOf({ id: 'bar' }) });
  await publish(project, '2.0.0', Date.parse('2021-01-01T12:00:00Z') / 1000);
  server = await start();
});
afterAll(() => server.stop('SIGTERM'));

test.each(['SIGINT', 'SIGTERM'])('listens on loopback until %s', async (signal) => {
  const { url, stop } = await start();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await stop(signal)).toBe(0);
});

test('serves any file with its bytes, size and type', async () => {
  const payload = Buffer.alloc(3_000_000, 'payload');
  project.write({
    'public/update.xml': '<updatelist/>',
    'public/v1/ä b+c.gz': payload,
    'public/empty': '',
  });
  const { body, headers } = await get('/v1/%C3%A4%20b+c.gz');
  expect([body.equals(payload), headers['content-encoding']]).toEqual([true, undefined]);
  expect((await get('/empty')).status).toBe(200);
  expect(await get('/update.xml?since=x', 'HEAD')).toMatchObject({
    headers: { 'content-length': '13', 'content-type': 'application/xml' },
    body: Buffer.alloc(0),
  });
  expect((await get(PATH)).body).toEqual(project.bytes(INDEX));
  await project.succeed(`verify ${server.url.origin}${PATH}`);
});

test.each([
  ['2020', ['foo', 'bar']],
  ['2020-01-01T11:59:59.9999999', ['foo', 'bar']],
  ['2020-01-01T12:00:00', ['bar']],
  ['2020-01-01T13:00:00+02:00', ['foo', 'bar']],
  ['2020-01-01T11:00:00-02:00', ['bar']],
  ['20200601T000000Z', ['bar']],
  ['2022-01-01', []],
])('since=%s gives %j from both index files', async (since, ids) => {
  const all = parse(project.text(INDEX));
  const expected = Object.fromEntries(ids.map((id) => [id, all[id]]));
  expect(parse(String((await get(`${PATH}?since=${since}`)).body))).toEqual(expected);
  expect(parse(String(gunzipSync((await get(`${PATH}.gz?since=${since}`)).body)))).toEqual(
    expected,
  );
});

test('follows a changing index in any shape, and always sends what has no date', async () => {
  const text = packageText('old', 'Date: 2013-03-28\n') + packageText('undated');
  const { undated } = parse(text);
  const later = 'a:\n  CurrentVersion: x\n';
  for (const [index, expected] of [
    [`---\n${text}...\n`, { undated }],
    [JSON.stringify(parse(text)), { undated }],
    [later, parse(later)],
  ]) {
    project.write({ 'public/other/packages.yml': index });
    expect(parse(String((await get('/other/packages.yml?since=2014')).body))).toEqual(expected);
  }
});

test.each([`${PATH}?since=`, `${PATH}?since=today`, `${PATH}.gz?since=2021-02-30`, '/%zz'])(
  '%s is a bad request',
  async (path) => expect((await get(path)).status).toBe(400),
);

test.each([
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/repo/..%2f..%2fsecret.txt',
  '/repo\\..\\..\\secret.txt',
  '/repo%5c..%5c..%5csecret.txt',
  '/.git/config',
  '/%2Egit/config',
  '/a%00',
  '/repo',
  '/',
  `/${'a'.repeat(300)}`,
])('%s is not found', async (path) => expect((await get(path)).status).toBe(404));

test('follows a link only to what it would serve anyway', async () => {
  for (const [name, target] of Object.entries({
    out: '.',
    git: 'public/.git',
    in: 'public/repo',
  })) {
    symlinkSync(project.path(target), project.path(`public/${name}`), 'junction');
  }
  const replies = await Promise.all(
    ['/out/secret.txt', '/git/config', '/in/1.10/packages.yml'].map((it) => get(it)),
  );
  expect(replies.map(({ status }) => status)).toEqual([404, 404, 200]);
});

test.each(['POST', 'PUT', 'DELETE'])('%s is not allowed', async (method) => {
  expect(await get(PATH, method)).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
});

test('says why it cannot start', async () => {
  for (const [args, code, cause] of [
    ['serve', 2, 'one folder'],
    ['serve public --port 70000', 2, 'not a port'],
    ['serve public --host=', 2, '--host is empty'],
    ['serve secret.txt', 1, 'not a folder'],
    [`serve public --port ${server.url.port}`, 1, 'is in use'],
  ]) {
    expect(await project.run(args)).toMatchObject({ code, output: expect.stringContaining(cause) });
  }
});
