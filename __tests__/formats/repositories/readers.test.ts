import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describeRpm } from '../../../src/formats/dnf/package.js';
import {
  encodeHeader,
  MAIN_REGION,
  paddingTo,
  SIGNATURE_REGION,
} from '../../../src/formats/rpm/header.js';
import { readAr } from '../../../src/formats/shared/linux-packages/read/ar.js';
import { readControl } from '../../../src/formats/shared/linux-packages/read/control.js';
import { checkDebData, readDeb } from '../../../src/formats/shared/linux-packages/read/deb.js';
import { checkRpmPayload, readRpm } from '../../../src/formats/shared/linux-packages/read/rpm.js';
import { Content } from '../../../src/io/content.js';
import { damaged, seeded } from '../../support/hostile-text.js';
import { arOf, controlOf, debOf, repositoryProject } from '../../support/repositories.js';
import { tarOf } from '../../support/tar.js';

const deb = async (bytes) => {
  const read = await readDeb(Content.of(bytes));
  await checkDebData(read);
  return read.text;
};
const rpm = async (bytes) => {
  const read = await readRpm(Content.of(bytes));
  await checkRpmPayload(read);
  return { ...describeRpm(read), rpm: undefined };
};

/** A reader may refuse its input, but never by running into a fault of its own. */
async function resultOrRefusal(read) {
  try {
    return await read;
  } catch (thrown) {
    expect([thrown.name, thrown.code ?? 'Z_']).toEqual(['Error', expect.stringMatching(/^Z_/)]);
    return undefined;
  }
}

const changedByte = (bytes) =>
  fc.tuple(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 })).map(([at, bits]) => {
    const copy = Buffer.from(bytes);
    copy[at] ^= bits;
    return copy;
  });

/** An .rpm without digests, so that damage reaches the code that reads the tags. */
function bareRpm(tags = []) {
  const signatures = encodeHeader(SIGNATURE_REGION, []);
  const identity = [
    [1000, 'foo'],
    [1001, '1'],
    [1002, '1'],
    [1022, 'noarch'],
  ].map(([tag, string]) => [tag, { string }]);
  const lead = Buffer.from('edabeedb'.padEnd(192, '0'), 'hex');
  return Buffer.concat([
    lead,
    signatures,
    paddingTo(8, signatures.length),
    encodeHeader(MAIN_REGION, [...identity, ...tags]),
  ]);
}

const samples = {};
beforeAll(async () => {
  const project = repositoryProject({ publish: { directory: { path: 'public' } } }, undefined, {
    rpm: null,
    deb: null,
  });
  await project.release('1.0.0');
  for (const [name, bytes] of project.tree('public/v1.0.0')) samples[name.slice(-3)] = bytes;
});

describe.each(Object.entries({ deb, rpm }))('an .%s', (kind, read) => {
  test('that is cut off anywhere is refused', async () => {
    // The last byte of a .deb may be padding, which dpkg does not need either.
    const cut = fc.nat(samples[kind].length - 2).map((length) => samples[kind].subarray(0, length));
    await fc.assert(
      fc.asyncProperty(cut, (bytes) =>
        expect(read(bytes)).rejects.toThrow(/cut off|does not start|no Debian/),
      ),
      seeded(100),
    );
  });

  test('that is damaged is refused, or says what it said before', async () => {
    const whole = await read(samples[kind]);
    const input = fc.oneof(damaged(samples[kind]), changedByte(samples[kind]));
    await fc.assert(
      fc.asyncProperty(input, async (bytes) => {
        // No digest covers the unpacked size in an .rpm's signature header.
        const sayings = (it) => (kind === 'rpm' ? { ...it, sizes: undefined } : it);
        expect(sayings((await resultOrRefusal(read(bytes))) ?? whole)).toEqual(sayings(whole));
      }),
      seeded(200),
    );
  });
});

test('a damaged rpm header without digests never crashes the reader', async () => {
  const bytes = bareRpm([
    [1116, { int32: [0] }],
    [1117, { strings: ['foo'] }],
    [1118, { strings: ['/usr/bin/'] }],
    [1048, { int32: [12] }],
    [1049, { strings: ['bar'] }],
    [1050, { strings: ['2:1.0-3'] }],
  ]);
  expect(await rpm(bytes)).toMatchObject({
    files: [{ path: '/usr/bin/foo' }],
    dependencies: [
      {
        kind: 'requires',
        entries: [{ name: 'bar', flags: 'GE', epoch: '2', ver: '1.0', rel: '3' }],
      },
    ],
  });
  await fc.assert(
    fc.asyncProperty(changedByte(bytes), async (it) => void (await resultOrRefusal(rpm(it)))),
    seeded(500),
  );
});

test('each field of a damaged control file starts at its own name', () => {
  fc.assert(
    fc.property(
      damaged(controlOf('1.0', 'Depends: a,\n b\n').repeat(2).replace('.\nP', '.\n\nP')),
      (bytes) => {
        const text = String(bytes);
        for (const { name, start, end, value } of readControl(text).paragraphs.flatMap(
          (it) => it.fields,
        )) {
          expect(text.slice(start, end).startsWith(`${name}:`)).toBe(true);
          expect(value).not.toMatch(/\n\r?\n/);
        }
      },
    ),
    seeded(500),
  );
});

test.each([
  ['a second paragraph', `${controlOf('1')}\nPackage: evil\n`, 'an empty line between its fields'],
  [
    'a repeated field',
    controlOf('1', 'version: 2\n'),
    'line 5 of its control file repeats the field version',
  ],
  [
    'a line that is no field',
    controlOf('1', 'oops\n'),
    'line 5 of its control file is not of the form',
  ],
  ['no architecture', 'Package: foo\nVersion: 1\n', 'has no Architecture'],
  ['a version with a v', controlOf('v1'), 'dpkg refuses its Version "v1"'],
  [
    'over 1 MiB',
    controlOf('1', `X: ${'x'.repeat(2 ** 20)}\n`),
    'control file is over the limit of 1 MiB',
  ],
])('a control file with %s is refused', async (_, control, cause) => {
  await expect(deb(await debOf(control))).rejects.toThrow(cause);
});

test('a control file in Latin-1 with CRLF reads like a clean one', async () => {
  const clean = controlOf('1', 'X-Author: Åse\n');
  expect(await deb(await debOf(Buffer.from(clean.replaceAll('\n', '\r\n'), 'latin1')))).toBe(clean);
});

test("GNU ar's names, a plain tar and a signature member are read", async () => {
  const control = await tarOf({ control: controlOf('1') });
  const members = {
    'debian-binary/': '2.0\n',
    _extra: 'x',
    'control.tar/': control,
    'data.tar/': '',
    _gpgorigin: 'x',
  };
  expect(await deb(arOf(members))).toBe(controlOf('1'));
});

test('input past a limit is refused', async () => {
  const members = Object.fromEntries(Array.from({ length: 65 }, (_, i) => [`m${i}`, '']));
  await expect(readAr(Content.of(arOf(members)))).rejects.toThrow('more than 64 members');

  const bomb = Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 20))));
  await expect(deb(await debOf('', { 'control.tar.gz': bomb }))).rejects.toThrow(
    'control archive is over the limit of 64 MiB',
  );

  const huge = bareRpm();
  huge.writeUInt32BE(2 ** 27, 96 + 12);
  await expect(rpm(huge)).rejects.toThrow('header is over the limit of 64 MiB');

  const longPaths = bareRpm([
    [1116, { int32: Array(400).fill(0) }],
    [1117, { strings: Array(400).fill('a') }],
    [1118, { strings: ['/'.repeat(100_000)] }],
  ]);
  await expect(rpm(longPaths)).rejects.toThrow('list of files is too long');
});
