import { createCipheriv } from 'node:crypto';
import { fakeClock } from './project.js';
import { sha256 } from './promises.js';

const PUBLISH = 'publish --tag v1.0.0';
/** This size makes three parts, the last of one byte. */
const SIZE = 32 * 1024 * 1024 + 1;
const KEY = Buffer.alloc(16);

const isPart = (number) => (it) => it.method === 'PUT' && it.query.partNumber === String(number);
const isCompletion = ({ method, query }) => method === 'POST' && 'uploadId' in query;

/** Declares the tests of multipart uploads. `open` gives a bucket's server and a project for it. */
export function testLargeFiles(open) {
  let bytes, server, project, unfinished;
  beforeAll(() => (bytes = createCipheriv('aes-128-ctr', KEY, KEY).update(Buffer.alloc(SIZE))));
  beforeEach(() => {
    ({ server, project, unfinished } = open());
    project.write({ 'dist/big.iso': bytes });
  });

  const failOnce = (matches, fault) => {
    let left = 1;
    server.intercept = (request) => (matches(request) && left-- > 0 ? fault : undefined);
  };
  const partsSent = () => server.requests.flatMap(({ query }) => query.partNumber ?? []).sort();
  async function expectWhole() {
    const stored = server.publicFiles('v1.0.0').get('big.iso');
    expect([sha256(stored), await unfinished()]).toEqual([sha256(bytes), []]);
  }

  test('a large file goes up in parts, and a rerun moves none of it', async () => {
    await project.succeed(PUBLISH);
    await expectWhole();
    const from = server.requests.length;
    await project.succeed(PUBLISH);
    const moves = ({ method, path }) => method !== 'HEAD' && path.endsWith('big.iso');
    expect([partsSent(), server.requests.slice(from).filter(moves)]).toEqual([['1', '2', '3'], []]);
  });

  test.each([
    ['meets a 503', { status: 503 }],
    ['is cut off', { cutAfter: 1000 }],
    ['arrives damaged', { corrupt: true }],
  ])('a part that %s is sent again alone', async (_, fault) => {
    failOnce(isPart(2), fault);
    await project.succeed(PUBLISH);
    expect(partsSent()).toEqual(['1', '2', '2', '3']);
    await expectWhole();
  });

  test.each([
    ['200 with an error', { status: 200, body: '<Error><Code>InternalError</Code></Error>' }],
    ['200 with an unknown error', { status: 200, body: '<Error><Code>Odd</Code></Error>' }],
    ['200 with no body', { status: 200, body: '' }],
    ['a lost response', { after: { reset: true } }],
  ])('a completion that gets %s ends with the whole file', async (_, fault) => {
    failOnce(isCompletion, fault);
    await project.succeed(PUBLISH);
    await expectWhole();
  });

  test('a refused part aborts the upload', async () => {
    failOnce(isPart(3), { status: 403 });
    const { code } = await project.run(PUBLISH);
    expect([code, server.publicFiles('v1.0.0'), await unfinished()]).toEqual([1, undefined, []]);
  });

  test("a killed run's upload is aborted by the next run", async () => {
    server.intercept = (request) => {
      if (isCompletion(request)) server.intercept = () => ({ reset: true });
      return isCompletion(request) ? { reset: true } : undefined;
    };
    const clock = { ...fakeClock(), sleep: () => Promise.reject(new Error('killed')) };
    await project.run(PUBLISH, { clock });
    expect(await unfinished()).toHaveLength(1);
    server.intercept = undefined;
    await project.succeed(PUBLISH);
    await expectWhole();
  });
}
