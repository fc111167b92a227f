import { readPlist } from '../../../src/documents/plist.js';
import { Content } from '../../../src/io/content.js';
import { UserError } from '../../../src/io/findings.js';
import {
  expandSeed,
  signStreamed,
  verifyStreamed,
} from '../../../src/formats/shared/signing/streamed-ed25519.js';
import { makeProject } from '../../support/project.js';
import { BINARY_PLIST, keys, sparkleKeys } from './fixtures.js';

test('a binary plist gives its own strings, integers and booleans, and no nested ones', () => {
  expect(Object.fromEntries(readPlist('a', BINARY_PLIST))).toEqual({
    CFBundleName: 'Gezeiten für Ästhetiker',
    CFBundleVersion: '57',
    CFBundleShortVersionString: '1.2',
    LSMinimumSystemVersion: '12',
    Count: '70000',
    LSUIElement: 'true',
    SURequireSignedFeed: 'false',
    SUPublicEDKey: keys.public,
  });
});

test('a binary plist with any byte changed, or cut off there, is read or refused', () => {
  const outcomes = new Set();
  for (const at of BINARY_PLIST.keys()) {
    const changed = [0, 0xff].map((value) => Buffer.from(BINARY_PLIST).fill(value, at, at + 1));
    for (const bytes of [...changed, BINARY_PLIST.subarray(0, at)]) {
      try {
        outcomes.add(readPlist('a', bytes).constructor);
      } catch (thrown) {
        outcomes.add(thrown.constructor);
      }
    }
  }
  expect(outcomes).toEqual(new Set([Map, UserError]));
});

test.each([0, 1, 5000, 1_200_000])(
  "a streamed signature of %i bytes is node:crypto's",
  async (size) => {
    const [pair, bytes] = [sparkleKeys(size % 251), Buffer.alloc(size, 'abcdefg')];
    const content = Content.ofFile(makeProject({ file: bytes }).path('file'), size);
    const key = expandSeed(Buffer.from(pair.seed, 'base64'));
    const signature = await signStreamed('file', content, key);
    expect([key.publicKey, signature].map((it) => it.toString('base64'))).toEqual([
      pair.public,
      pair.sign(bytes),
    ]);
    expect(await verifyStreamed(content, signature, key.publicKey)).toBe(true);
    expect(await verifyStreamed(Content.of('other'), signature, key.publicKey)).toBe(false);
    expect(await verifyStreamed(content, Buffer.alloc(64, 0xff), key.publicKey)).toBe(false);
    expect(await verifyStreamed(content, signature, Buffer.alloc(32, 0xff))).toBe(false);
  },
);

test('a file that changes between the two passes gets no signature', async () => {
  let pass = 0;
  const content = new Content(1, () => Content.of(String(pass++)).chunks());
  await expect(signStreamed('file', content, expandSeed(Buffer.alloc(32)))).rejects.toThrow(
    'file changed',
  );
});
